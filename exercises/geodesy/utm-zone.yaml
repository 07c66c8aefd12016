title:
  en: UTM zone, convergence and scale
  it: Fuso UTM, convergenza e modulo di deformazione
  es: Huso UTM, convergencia y escala
  fr: Fuseau UTM, convergence et échelle
  de: UTM-Zone, Meridiankonvergenz und Maßstab
  pt: Fuso UTM, convergência e escala

given:
  # Short of 56° N, where the zones around Norway stop being regular.
  phi: {kind: latitude, range: [-55°, 55°], step: 0.1″}
  lambda: {kind: longitude, range: [-179°, 179°], step: 0.1″}
  k0: 0.9996

require:
  - abs(phi) > 25°
  - abs(abs(phi) - 45°) > 0.5°
  - 0.8° < abs(dlambda) < 2.8°

assume:
  - that: -80° <= phi <= 84°
    otherwise:
      en: UTM covers only the latitudes from 80° S to 84° N.
      it: Il sistema UTM copre solo le latitudini da 80° S a 84° N.
      es: UTM solo cubre las latitudes de 80° S a 84° N.
      fr: L’UTM ne couvre que les latitudes de 80° S à 84° N.
      de: UTM deckt nur die Breiten von 80° S bis 84° N ab.
      pt: O UTM só cobre as latitudes de 80° S a 84° N.

statement:
  en: |
    A point has WGS84 latitude $\varphi$ = {{ phi }} and longitude $\lambda$ = {{ lambda }}.
    UTM zones are 6° wide and numbered eastwards from 180° W. On a zone’s central meridian
    $\lambda_0$ the scale is $k_0$ = {{ k0 }}. With $\Delta\lambda = \lambda - \lambda_0$ in radians,
    and south and west negative, the convergence of the meridian and the scale factor are

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$
  it: |
    Un punto ha latitudine $\varphi$ = {{ phi }} e longitudine $\lambda$ = {{ lambda }} in WGS84.
    I fusi UTM sono ampi 6° e numerati verso est a partire da 180° W. Sul meridiano centrale
    $\lambda_0$ il fattore di contrazione è $k_0$ = {{ k0 }}. Con $\Delta\lambda = \lambda - \lambda_0$
    in radianti, e con sud e ovest negativi, la convergenza del meridiano e il modulo di
    deformazione lineare sono

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$
  es: |
    Un punto tiene latitud $\varphi$ = {{ phi }} y longitud $\lambda$ = {{ lambda }} en WGS84. Los
    husos UTM abarcan 6° y se numeran hacia el este desde 180° W. En el meridiano central $\lambda_0$
    de un huso la escala es $k_0$ = {{ k0 }}. Con $\Delta\lambda = \lambda - \lambda_0$ en radianes, y
    con sur y oeste negativos, la convergencia de meridianos y el factor de escala son

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$
  fr: |
    Un point a pour latitude $\varphi$ = {{ phi }} et pour longitude $\lambda$ = {{ lambda }} en
    WGS84. Les fuseaux UTM sont larges de 6° et numérotés vers l’est à partir de 180° W. Sur le
    méridien central $\lambda_0$ d’un fuseau, l’échelle est $k_0$ = {{ k0 }}. Avec
    $\Delta\lambda = \lambda - \lambda_0$ en radians, le sud et l’ouest étant négatifs, la convergence
    des méridiens et le facteur d’échelle sont

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$
  de: |
    Ein Punkt hat im WGS84 die Breite $\varphi$ = {{ phi }} und die Länge $\lambda$ = {{ lambda }}.
    UTM-Zonen sind 6° breit und werden ab 180° W nach Osten gezählt. Auf dem Mittelmeridian
    $\lambda_0$ einer Zone ist der Maßstab $k_0$ = {{ k0 }}. Mit $\Delta\lambda = \lambda - \lambda_0$
    im Bogenmaß, Süd und West negativ, lauten die Meridiankonvergenz und der Maßstabsfaktor

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$
  pt: |
    Um ponto tem latitude $\varphi$ = {{ phi }} e longitude $\lambda$ = {{ lambda }} em WGS84. Os
    fusos UTM têm 6° de amplitude e são numerados para leste a partir de 180° W. No meridiano central
    $\lambda_0$ de um fuso a escala é $k_0$ = {{ k0 }}. Com $\Delta\lambda = \lambda - \lambda_0$ em
    radianos, e com sul e oeste negativos, a convergência meridiana e o fator de escala são

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$

