title:
  en: From geodetic polar to rectangular coordinates
  it: Da coordinate geodetiche polari a rettangolari
  es: De coordenadas geodésicas polares a rectangulares
  fr: Des coordonnées géodésiques polaires aux rectangulaires
  de: Von geodätischen Polarkoordinaten zu rechtwinkligen Koordinaten
  pt: De coordenadas geodésicas polares a retangulares

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, range: [-60°, 60°], step: 1″}
  s: {range: [45000, 90000], step: 0.001, unit: m}
  alpha: {kind: azimuth, range: [0°, 360°], step: 0.01″}

require:
  - abs(phi) > 15°
  # A thin triangle has too little excess to matter.
  - 0.75 < abs(sin(2 * alpha)) < 0.995

assume:
  - that: abs(phi) < 90°
    otherwise:
      en: At a pole there is no single meridian to count from.
      it: Al polo non c’è un unico meridiano da cui contare.
      es: En un polo no hay un único meridiano desde el que contar.
      fr: Au pôle, il n’y a pas de méridien unique à partir duquel compter.
      de: Am Pol gibt es keinen eindeutigen Bezugsmeridian.
      pt: Num polo não há um único meridiano a partir do qual contar.

statement:
  en: |
    On the {{ ell }} ellipsoid, the origin $O$ has latitude $\varphi$ = {{ phi }}. The geodesic from
    $O$ to $P$ has length $s$ = {{ s }} and azimuth $\alpha$ = {{ alpha }}.
    Find the rectangular (Soldner) coordinates of $P$: $X$ along the meridian of $O$, positive to
    the north, and $Y$ at right angles to it, positive to the east.
    With the principal radii $\rho$ and $N$ at $O$, the excess $\varepsilon$ of the triangle $OQP$,
    here in radians, keeps its sign:

    $$\varepsilon = \frac{s^2\,\sin\alpha\,\cos\alpha}{2\rho N}$$

    $$X = s\,\cos(\alpha - 2\varepsilon/3) \qquad Y = s\,\sin(\alpha - \varepsilon/3)$$
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, l’origine $O$ ha latitudine $\varphi$ = {{ phi }}. La geodetica da
    $O$ a $P$ ha lunghezza $s$ = {{ s }} e azimut $\alpha$ = {{ alpha }}.
    Calcolare le coordinate geodetiche rettangolari di $P$: $X$ lungo il meridiano di $O$, positiva
    verso nord, e $Y$ perpendicolare ad esso, positiva verso est.
    Con i raggi principali $\rho$ e $N$ in $O$, l’eccesso $\varepsilon$ del triangolo $OQP$,
    qui in radianti, conserva il segno:

    $$\varepsilon = \frac{s^2\,\sin\alpha\,\cos\alpha}{2\rho N}$$

    $$X = s\,\cos(\alpha - 2\varepsilon/3) \qquad Y = s\,\sin(\alpha - \varepsilon/3)$$
  es: |
    En el elipsoide {{ ell }}, el origen $O$ tiene latitud $\varphi$ = {{ phi }}. La geodésica de $O$
    a $P$ mide $s$ = {{ s }} y tiene acimut $\alpha$ = {{ alpha }}. Calcula las coordenadas
    rectangulares (de Soldner) de $P$: $X$ a lo largo del meridiano de $O$, positiva al norte, e $Y$
    perpendicular a él, positiva al este. Con los radios principales $\rho$ y $N$ en $O$, el exceso
    $\varepsilon$ del triángulo $OQP$, aquí en radianes, conserva su signo:

    $$\varepsilon = \frac{s^2\,\sin\alpha\,\cos\alpha}{2\rho N}$$

    $$X = s\,\cos(\alpha - 2\varepsilon/3) \qquad Y = s\,\sin(\alpha - \varepsilon/3)$$
  fr: |
    Sur l’ellipsoïde {{ ell }}, l’origine $O$ a pour latitude $\varphi$ = {{ phi }}. La géodésique de
    $O$ à $P$ a pour longueur $s$ = {{ s }} et pour azimut $\alpha$ = {{ alpha }}. Calculez les
    coordonnées rectangulaires (de Soldner) de $P$ : $X$ le long du méridien de $O$, positive vers le
    nord, et $Y$ perpendiculairement, positive vers l’est. Avec les rayons principaux $\rho$ et $N$ en
    $O$, l’excès $\varepsilon$ du triangle $OQP$, ici en radians, garde son signe :

    $$\varepsilon = \frac{s^2\,\sin\alpha\,\cos\alpha}{2\rho N}$$

    $$X = s\,\cos(\alpha - 2\varepsilon/3) \qquad Y = s\,\sin(\alpha - \varepsilon/3)$$
  de: |
    Auf dem Ellipsoid {{ ell }} hat der Ursprung $O$ die Breite $\varphi$ = {{ phi }}. Die geodätische
    Linie von $O$ nach $P$ hat die Länge $s$ = {{ s }} und das Azimut $\alpha$ = {{ alpha }}.
    Berechnen Sie die rechtwinkligen (Soldner-)Koordinaten von $P$: $X$ entlang des Meridians von $O$,
    nach Norden positiv, und $Y$ rechtwinklig dazu, nach Osten positiv. Mit den Hauptkrümmungsradien
    $\rho$ und $N$ in $O$ behält der Exzess $\varepsilon$ des Dreiecks $OQP$, hier im Bogenmaß, sein
    Vorzeichen:

    $$\varepsilon = \frac{s^2\,\sin\alpha\,\cos\alpha}{2\rho N}$$

    $$X = s\,\cos(\alpha - 2\varepsilon/3) \qquad Y = s\,\sin(\alpha - \varepsilon/3)$$
  pt: |
    No elipsoide {{ ell }}, a origem $O$ tem latitude $\varphi$ = {{ phi }}. A geodésica de $O$ a $P$
    tem comprimento $s$ = {{ s }} e azimute $\alpha$ = {{ alpha }}. Calcule as coordenadas
    retangulares (de Soldner) de $P$: $X$ ao longo do meridiano de $O$, positiva para o norte, e $Y$
    perpendicular a ele, positiva para leste. Com os raios principais $\rho$ e $N$ em $O$, o excesso
    $\varepsilon$ do triângulo $OQP$, aqui em radianos, mantém o sinal:

    $$\varepsilon = \frac{s^2\,\sin\alpha\,\cos\alpha}{2\rho N}$$

    $$X = s\,\cos(\alpha - 2\varepsilon/3) \qquad Y = s\,\sin(\alpha - \varepsilon/3)$$

