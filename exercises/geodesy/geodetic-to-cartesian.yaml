title:
  en: From geodetic to geocentric coordinates
  it: Da coordinate geodetiche a geocentriche
  es: De coordenadas geodésicas a geocéntricas
  fr: Des coordonnées géodésiques aux coordonnées géocentriques
  de: Von geodätischen zu geozentrischen Koordinaten
  pt: De coordenadas geodésicas a geocêntricas

given:
  ell: {kind: ellipsoid, choose: [wgs84, hayford, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, range: [-65°, 65°], step: 0.0001″}
  lambda: {kind: longitude, range: [-175°, 175°], step: 0.0001″}
  h: {range: [150, 2500], step: 0.001, unit: m}

require:
  - abs(phi) > 20°
  - 0.15 < abs(sin(2 * lambda)) < 0.99

statement:
  en: |
    On the {{ ell }} ellipsoid, a point has latitude $\varphi$ = {{ phi }}, longitude
    $\lambda$ = {{ lambda }} and ellipsoidal height $h$ = {{ h }}.
    Find its geocentric Cartesian coordinates $X$, $Y$ and $Z$. South and west count as negative.
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, un punto ha latitudine $\varphi$ = {{ phi }}, longitudine
    $\lambda$ = {{ lambda }} e altezza ellissoidica $h$ = {{ h }}.
    Calcolarne le coordinate cartesiane geocentriche $X$, $Y$ e $Z$. Sud e ovest sono negativi.
  es: |
    En el elipsoide {{ ell }}, un punto tiene latitud $\varphi$ = {{ phi }}, longitud
    $\lambda$ = {{ lambda }} y altura elipsoidal $h$ = {{ h }}. Calcula sus coordenadas cartesianas
    geocéntricas $X$, $Y$ y $Z$. Sur y oeste son negativos.
  fr: |
    Sur l’ellipsoïde {{ ell }}, un point a pour latitude $\varphi$ = {{ phi }}, pour longitude
    $\lambda$ = {{ lambda }} et pour hauteur ellipsoïdale $h$ = {{ h }}. Calculez ses coordonnées
    cartésiennes géocentriques $X$, $Y$ et $Z$. Le sud et l’ouest sont négatifs.
  de: |
    Auf dem Ellipsoid {{ ell }} hat ein Punkt die Breite $\varphi$ = {{ phi }}, die Länge
    $\lambda$ = {{ lambda }} und die ellipsoidische Höhe $h$ = {{ h }}. Berechnen Sie seine
    geozentrischen kartesischen Koordinaten $X$, $Y$ und $Z$. Süd und West zählen negativ.
  pt: |
    No elipsoide {{ ell }}, um ponto tem latitude $\varphi$ = {{ phi }}, longitude
    $\lambda$ = {{ lambda }} e altitude elipsoidal $h$ = {{ h }}. Calcule as suas coordenadas
    cartesianas geocêntricas $X$, $Y$ e $Z$. Sul e oeste são negativos.

steps:
  W:
    formula: sqrt(1 - ell.e2 * sin(phi)^2)
    decimals: 12
  N:
    ask: {en: Radius of curvature of the prime vertical, it: Gran normale,
          es: Radio de curvatura del primer vertical,
          fr: Grande normale,
          de: Querkrümmungsradius,
          pt: Raio de curvatura do primeiro vertical}
    formula: ell.a / W
    unit: m
    tolerance: 1 cm
    hint:
      en: Compute $W$ first, and keep all its digits.
      it: Calcola prima $W$ e conservane tutte le cifre.
      es: Calcula primero $W$ y conserva todas sus cifras.
      fr: Calculez d’abord $W$ et gardez tous ses chiffres.
      de: Berechnen Sie zuerst $W$ und behalten Sie alle Stellen.
      pt: Calcule primeiro $W$ e guarde todos os algarismos.
    mistakes:
      - formula: ell.a * (1 - ell.e2) / W^3
        hint:
          en: That is the meridian’s radius $\rho$.
          it: Questo è il raggio del meridiano $\rho$.
          es: Ese es el radio del meridiano, $\rho$.
          fr: C’est le rayon du méridien, $\rho$.
          de: Das ist der Meridiankrümmungsradius $\rho$.
          pt: Esse é o raio do meridiano, $\rho$.
  X:
    ask:
      en: Coordinate on the $X$ axis, towards Greenwich
      it: Coordinata sull’asse $X$, verso Greenwich
      es: Coordenada en el eje $X$, hacia Greenwich
      fr: Coordonnée sur l’axe $X$, vers Greenwich
      de: Koordinate auf der $X$-Achse, Richtung Greenwich
      pt: Coordenada no eixo $X$, para Greenwich
    formula: (N + h) * cos(phi) * cos(lambda)
    unit: m
    tolerance: 1 cm
    hint: &project
      en: Find the distance from the polar axis, then project it with the longitude.
      it: Trova la distanza dall’asse polare, poi proiettala con la longitudine.
      es: Calcula la distancia al eje polar y proyéctala con la longitud.
      fr: Calculez la distance à l’axe des pôles, puis projetez-la avec la longitude.
      de: Berechnen Sie den Abstand von der Polachse und projizieren Sie ihn mit der Länge.
      pt: Calcule a distância ao eixo polar e projete-a com a longitude.
    explain:
      en: The distance from the polar axis is projected onto the two equatorial axes.
      it: La distanza dall’asse polare si proietta sui due assi equatoriali.
      es: La distancia al eje polar se proyecta sobre los dos ejes ecuatoriales.
      fr: La distance à l’axe des pôles est projetée sur les deux axes équatoriaux.
      de: Der Abstand von der Polachse wird auf die beiden Äquatorachsen projiziert.
      pt: A distância ao eixo polar é projetada nos dois eixos equatoriais.
    mistakes:
      - formula: N * cos(phi) * cos(lambda)
        hint: &no_height
          en: The height $h$ is left out.
          it: Manca l’altezza $h$.
          es: Falta la altura $h$.
          fr: Il manque la hauteur $h$.
          de: Die Höhe $h$ fehlt.
          pt: Falta a altitude $h$.
  Y:
    ask:
      en: Coordinate on the $Y$ axis, towards 90° east
      it: Coordinata sull’asse $Y$, verso 90° est
      es: Coordenada en el eje $Y$, hacia 90° este
      fr: Coordonnée sur l’axe $Y$, vers 90° est
      de: Koordinate auf der $Y$-Achse, Richtung 90° Ost
      pt: Coordenada no eixo $Y$, para 90° leste
    formula: (N + h) * cos(phi) * sin(lambda)
    also:
      - X * tan(lambda)
    unit: m
    tolerance: 1 cm
    hint: *project
    mistakes:
      - formula: N * cos(phi) * sin(lambda)
        hint: *no_height
  Z:
    ask:
      en: Coordinate on the $Z$ axis, towards the North Pole
      it: Coordinata sull’asse $Z$, verso il Polo Nord
      es: Coordenada en el eje $Z$, hacia el polo norte
      fr: Coordonnée sur l’axe $Z$, vers le pôle Nord
      de: Koordinate auf der $Z$-Achse, Richtung Nordpol
      pt: Coordenada no eixo $Z$, para o polo Norte
    formula: (N * (1 - ell.e2) + h) * sin(phi)
    unit: m
    tolerance: 1 cm
    hint:
      en: Only the part of the normal between the point and the equatorial plane counts.
      it: Conta solo il tratto di normale tra il punto e il piano equatoriale.
      es: Solo cuenta el tramo de la normal entre el punto y el plano ecuatorial.
      fr: Seule compte la partie de la normale entre le point et le plan équatorial.
      de: Nur das Stück der Normalen zwischen Punkt und Äquatorebene zählt.
      pt: Só conta o trecho da normal entre o ponto e o plano equatorial.
    explain:
      en: From the ellipsoid to the equatorial plane, the normal is $N(1 - e^2)$ long.
      it: Dall’ellissoide al piano equatoriale la normale è lunga $N(1 - e^2)$.
      es: Del elipsoide al plano ecuatorial, la normal mide $N(1 - e^2)$.
      fr: De l’ellipsoïde au plan équatorial, la normale mesure $N(1 - e^2)$.
      de: Vom Ellipsoid bis zur Äquatorebene hat die Normale die Länge $N(1 - e^2)$.
      pt: Do elipsoide ao plano equatorial, a normal mede $N(1 - e^2)$.
    mistakes:
      - formula: (ell.a * (1 - ell.e2) + h) * sin(phi) / W
        credit: 50%
        hint:
          en: The height must not be divided by $W$, though some notes print it that way.
          it: L’altezza non va divisa per $W$, anche se alcune dispense la riportano così.
          es: La altura no se divide entre $W$, aunque algunos apuntes lo pongan así.
          fr: La hauteur ne se divise pas par $W$, même si certains polycopiés l’écrivent ainsi.
          de: Die Höhe wird nicht durch $W$ geteilt, auch wenn es in manchen Skripten so steht.
          pt: A altitude não se divide por $W$, embora algumas apostilas tragam assim.
      - formula: (N + h) * sin(phi)
        hint:
          en: The factor $1 - e^2$ is missing.
          it: Manca il fattore $1 - e^2$.
          es: Falta el factor $1 - e^2$.
          fr: Il manque le facteur $1 - e^2$.
          de: Der Faktor $1 - e^2$ fehlt.
          pt: Falta o fator $1 - e^2$.
      - formula: N * (1 - ell.e2) * sin(phi)
        hint: *no_height

examples:
  - source: Topografia A handout (2006), exercise 5
    given: {ell: wgs84, phi: 45°03′48.1186″, lambda: 7°39′40.6046″, h: 310.764}
    expect: {N: 6388862.020, X: 4472544.488, Y: 601634.185, Z: 4492545.119}
