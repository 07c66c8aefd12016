title: {en: From geodetic to UTM coordinates, it: Da coordinate geografiche a UTM,
        es: De coordenadas geodésicas a UTM,
        fr: Des coordonnées géodésiques aux coordonnées UTM,
        de: Von geodätischen zu UTM-Koordinaten,
        pt: De coordenadas geodésicas a UTM}

given:
  ell: {kind: ellipsoid, choose: [wgs84, hayford], parameters: [a, e2, ep2]}
  phi: {kind: latitude, range: [-55°, 55°], step: 0.001″}
  lambda: {kind: longitude, range: [-179°, 179°], step: 0.001″}
  lambda0: {kind: longitude, notation: degrees, formula: 6° * floor(lambda / 6°) + 3°, step: 1°}
  k0: 0.9996
  E0: {value: 500000, unit: m}
  N0: {formula: "if(phi < 0, 10000000, 0)", unit: m, decimals: 0}
  B: {formula: "meridian_arc(ell.a, ell.e2, phi)", unit: m, decimals: 3}

require:
  - abs(phi) > 20°
  - 1° < abs(lambda - lambda0) < 2.9°

assume:
  - that: -80° <= phi <= 84° and abs(lambda - lambda0) < 4°
    otherwise:
      en: The series holds from 80° S to 84° N, within 4° of the central meridian.
      it: Lo sviluppo vale da 80° S a 84° N, entro 4° dal meridiano centrale.
      es: La serie vale de 80° S a 84° N, a menos de 4° del meridiano central.
      fr: La série vaut de 80° S à 84° N, à moins de 4° du méridien central.
      de: Die Reihe gilt von 80° S bis 84° N, bis 4° vom Mittelmeridian.
      pt: A série vale de 80° S a 84° N, a menos de 4° do meridiano central.