figure:
  description:
    en: The triangle of the origin O, the point P and its foot Q on the meridian of O.
    it: Il triangolo formato dall’origine O, dal punto P e dal suo piede Q sul meridiano di O.
    es: El triángulo del origen O, el punto P y su pie Q en el meridiano de O.
    fr: Le triangle formé par l’origine O, le point P et son pied Q sur le méridien de O.
    de: Das Dreieck aus dem Ursprung O, dem Punkt P und seinem Fußpunkt Q auf dem Meridian von O.
    pt: O triângulo da origem O, do ponto P e do seu pé Q no meridiano de O.
  let:
    px: sin(alpha)
    py: cos(alpha)
    away: 90° + 90° * sign(px)
    top: max(py + 0.22, 0.42)
    half: min(alpha / 2, 60°)
  draw:
    - {line: [[0, 0], [0, top]], style: thin, arrow: true, label: N}
    - {line: [[0, 0], [0, py]]}
    - {at: [0, 0.74 * py], label: X, side: 90° - 90° * sign(px)}
    - {line: [[0, py], [px, py]], label: Y, side: 90° * sign(py)}
    - {line: [[0, 0], [px, py]], style: accent}
    - {at: [0.65 * px, 0.65 * py], label: s, side: 90° - alpha - 90° * sign(px * py)}
    - {arc: [0, 0], radius: 0.24, from: 90°, to: 90° - alpha, style: thin}
    - {at: [0.24 * sin(half), 0.24 * cos(half)], label: α, side: 90° - half}
    - {point: [0, 0], label: O, side: away}
    - {point: [0, py], label: Q, side: away}
    - {point: [px, py], label: P, side: 90° - alpha}

