title:
  en: Gauss-Boaga zone, scale and convergence
  it: Fuso, modulo e convergenza in Gauss-Boaga
  es: Huso, escala y convergencia en Gauss-Boaga
  fr: Fuseau, échelle et convergence en Gauss-Boaga
  de: Gauß-Boaga-Zone, Maßstab und Meridiankonvergenz
  pt: Fuso, escala e convergência em Gauss-Boaga

given:
  ell: {kind: ellipsoid, value: hayford}
  phi: {kind: latitude, range: [37°, 46.5°], step: 1″}
  origin: {choose: [1500000, 2520000], unit: m, hidden: true}
  offset: {range: [-230000, 230000], step: 0.01, unit: m, hidden: true}
  E: {formula: origin + offset, unit: m, decimals: 2}
  k0: 0.9996

require:
  - abs(offset) > 50000

assume:
  - that: abs(x) < 330000 and 30° < phi < 55°
    otherwise:
      en: The point is outside both Gauss-Boaga zones.
      it: Il punto è fuori da entrambi i fusi Gauss-Boaga.
      es: El punto está fuera de los dos husos de Gauss-Boaga.
      fr: Le point est hors des deux fuseaux de Gauss-Boaga.
      de: Der Punkt liegt außerhalb beider Gauß-Boaga-Zonen.
      pt: O ponto está fora dos dois fusos de Gauss-Boaga.

statement:
  en: |
    A point in Italy has latitude $\varphi$ = {{ phi }} and Gauss-Boaga easting $E$ = {{ E }}.
    The grid uses the {{ ell }} ellipsoid and $k_0$ = {{ k0 }}; the false easting is 1500 km in
    the west zone and 2520 km in the east zone. If $x$ is the grid distance from the central
    meridian, negative to its west, and $\rho$ and $N$ are the principal radii,
    the scale factor and the convergence in radians are

    $$m = k_0 \left(1 + \frac{x^2}{2 k_0^2 \rho N}\right) \qquad \gamma = q\,\tan\varphi \left(1 + \frac{q^2}{6\,\cos^2\varphi}\right) \qquad q = \frac{x}{k_0 N}$$
  it: |
    Un punto in Italia ha latitudine $\varphi$ = {{ phi }} e coordinata Est Gauss-Boaga $E$ = {{ E }}.
    Il sistema usa l’ellissoide di {{ ell }} e $k_0$ = {{ k0 }}; la falsa origine è 1500 km nel
    fuso Ovest e 2520 km nel fuso Est. Detta $x$ la distanza sulla carta dal meridiano centrale,
    negativa a ovest di esso, e detti $\rho$ e $N$ i raggi principali,
    il modulo di deformazione lineare e la convergenza in radianti sono

    $$m = k_0 \left(1 + \frac{x^2}{2 k_0^2 \rho N}\right) \qquad \gamma = q\,\tan\varphi \left(1 + \frac{q^2}{6\,\cos^2\varphi}\right) \qquad q = \frac{x}{k_0 N}$$
  es: |
    Un punto de Italia tiene latitud $\varphi$ = {{ phi }} y coordenada Este de Gauss-Boaga
    $E$ = {{ E }}. La proyección usa el elipsoide {{ ell }} y $k_0$ = {{ k0 }}; el falso Este es 1500
    km en el huso oeste y 2520 km en el huso este. Si $x$ es la distancia en la proyección al
    meridiano central, negativa al oeste, y $\rho$ y $N$ son los radios principales, el factor de
    escala y la convergencia en radianes son

    $$m = k_0 \left(1 + \frac{x^2}{2 k_0^2 \rho N}\right) \qquad \gamma = q\,\tan\varphi \left(1 + \frac{q^2}{6\,\cos^2\varphi}\right) \qquad q = \frac{x}{k_0 N}$$
  fr: |
    Un point d’Italie a pour latitude $\varphi$ = {{ phi }} et pour coordonnée Est Gauss-Boaga
    $E$ = {{ E }}. La projection utilise l’ellipsoïde {{ ell }} et $k_0$ = {{ k0 }} ; la constante Est
    vaut 1500 km dans le fuseau ouest et 2520 km dans le fuseau est. Si $x$ est la distance en
    projection au méridien central, négative à l’ouest, et $\rho$ et $N$ les rayons principaux, le
    facteur d’échelle et la convergence en radians sont

    $$m = k_0 \left(1 + \frac{x^2}{2 k_0^2 \rho N}\right) \qquad \gamma = q\,\tan\varphi \left(1 + \frac{q^2}{6\,\cos^2\varphi}\right) \qquad q = \frac{x}{k_0 N}$$
  de: |
    Ein Punkt in Italien hat die Breite $\varphi$ = {{ phi }} und den Gauß-Boaga-Ostwert
    $E$ = {{ E }}. Die Abbildung verwendet das Ellipsoid {{ ell }} und $k_0$ = {{ k0 }}; der
    Ostwertzuschlag beträgt 1500 km in der Westzone und 2520 km in der Ostzone. Ist $x$ der ebene
    Abstand vom Mittelmeridian, westlich negativ, und sind $\rho$ und $N$ die Hauptkrümmungsradien, so
    lauten der Maßstabsfaktor und die Meridiankonvergenz im Bogenmaß

    $$m = k_0 \left(1 + \frac{x^2}{2 k_0^2 \rho N}\right) \qquad \gamma = q\,\tan\varphi \left(1 + \frac{q^2}{6\,\cos^2\varphi}\right) \qquad q = \frac{x}{k_0 N}$$
  pt: |
    Um ponto na Itália tem latitude $\varphi$ = {{ phi }} e coordenada Este de Gauss-Boaga
    $E$ = {{ E }}. A projeção usa o elipsoide {{ ell }} e $k_0$ = {{ k0 }}; o falso Este é 1500 km no
    fuso oeste e 2520 km no fuso leste. Se $x$ é a distância plana ao meridiano central, negativa a
    oeste, e $\rho$ e $N$ são os raios principais, o fator de escala e a convergência em radianos são

    $$m = k_0 \left(1 + \frac{x^2}{2 k_0^2 \rho N}\right) \qquad \gamma = q\,\tan\varphi \left(1 + \frac{q^2}{6\,\cos^2\varphi}\right) \qquad q = \frac{x}{k_0 N}$$