statement:
  en: |
    On the {{ ell }} ellipsoid, $P$ has latitude $\varphi$ = {{ phi }} and longitude
    $\lambda$ = {{ lambda }}; the meridian arc from the equator to $P$ is $B$ = {{ B }}.
    Find its UTM coordinates in the zone with central meridian $\lambda_0$ = {{ lambda0 }}, scale
    $k_0$ = {{ k0 }}, false easting $E_0$ = {{ E0 }} and false northing $N_0$ = {{ N0 }}.
    South and west are negative, and $N$ is the prime vertical radius.
    With $L = (\lambda - \lambda_0)\cos\varphi$ in radians, $t = \tan\varphi$ and
    $\eta^2 = e'^2\cos^2\varphi$:

    $$E_P = E_0 + k_0 N \left(L + \frac{L^3}{6}(1 - t^2 + \eta^2) + \frac{L^5}{120}(5 - 18t^2 + t^4)\right)$$

    $$N_P = N_0 + k_0 B + k_0 N t \left(\frac{L^2}{2} + \frac{L^4}{24}(5 - t^2 + 9\eta^2)\right)$$
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, $P$ ha latitudine $\varphi$ = {{ phi }} e longitudine
    $\lambda$ = {{ lambda }}; l’arco di meridiano dall’equatore a $P$ è $B$ = {{ B }}.
    Calcolarne le coordinate UTM nel fuso con meridiano centrale $\lambda_0$ = {{ lambda0 }}, fattore
    di contrazione $k_0$ = {{ k0 }} e falsa origine $E_0$ = {{ E0 }}, $N_0$ = {{ N0 }}.
    Sud e ovest sono negativi, e $N$ è la gran normale.
    Con $L = (\lambda - \lambda_0)\cos\varphi$ in radianti, $t = \tan\varphi$ e
    $\eta^2 = e'^2\cos^2\varphi$:

    $$E_P = E_0 + k_0 N \left(L + \frac{L^3}{6}(1 - t^2 + \eta^2) + \frac{L^5}{120}(5 - 18t^2 + t^4)\right)$$

    $$N_P = N_0 + k_0 B + k_0 N t \left(\frac{L^2}{2} + \frac{L^4}{24}(5 - t^2 + 9\eta^2)\right)$$
  es: |
    En el elipsoide {{ ell }}, $P$ tiene latitud $\varphi$ = {{ phi }} y longitud
    $\lambda$ = {{ lambda }}; el arco de meridiano del ecuador a $P$ es $B$ = {{ B }}. Calcula sus
    coordenadas UTM en el huso de meridiano central $\lambda_0$ = {{ lambda0 }}, escala
    $k_0$ = {{ k0 }}, falso Este $E_0$ = {{ E0 }} y falso Norte $N_0$ = {{ N0 }}. Sur y oeste son
    negativos, y $N$ es el radio del primer vertical. Con $L = (\lambda - \lambda_0)\cos\varphi$ en
    radianes, $t = \tan\varphi$ y $\eta^2 = e'^2\cos^2\varphi$:

    $$E_P = E_0 + k_0 N \left(L + \frac{L^3}{6}(1 - t^2 + \eta^2) + \frac{L^5}{120}(5 - 18t^2 + t^4)\right)$$

    $$N_P = N_0 + k_0 B + k_0 N t \left(\frac{L^2}{2} + \frac{L^4}{24}(5 - t^2 + 9\eta^2)\right)$$
  fr: |
    Sur l’ellipsoïde {{ ell }}, $P$ a pour latitude $\varphi$ = {{ phi }} et pour longitude
    $\lambda$ = {{ lambda }} ; l’arc de méridien de l’équateur à $P$ est $B$ = {{ B }}. Calculez ses
    coordonnées UTM dans le fuseau de méridien central $\lambda_0$ = {{ lambda0 }}, d’échelle
    $k_0$ = {{ k0 }}, de constante Est $E_0$ = {{ E0 }} et de constante Nord $N_0$ = {{ N0 }}. Le sud
    et l’ouest sont négatifs, et $N$ est la grande normale. Avec
    $L = (\lambda - \lambda_0)\cos\varphi$ en radians, $t = \tan\varphi$ et
    $\eta^2 = e'^2\cos^2\varphi$ :

    $$E_P = E_0 + k_0 N \left(L + \frac{L^3}{6}(1 - t^2 + \eta^2) + \frac{L^5}{120}(5 - 18t^2 + t^4)\right)$$

    $$N_P = N_0 + k_0 B + k_0 N t \left(\frac{L^2}{2} + \frac{L^4}{24}(5 - t^2 + 9\eta^2)\right)$$
  de: |
    Auf dem Ellipsoid {{ ell }} hat $P$ die Breite $\varphi$ = {{ phi }} und die Länge
    $\lambda$ = {{ lambda }}; der Meridianbogen vom Äquator bis $P$ ist $B$ = {{ B }}. Berechnen Sie
    die UTM-Koordinaten in der Zone mit dem Mittelmeridian $\lambda_0$ = {{ lambda0 }}, dem Maßstab
    $k_0$ = {{ k0 }}, dem Ostwertzuschlag $E_0$ = {{ E0 }} und dem Nordwertzuschlag $N_0$ = {{ N0 }}.
    Süd und West sind negativ, und $N$ ist der Querkrümmungsradius. Mit
    $L = (\lambda - \lambda_0)\cos\varphi$ im Bogenmaß, $t = \tan\varphi$ und
    $\eta^2 = e'^2\cos^2\varphi$ gilt:

    $$E_P = E_0 + k_0 N \left(L + \frac{L^3}{6}(1 - t^2 + \eta^2) + \frac{L^5}{120}(5 - 18t^2 + t^4)\right)$$

    $$N_P = N_0 + k_0 B + k_0 N t \left(\frac{L^2}{2} + \frac{L^4}{24}(5 - t^2 + 9\eta^2)\right)$$
  pt: |
    No elipsoide {{ ell }}, $P$ tem latitude $\varphi$ = {{ phi }} e longitude
    $\lambda$ = {{ lambda }}; o arco de meridiano do equador até $P$ é $B$ = {{ B }}. Calcule as suas
    coordenadas UTM no fuso de meridiano central $\lambda_0$ = {{ lambda0 }}, escala $k_0$ = {{ k0 }},
    falso Este $E_0$ = {{ E0 }} e falso Norte $N_0$ = {{ N0 }}. Sul e oeste são negativos, e $N$ é a
    grande normal. Com $L = (\lambda - \lambda_0)\cos\varphi$ em radianos, $t = \tan\varphi$ e
    $\eta^2 = e'^2\cos^2\varphi$:

    $$E_P = E_0 + k_0 N \left(L + \frac{L^3}{6}(1 - t^2 + \eta^2) + \frac{L^5}{120}(5 - 18t^2 + t^4)\right)$$

    $$N_P = N_0 + k_0 B + k_0 N t \left(\frac{L^2}{2} + \frac{L^4}{24}(5 - t^2 + 9\eta^2)\right)$$