steps:
  zone:
    ask: {en: Number of the zone, it: Numero del fuso,
          es: Número del huso,
          fr: Numéro du fuseau,
          de: Nummer der Zone,
          pt: Número do fuso}
    symbol: n
    formula: mod(floor(round((lambda + 180°) / 6°, 12)), 60) + 1
    display: \left\lfloor \frac{\lambda + 180\text{°}}{6\text{°}} \right\rfloor + 1
    tolerance: 0
    hint:
      en: Zone 1 runs from 180° W to 174° W.
      it: Il fuso 1 va da 180° W a 174° W.
      es: El huso 1 va de 180° W a 174° W.
      fr: Le fuseau 1 va de 180° W à 174° W.
      de: Zone 1 reicht von 180° W bis 174° W.
      pt: O fuso 1 vai de 180° W a 174° W.
    explain:
      en: Count the whole zones west of the point, and add one.
      it: Si contano i fusi interi a ovest del punto e si aggiunge uno.
      es: Se cuentan los husos enteros al oeste del punto y se suma uno.
      fr: On compte les fuseaux entiers à l’ouest du point, et on ajoute un.
      de: Man zählt die ganzen Zonen westlich des Punktes und addiert eins.
      pt: Contam-se os fusos inteiros a oeste do ponto e soma-se um.
    mistakes:
      - formula: floor((lambda + 180°) / 6°)
        hint:
          en: The zones are numbered from 1, not from 0.
          it: I fusi sono numerati da 1, non da 0.
          es: Los husos se numeran desde 1, no desde 0.
          fr: Les fuseaux sont numérotés à partir de 1, pas de 0.
          de: Die Zonen werden ab 1 gezählt, nicht ab 0.
          pt: Os fusos são numerados a partir de 1, não de 0.
      - formula: floor((180° - lambda) / 6°) + 1
        hint:
          en: The longitude has the wrong sign. West is negative.
          it: La longitudine ha il segno sbagliato. L’ovest è negativo.
          es: La longitud tiene el signo cambiado. El oeste es negativo.
          fr: La longitude a le mauvais signe. L’ouest est négatif.
          de: Die Länge hat das falsche Vorzeichen. West ist negativ.
          pt: A longitude está com o sinal errado. Oeste é negativo.
  lambda0:
    ask: {en: Longitude of the central meridian, it: Longitudine del meridiano centrale,
          es: Longitud del meridiano central,
          fr: Longitude du méridien central,
          de: Länge des Mittelmeridians,
          pt: Longitude do meridiano central}
    kind: longitude
    notation: degrees
    formula: zone * 6° - 183°
    tolerance: 0.1°
    decimals: 1
    hint:
      en: It is 3° from either edge of the zone.
      it: Dista 3° da ciascun bordo del fuso.
      es: Está a 3° de cada borde del huso.
      fr: Il est à 3° de chaque bord du fuseau.
      de: Er liegt 3° von beiden Zonenrändern entfernt.
      pt: Fica a 3° de cada borda do fuso.
    mistakes:
      - formula: zone * 6° - 180°
        hint:
          en: That is the zone’s eastern edge.
          it: Questo è il bordo orientale del fuso.
          es: Ese es el borde oriental del huso.
          fr: C’est le bord est du fuseau.
          de: Das ist der Ostrand der Zone.
          pt: Essa é a borda leste do fuso.
  dlambda:
    symbol: \Delta\lambda
    formula: mod(lambda - lambda0 + pi, 2 * pi) - pi
    display: \lambda - \lambda_0
    unit: rad
    decimals: 9
  gamma:
    ask: {en: 'Convergence, with its sign', it: 'Convergenza, con il segno',
          es: 'Convergencia, con su signo',
          fr: 'Convergence, avec son signe',
          de: 'Meridiankonvergenz, mit Vorzeichen',
          pt: 'Convergência meridiana, com sinal'}
    kind: angle
    formula: dlambda * sin(phi) * (1 + dlambda^2 * cos(phi)^2 / 3)
    tolerance: 0.2″
    hint:
      en: The formula gives radians; convert the result.
      it: La formula dà radianti; converti il risultato.
      es: La fórmula da radianes; convierte el resultado.
      fr: La formule donne des radians ; convertissez le résultat.
      de: Die Formel liefert Bogenmaß; rechnen Sie das Ergebnis um.
      pt: A fórmula dá radianos; converta o resultado.
    explain:
      en: It is positive where grid north lies east of true north.
      it: È positiva dove il nord del reticolato è a est del nord geografico.
      es: Es positiva donde el norte de cuadrícula queda al este del norte geográfico.
      fr: Elle est positive là où le nord du quadrillage est à l’est du nord géographique.
      de: Sie ist positiv, wo Gitternord östlich von Geographisch-Nord liegt.
      pt: É positiva onde o norte de quadrícula fica a leste do norte verdadeiro.
    mistakes:
      - formula: dlambda * cos(phi) * (1 + dlambda^2 * cos(phi)^2 / 3)
        hint:
          en: The leading factor is the sine of the latitude.
          it: Il fattore principale è il seno della latitudine.
          es: El factor principal es el seno de la latitud.
          fr: Le facteur principal est le sinus de la latitude.
          de: Der Hauptfaktor ist der Sinus der Breite.
          pt: O fator principal é o seno da latitude.
  m:
    ask: {en: Scale factor, it: Modulo di deformazione lineare,
          es: Factor de escala,
          fr: Facteur d’échelle,
          de: Maßstabsfaktor,
          pt: Fator de escala}
    formula: k0 * (1 + dlambda^2 * cos(phi)^2 / 2)
    # Wide enough for the rigorous value, which has terms in the eccentricity.
    tolerance: 0.000007
    decimals: 6
    hint:
      en: $\Delta\lambda$ must be in radians. The result is very close to 1.
      it: $\Delta\lambda$ va in radianti. Il risultato è molto vicino a 1.
      es: $\Delta\lambda$ va en radianes. El resultado es muy próximo a 1.
      fr: $\Delta\lambda$ doit être en radians. Le résultat est très proche de 1.
      de: $\Delta\lambda$ muss im Bogenmaß stehen. Das Ergebnis liegt sehr nahe bei 1.
      pt: $\Delta\lambda$ entra em radianos. O resultado é muito próximo de 1.
    explain:
      en: The scale grows with the square of the distance from the central meridian.
      it: Il modulo cresce con il quadrato della distanza dal meridiano centrale.
      es: La escala crece con el cuadrado de la distancia al meridiano central.
      fr: L’échelle croît avec le carré de la distance au méridien central.
      de: Der Maßstab wächst mit dem Quadrat des Abstands vom Mittelmeridian.
      pt: A escala cresce com o quadrado da distância ao meridiano central.
    mistakes:
      - formula: 1 + dlambda^2 * cos(phi)^2 / 2
        credit: 25%
        hint: {en: The factor $k_0$ is missing., it: Manca il fattore $k_0$.,
               es: Falta el factor $k_0$.,
               fr: Il manque le facteur $k_0$.,
               de: Der Faktor $k_0$ fehlt.,
               pt: Falta o fator $k_0$.}
      - formula: k0 * (1 + dlambda^2 * cos(phi)^2)
        hint:
          en: The second term must be halved.
          it: Il secondo termine va diviso per 2.
          es: El segundo término se divide entre 2.
          fr: Le second terme doit être divisé par 2.
          de: Der zweite Term muss halbiert werden.
          pt: O segundo termo deve ser dividido por 2.

examples:
  - source: pyproj, at the IGM point Trieste Molo Sartorio
    given: {phi: 45°38′49.879″, lambda: 13°45′34.397″}
    expect: {zone: 33, lambda0: 15°, gamma: −0°53′13.37″, m: 0.999715}