steps:
  R:
    ask: {en: Radius of the local sphere at $O$, it: Raggio della sfera locale in $O$,
          es: Radio de la esfera local en $O$,
          fr: Rayon de la sphère locale en $O$,
          de: Radius der Gaußschen Schmiegungskugel in $O$,
          pt: Raio da esfera local em $O$}
    formula: ell.a * sqrt(1 - ell.e2) / (1 - ell.e2 * sin(phi)^2)
    unit: m
    tolerance: 1 m
    hint:
      en: It is the geometric mean of $\rho$ and $N$.
      it: È la media geometrica di $\rho$ e $N$.
      es: Es la media geométrica de $\rho$ y $N$.
      fr: C’est la moyenne géométrique de $\rho$ et de $N$.
      de: Er ist das geometrische Mittel von $\rho$ und $N$.
      pt: É a média geométrica de $\rho$ e $N$.
    explain:
      en: This is $\sqrt{\rho N}$ at the origin.
      it: È $\sqrt{\rho N}$ nell’origine.
      es: Es $\sqrt{\rho N}$ en el origen.
      fr: C’est $\sqrt{\rho N}$ à l’origine.
      de: Das ist $\sqrt{\rho N}$ im Ursprung.
      pt: É $\sqrt{\rho N}$ na origem.
    mistakes:
      - formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
        hint:
          en: That is $N$. The local sphere takes $\sqrt{\rho N}$.
          it: Questa è la gran normale $N$. La sfera locale ha raggio $\sqrt{\rho N}$.
          es: Eso es $N$. La esfera local usa $\sqrt{\rho N}$.
          fr: C’est $N$. La sphère locale utilise $\sqrt{\rho N}$.
          de: Das ist $N$. Die Schmiegungskugel hat den Radius $\sqrt{\rho N}$.
          pt: Isso é $N$. A esfera local usa $\sqrt{\rho N}$.
  epsilon:
    ask:
      en: Excess in arcseconds, with its sign
      it: Eccesso in secondi sessagesimali, con il segno
      es: Exceso en segundos de arco, con su signo
      fr: Excès en secondes d’arc, avec son signe
      de: Exzess in Bogensekunden, mit Vorzeichen
      pt: Excesso em segundos de arco, com sinal
    formula: s^2 * sin(alpha) * cos(alpha) / (2 * R^2) * (648000 / pi)
    unit: arcsec
    tolerance: 0.01
    hint:
      en: The formula gives radians, and a radian is about 206265″.
      it: La formula dà radianti, e un radiante vale circa 206265″.
      es: La fórmula da radianes, y un radián son unos 206265″.
      fr: La formule donne des radians, et un radian vaut environ 206265″.
      de: Die Formel liefert Bogenmaß, und ein Radiant sind etwa 206265″.
      pt: A fórmula dá radianos, e um radiano vale cerca de 206265″.
    explain:
      en: The triangle’s area over $R^2$ is in radians; the last factor turns it into arcseconds.
      it: L’area del triangolo divisa per $R^2$ è in radianti; l’ultimo fattore la converte in secondi.
      es: El área del triángulo entre $R^2$ está en radianes; el último factor la convierte en segundos de arco.
      fr: L’aire du triangle divisée par $R^2$ est en radians ; le dernier facteur la convertit en secondes d’arc.
      de: Die Dreiecksfläche durch $R^2$ ergibt Bogenmaß; der letzte Faktor macht daraus Bogensekunden.
      pt: A área do triângulo sobre $R^2$ está em radianos; o último fator a converte em segundos de arco.
    mistakes:
      - formula: s^2 * sin(alpha) * cos(alpha) / R^2 * (648000 / pi)
        hint:
          en: The 2 in the denominator is missing.
          it: Manca il 2 al denominatore.
          es: Falta el 2 del denominador.
          fr: Il manque le 2 au dénominateur.
          de: Die 2 im Nenner fehlt.
          pt: Falta o 2 no denominador.
  X:
    ask: {en: Coordinate along the meridian, it: Coordinata lungo il meridiano,
          es: Coordenada a lo largo del meridiano,
          fr: Coordonnée le long du méridien,
          de: Koordinate entlang des Meridians,
          pt: Coordenada ao longo do meridiano}
    formula: s * cos(alpha - 2 * epsilon * 1″ / 3)
    display: s\,\cos(\alpha - 2\varepsilon/3)
    unit: m
    tolerance: 1 cm
    hint: &same_unit
      en: Put $\varepsilon$ in the unit of $\alpha$ before subtracting.
      it: Prima di sottrarre, porta $\varepsilon$ nell’unità di $\alpha$.
      es: Pasa $\varepsilon$ a la unidad de $\alpha$ antes de restar.
      fr: Mettez $\varepsilon$ dans l’unité de $\alpha$ avant de soustraire.
      de: Bringen Sie $\varepsilon$ vor dem Subtrahieren in die Einheit von $\alpha$.
      pt: Passe $\varepsilon$ para a unidade de $\alpha$ antes de subtrair.
    explain:
      en: Legendre’s theorem turns the right triangle $OQP$ into a plane one.
      it: Il teorema di Legendre riconduce il triangolo rettangolo $OQP$ a un triangolo piano.
      es: El teorema de Legendre convierte el triángulo rectángulo $OQP$ en uno plano.
      fr: Le théorème de Legendre ramène le triangle rectangle $OQP$ à un triangle plan.
      de: Der Satz von Legendre macht aus dem rechtwinkligen Dreieck $OQP$ ein ebenes.
      pt: O teorema de Legendre transforma o triângulo retângulo $OQP$ num triângulo plano.
    mistakes:
      - formula: s * cos(alpha)
        credit: 25%
        hint: &plane
          en: That is the plane formula; the excess is left out.
          it: Questa è la formula del piano; manca l’eccesso.
          es: Esa es la fórmula plana; falta el exceso.
          fr: C’est la formule plane ; il manque l’excès.
          de: Das ist die ebene Formel; der Exzess fehlt.
          pt: Essa é a fórmula plana; falta o excesso.
      - formula: s * cos(alpha + 2 * epsilon * 1″ / 3)
        credit: 25%
        hint: &wrong_sign
          en: The excess was applied with the wrong sign.
          it: L’eccesso è stato applicato con il segno sbagliato.
          es: El exceso se ha aplicado con el signo cambiado.
          fr: L’excès a été appliqué avec le mauvais signe.
          de: Der Exzess wurde mit falschem Vorzeichen angebracht.
          pt: O excesso foi aplicado com o sinal errado.
  Y:
    ask: {en: Coordinate across the meridian, it: Coordinata perpendicolare al meridiano,
          es: Coordenada perpendicular al meridiano,
          fr: Coordonnée perpendiculaire au méridien,
          de: Koordinate quer zum Meridian,
          pt: Coordenada perpendicular ao meridiano}
    formula: s * sin(alpha - epsilon * 1″ / 3)
    display: s\,\sin(\alpha - \varepsilon/3)
    unit: m
    tolerance: 1 cm
    hint: *same_unit
    mistakes:
      - formula: s * sin(alpha)
        credit: 25%
        hint: *plane
      - formula: s * sin(alpha + epsilon * 1″ / 3)
        credit: 25%
        hint: *wrong_sign

examples:
  - source: GeographicLib, going 50 km north and then 40 km west at a right angle
    given: {ell: hayford, phi: 45°, s: 64030.986, alpha: 321°20′22.34″}
    expect: {X: 50000.000, Y: -40000.000}