steps:
  N:
    ask: {en: Radius of curvature of the prime vertical, it: Gran normale,
          es: Radio de curvatura del primer vertical,
          fr: Grande normale,
          de: Querkrümmungsradius,
          pt: Raio de curvatura do primeiro vertical}
    formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
    unit: m
    tolerance: 1 cm
    hint:
      en: It needs only $a$, $e^2$ and the latitude.
      it: Servono solo $a$, $e^2$ e la latitudine.
      es: Solo necesita $a$, $e^2$ y la latitud.
      fr: Il suffit de $a$, de $e^2$ et de la latitude.
      de: Sie brauchen nur $a$, $e^2$ und die Breite.
      pt: Só precisa de $a$, $e^2$ e da latitude.
    mistakes:
      - formula: ell.a / sqrt(1 - ell.ep2 * sin(phi)^2)
        hint:
          en: $N$ takes the first eccentricity, not the second.
          it: In $N$ va la prima eccentricità, non la seconda.
          es: En $N$ va la primera excentricidad, no la segunda.
          fr: $N$ utilise la première excentricité, pas la seconde.
          de: In $N$ gehört die erste Exzentrizität, nicht die zweite.
          pt: Em $N$ entra a primeira excentricidade, não a segunda.
  L:
    ask: {en: 'Variable of the series, with its sign', it: 'Variabile dello sviluppo, con il segno',
          es: 'Variable de la serie, con su signo',
          fr: 'Variable de la série, avec son signe',
          de: 'Variable der Reihe, mit Vorzeichen',
          pt: 'Variável da série, com sinal'}
    formula: (lambda - lambda0) * cos(phi)
    unit: rad
    strict: true
    tolerance: 0.000000002
    decimals: 10
    hint:
      en: It is negative west of the central meridian.
      it: È negativa a ovest del meridiano centrale.
      es: Es negativa al oeste del meridiano central.
      fr: Elle est négative à l’ouest du méridien central.
      de: Westlich des Mittelmeridians ist sie negativ.
      pt: É negativa a oeste do meridiano central.
    mistakes:
      - formula: lambda - lambda0
        hint:
          en: The factor $\cos\varphi$ is missing.
          it: Manca il fattore $\cos\varphi$.
          es: Falta el factor $\cos\varphi$.
          fr: Il manque le facteur $\cos\varphi$.
          de: Der Faktor $\cos\varphi$ fehlt.
          pt: Falta o fator $\cos\varphi$.
  t: {formula: tan(phi), decimals: 9}
  eta2: {symbol: \eta^2, formula: ell.ep2 * cos(phi)^2, decimals: 9}
  x:
    formula: N * (L + L^3 / 6 * (1 - t^2 + eta2) + L^5 / 120 * (5 - 18 * t^2 + t^4))
    unit: m
    decimals: 3
    explain:
      en: The Gauss coordinates, before scaling, count from the central meridian and the equator.
      it: Le coordinate di Gauss, prima della contrazione, partono dal meridiano centrale e dall’equatore.
      es: Las coordenadas de Gauss, antes de aplicar la escala, se cuentan desde el meridiano central y el ecuador.
      fr: Les coordonnées de Gauss, avant mise à l’échelle, se comptent depuis le méridien central et l’équateur.
      de: Die Gaußschen Koordinaten, noch ohne Maßstab, zählen ab Mittelmeridian und Äquator.
      pt: As coordenadas de Gauss, antes da escala, contam-se do meridiano central e do equador.
  y:
    formula: B + N * t * (L^2 / 2 + L^4 / 24 * (5 - t^2 + 9 * eta2))
    unit: m
    decimals: 3
  E_P:
    ask: {en: Easting, it: Coordinata Est,
          es: Coordenada Este,
          fr: Coordonnée Est,
          de: Ostwert,
          pt: Coordenada Este}
    formula: E0 + k0 * x
    unit: m
    tolerance: 2 cm
    decimals: 3
    points: 2
    hint:
      en: Sum the series first, then scale it, and add the false easting last.
      it: Somma prima lo sviluppo, poi applica $k_0$ e aggiungi per ultima la falsa origine.
      es: Suma primero la serie, aplica la escala y añade al final el falso Este.
      fr: Sommez d’abord la série, appliquez l’échelle, et ajoutez la constante Est en dernier.
      de: Summieren Sie zuerst die Reihe, bringen Sie den Maßstab an und addieren Sie zuletzt den Ostwertzuschlag.
      pt: Some primeiro a série, aplique a escala e por último some o falso Este.
    explain:
      en: The false origin is added after scaling, and keeps the coordinates positive.
      it: La falsa origine si somma dopo la contrazione e rende positive le coordinate.
      es: El falso origen se suma tras aplicar la escala, y mantiene positivas las coordenadas.
      fr: Les constantes s’ajoutent après la mise à l’échelle et gardent les coordonnées positives.
      de: Die Zuschläge kommen nach dem Maßstab hinzu und halten die Koordinaten positiv.
      pt: A falsa origem é somada após a escala e mantém as coordenadas positivas.
    mistakes:
      - formula: E0 + x
        credit: 25%
        hint: &unscaled {en: The factor $k_0$ is missing., it: Manca il fattore $k_0$.,
                         es: Falta el factor $k_0$.,
                         fr: Il manque le facteur $k_0$.,
                         de: Der Faktor $k_0$ fehlt.,
                         pt: Falta o fator $k_0$.}
      - formula: k0 * x
        credit: 50%
        hint: {en: The false easting is missing., it: Manca la falsa origine.,
               es: Falta el falso Este.,
               fr: Il manque la constante Est.,
               de: Der Ostwertzuschlag fehlt.,
               pt: Falta o falso Este.}
      - formula: k0 * (E0 + x)
        credit: 50%
        hint:
          en: The false easting is not multiplied by $k_0$.
          it: La falsa origine non va moltiplicata per $k_0$.
          es: El falso Este no se multiplica por $k_0$.
          fr: La constante Est ne se multiplie pas par $k_0$.
          de: Der Ostwertzuschlag wird nicht mit $k_0$ multipliziert.
          pt: O falso Este não é multiplicado por $k_0$.
  N_P:
    ask: {en: Northing, it: Coordinata Nord,
          es: Coordenada Norte,
          fr: Coordonnée Nord,
          de: Nordwert,
          pt: Coordenada Norte}
    formula: N0 + k0 * y
    unit: m
    tolerance: 2 cm
    decimals: 3
    points: 2
    hint:
      en: In the south both $B$ and $t$ are negative.
      it: A sud sia $B$ sia $t$ sono negativi.
      es: En el sur, tanto $B$ como $t$ son negativos.
      fr: Au sud, $B$ et $t$ sont tous deux négatifs.
      de: Im Süden sind $B$ und $t$ beide negativ.
      pt: No sul, tanto $B$ quanto $t$ são negativos.
    mistakes:
      - {formula: N0 + y, credit: 25%, hint: *unscaled}
      - formula: N0 + k0 * B
        hint:
          en: That holds only on the central meridian; the series is left out.
          it: Questo vale solo sul meridiano centrale; manca lo sviluppo in serie.
          es: Eso solo vale en el meridiano central; falta la serie.
          fr: Cela ne vaut que sur le méridien central ; il manque la série.
          de: Das gilt nur auf dem Mittelmeridian; die Reihe fehlt.
          pt: Isso só vale no meridiano central; falta a série.

examples:
  - source: Geoscience Australia, Flinders Peak
    given: {ell: grs80, phi: 37°57′03.7203″ S, lambda: 144°25′29.5244″ E}
    expect: {E_P: 273741.2966, N_P: 5796489.7769}