steps:
  meridian:
    ask:
      en: Which is the central meridian of the point’s zone?
      it: Qual è il meridiano centrale del fuso del punto?
      es: ¿Cuál es el meridiano central del huso del punto?
      fr: Quel est le méridien central du fuseau du point ?
      de: Welches ist der Mittelmeridian der Zone des Punktes?
      pt: Qual é o meridiano central do fuso do ponto?
    options:
      - text: {en: 9° east of Greenwich, it: 9° a est di Greenwich,
               es: 9° al este de Greenwich,
               fr: 9° à l’est de Greenwich,
               de: 9° östlich von Greenwich,
               pt: 9° a leste de Greenwich}
        correct: E < 2000000
      - text: {en: 15° east of Greenwich, it: 15° a est di Greenwich,
               es: 15° al este de Greenwich,
               fr: 15° à l’est de Greenwich,
               de: 15° östlich von Greenwich,
               pt: 15° a leste de Greenwich}
        correct: E >= 2000000
      - text: {en: The meridian of Monte Mario, it: Il meridiano di Monte Mario,
               es: El meridiano de Monte Mario,
               fr: Le méridien de Monte Mario,
               de: Der Meridian von Monte Mario,
               pt: O meridiano de Monte Mario}
        hint:
          en: Monte Mario is the origin of longitudes, and lies where the two zones overlap.
          it: Monte Mario è l’origine delle longitudini e cade dove i due fusi si sovrappongono.
          es: Monte Mario es el origen de longitudes y está donde se solapan los dos husos.
          fr: Monte Mario est l’origine des longitudes et se trouve là où les deux fuseaux se recouvrent.
          de: Monte Mario ist der Ursprung der Längen und liegt dort, wo sich die Zonen überlappen.
          pt: Monte Mario é a origem das longitudes e fica onde os dois fusos se sobrepõem.
    hint:
      en: The first digit of the easting tells the zone.
      it: La prima cifra della coordinata Est indica il fuso.
      es: La primera cifra de la coordenada Este indica el huso.
      fr: Le premier chiffre de la coordonnée Est indique le fuseau.
      de: Die erste Ziffer des Ostwerts nennt die Zone.
      pt: O primeiro algarismo da coordenada Este indica o fuso.
    explain:
      en: Eastings start with 1 in the west zone, centred on 9°, and with 2 in the east zone, centred on 15°.
      it: La Est inizia con 1 nel fuso Ovest, centrato su 9°, e con 2 nel fuso Est, centrato su 15°.
      es: Las coordenadas Este empiezan por 1 en el huso oeste, centrado en 9°, y por 2 en el huso este, centrado en 15°.
      fr: Les coordonnées Est commencent par 1 dans le fuseau ouest, centré sur 9°, et par 2 dans le fuseau est, centré sur 15°.
      de: Ostwerte beginnen in der Westzone um 9° mit 1 und in der Ostzone um 15° mit 2.
      pt: As coordenadas Este começam por 1 no fuso oeste, centrado em 9°, e por 2 no fuso leste, centrado em 15°.
  E0:
    formula: if(E < 2000000, 1500000, 2520000)
    display: \begin{cases} 1500000 & \quad E < 2000000 \\ 2520000 & \quad E \ge 2000000 \end{cases}
    unit: m
    decimals: 0
    explain:
      en: The false easting of the point’s zone.
      it: La falsa origine del fuso del punto.
      es: El falso Este del huso del punto.
      fr: La constante Est du fuseau du point.
      de: Der Ostwertzuschlag der Zone des Punktes.
      pt: O falso Este do fuso do ponto.
  x:
    ask:
      en: Distance from the central meridian, with its sign
      it: Distanza dal meridiano centrale, con il segno
      es: Distancia al meridiano central, con su signo
      fr: Distance au méridien central, avec son signe
      de: Abstand vom Mittelmeridian, mit Vorzeichen
      pt: Distância ao meridiano central, com sinal
    formula: E - E0
    unit: m
    tolerance: 1 cm
    decimals: 2
    hint:
      en: Take away the false easting of the point’s zone.
      it: Togli la falsa origine del fuso del punto.
      es: Resta el falso Este del huso del punto.
      fr: Retranchez la constante Est du fuseau du point.
      de: Ziehen Sie den Ostwertzuschlag der Zone ab.
      pt: Subtraia o falso Este do fuso do ponto.
    mistakes:
      - formula: E - (4020000 - E0)
        hint:
          en: That is the false easting of the other zone.
          it: Questa è la falsa origine dell’altro fuso.
          es: Ese es el falso Este del otro huso.
          fr: C’est la constante Est de l’autre fuseau.
          de: Das ist der Ostwertzuschlag der anderen Zone.
          pt: Esse é o falso Este do outro fuso.
  N:
    formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
    unit: m
    decimals: 1
  rho:
    formula: N^3 * (1 - ell.e2) / ell.a^2
    unit: m
    decimals: 1
  m:
    ask: {en: Scale factor, it: Modulo di deformazione lineare,
          es: Factor de escala,
          fr: Facteur d’échelle,
          de: Maßstabsfaktor,
          pt: Fator de escala}
    formula: k0 * (1 + x^2 / (2 * k0^2 * rho * N))
    tolerance: 0.0000005
    decimals: 7
    hint:
      en: Find $\rho$ and $N$ first. The result is very close to 1.
      it: Calcola prima $\rho$ e $N$. Il risultato è molto vicino a 1.
      es: Calcula primero $\rho$ y $N$. El resultado es muy próximo a 1.
      fr: Calculez d’abord $\rho$ et $N$. Le résultat est très proche de 1.
      de: Berechnen Sie zuerst $\rho$ und $N$. Das Ergebnis liegt sehr nahe bei 1.
      pt: Calcule primeiro $\rho$ e $N$. O resultado é muito próximo de 1.
    explain:
      en: The scale is $k_0$ on the central meridian and reaches 1 about 180 km from it.
      it: Il modulo vale $k_0$ sul meridiano centrale e arriva a 1 a circa 180 km da esso.
      es: La escala es $k_0$ en el meridiano central y llega a 1 a unos 180 km de él.
      fr: L’échelle vaut $k_0$ sur le méridien central et atteint 1 à environ 180 km de celui-ci.
      de: Der Maßstab ist $k_0$ am Mittelmeridian und erreicht 1 in etwa 180 km Abstand.
      pt: A escala é $k_0$ no meridiano central e chega a 1 a cerca de 180 km dele.
    mistakes:
      - formula: 1 + x^2 / (2 * k0^2 * rho * N)
        credit: 25%
        hint: {en: The leading factor $k_0$ is missing., it: Manca il fattore iniziale $k_0$.,
               es: Falta el factor inicial $k_0$.,
               fr: Il manque le facteur $k_0$ en tête.,
               de: Der Vorfaktor $k_0$ fehlt.,
               pt: Falta o fator inicial $k_0$.}
      - formula: k0 * (1 + E^2 / (2 * k0^2 * rho * N))
        hint:
          en: Use $x$, not the easting with its false origin.
          it: Serve $x$, non la coordinata Est con la falsa origine.
          es: Usa $x$, no la coordenada Este con su falso origen.
          fr: Utilisez $x$, pas la coordonnée Est avec sa constante.
          de: Verwenden Sie $x$, nicht den Ostwert mit seinem Zuschlag.
          pt: Use $x$, não a coordenada Este com a falsa origem.
  q:
    formula: x / (k0 * N)
    decimals: 9
    mistakes:
      - formula: x / N
        credit: 50%
        hint: {en: In $q$ the factor $k_0$ is missing., it: In $q$ manca il fattore $k_0$.,
               es: En $q$ falta el factor $k_0$.,
               fr: 'Dans $q$, il manque le facteur $k_0$.',
               de: In $q$ fehlt der Faktor $k_0$.,
               pt: Em $q$ falta o fator $k_0$.}
  gamma:
    ask: {en: 'Convergence, with its sign', it: 'Convergenza, con il segno',
          es: 'Convergencia, con su signo',
          fr: 'Convergence, avec son signe',
          de: 'Meridiankonvergenz, mit Vorzeichen',
          pt: 'Convergência meridiana, com sinal'}
    kind: angle
    formula: q * tan(phi) * (1 + q^2 / (6 * cos(phi)^2))
    tolerance: 0.2″
    hint:
      en: The formula gives radians; convert the result.
      it: La formula dà radianti; converti il risultato.
      es: La fórmula da radianes; convierte el resultado.
      fr: La formule donne des radians ; convertissez le résultat.
      de: Die Formel liefert Bogenmaß; rechnen Sie das Ergebnis um.
      pt: A fórmula dá radianos; converta o resultado.
    explain:
      en: It is positive east of the central meridian, where grid north lies east of true north.
      it: È positiva a est del meridiano centrale, dove il nord del reticolato è a est del nord geografico.
      es: Es positiva al este del meridiano central, donde el norte de cuadrícula queda al este del norte geográfico.
      fr: Elle est positive à l’est du méridien central, où le nord du quadrillage est à l’est du nord géographique.
      de: Sie ist östlich des Mittelmeridians positiv, wo Gitternord östlich von Geographisch-Nord liegt.
      pt: É positiva a leste do meridiano central, onde o norte de quadrícula fica a leste do norte verdadeiro.
    mistakes:
      - formula: q * sin(phi) * (1 + q^2 / (6 * cos(phi)^2))
        hint:
          en: The sine goes with a difference of longitude. With $q$, use the tangent.
          it: Il seno si usa con la differenza di longitudine. Con $q$ serve la tangente.
          es: El seno va con una diferencia de longitud. Con $q$, usa la tangente.
          fr: Le sinus va avec une différence de longitude. Avec $q$, utilisez la tangente.
          de: Der Sinus gehört zu einem Längenunterschied. Zu $q$ gehört der Tangens.
          pt: O seno vai com uma diferença de longitude. Com $q$, use a tangente.

examples:
  - source: pyproj, EPSG:3003 at 45° N, 7°45′ E
    given: {phi: 45°, E: 1401476.29}
    expect: {x: -98523.71, m: 0.9997193, gamma: −0°53′02.24″}
