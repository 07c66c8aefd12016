title: {en: Reduced and geocentric latitude, it: Latitudine ridotta e geocentrica,
        es: Latitud reducida y geocéntrica,
        fr: Latitudes réduite et géocentrique,
        de: Reduzierte und geozentrische Breite,
        pt: Latitude reduzida e geocêntrica}

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, range: [-65°, 65°], step: 0.001″}

require:
  - abs(phi) > 25°

statement:
  en: |
    A point $P$ on the {{ ell }} ellipsoid has geodetic latitude $\varphi$ = {{ phi }}.
    Find its reduced latitude $\beta$, its geocentric latitude $\psi$ and its distance from the
    centre $O$. In the figure, which is not to scale, $z$ is the polar axis
    and $r$ lies in the equatorial plane.
  it: |
    Un punto $P$ dell’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }} ha latitudine geodetica $\varphi$ = {{ phi }}.
    Calcolarne la latitudine ridotta $\beta$, la latitudine geocentrica $\psi$ e la distanza dal
    centro $O$. Nella figura, non in scala, $z$ è l’asse polare
    e $r$ giace nel piano equatoriale.
  es: |
    Un punto $P$ del elipsoide {{ ell }} tiene latitud geodésica $\varphi$ = {{ phi }}. Calcula su
    latitud reducida $\beta$, su latitud geocéntrica $\psi$ y su distancia al centro $O$. En la
    figura, que no está a escala, $z$ es el eje polar y $r$ está en el plano ecuatorial.
  fr: |
    Un point $P$ de l’ellipsoïde {{ ell }} a pour latitude géodésique $\varphi$ = {{ phi }}. Calculez
    sa latitude réduite $\beta$, sa latitude géocentrique $\psi$ et sa distance au centre $O$. Sur la
    figure, qui n’est pas à l’échelle, $z$ est l’axe des pôles et $r$ est dans le plan équatorial.
  de: |
    Ein Punkt $P$ auf dem Ellipsoid {{ ell }} hat die geodätische Breite $\varphi$ = {{ phi }}.
    Berechnen Sie seine reduzierte Breite $\beta$, seine geozentrische Breite $\psi$ und seinen
    Abstand vom Mittelpunkt $O$. In der nicht maßstäblichen Abbildung ist $z$ die Polachse, und $r$
    liegt in der Äquatorebene.
  pt: |
    Um ponto $P$ do elipsoide {{ ell }} tem latitude geodésica $\varphi$ = {{ phi }}. Calcule a
    latitude reduzida $\beta$, a latitude geocêntrica $\psi$ e a distância ao centro $O$. Na figura,
    fora de escala, $z$ é o eixo polar e $r$ está no plano equatorial.

figure:
  description:
    en: A quadrant of the meridian ellipse inside the circle of radius a, with P’s three latitudes.
    it: Un quadrante dell’ellisse meridiana nel cerchio di raggio a, con le tre latitudini di P.
    es: Un cuadrante de la elipse meridiana dentro del círculo de radio a, con las tres latitudes de P.
    fr: Un quart de l’ellipse méridienne dans le cercle de rayon a, avec les trois latitudes de P.
    de: Ein Quadrant der Meridianellipse im Kreis mit Radius a, mit den drei Breiten von P.
    pt: Um quadrante da elipse meridiana dentro do círculo de raio a, com as três latitudes de P.
  let:
    up: sign(phi)
    # Kept where the three angles have room for their labels.
    t: up * min(max(abs(beta), 50°), 56°)
    b: 0.6
    px: cos(t)
    py: b * sin(t)
    foot: (1 - b^2) * px
    normal: atan(tan(t) / b)
    bottom: min(0, 1.04 * up)
    top: max(0.16, 1.13 * up)
  draw:
    - {line: [[0, 0], [1.13, 0]], style: thin, arrow: true, label: r}
    - {line: [[0, bottom], [0, top]], style: thin, arrow: true, label: z}
    - {arc: [0, 0], radius: 1, to: 90° * up, style: dashed}
    - {arc: [0, 0], radius: [1, b], to: 90° * up}
    - {line: [[0, 0], [px, sin(t)], [px, py]], style: dashed}
    - {line: [[0, 0], [px, py]]}
    - {line: [[foot, 0], [px, py]], style: accent}
    - {arc: [0, 0], radius: 0.14, to: atan(py / px), style: thin}
    - {at: [0.13, 0], label: ψ, side: -90° * up}
    - {arc: [0, 0], radius: 0.28, to: t, style: thin}
    - {at: [0.29, 0], label: β, side: -90° * up}
    - {arc: [foot, 0], radius: 0.15, to: normal, style: accent, label: φ}
    - {point: [0, 0], label: O, side: left}
    - {point: [px, py], label: P, side: 28° * up}

steps:
  beta:
    ask: {en: Reduced latitude, it: Latitudine ridotta,
          es: Latitud reducida,
          fr: Latitude réduite,
          de: Reduzierte Breite,
          pt: Latitude reduzida}
    kind: latitude
    formula: atan(sqrt(1 - ell.e2) * tan(phi))
    tolerance: 0.002″
    hint:
      en: Its tangent is that of $\varphi$, scaled by $b/a$.
      it: La sua tangente è quella di $\varphi$, moltiplicata per $b/a$.
      es: Su tangente es la de $\varphi$, multiplicada por $b/a$.
      fr: Sa tangente est celle de $\varphi$, multipliée par $b/a$.
      de: Ihr Tangens ist der von $\varphi$, multipliziert mit $b/a$.
      pt: A sua tangente é a de $\varphi$, multiplicada por $b/a$.
    explain:
      en: The ellipse is the circle of radius $a$, squeezed by $b/a = \sqrt{1 - e^2}$.
      it: L’ellisse è il cerchio di raggio $a$, compresso nel rapporto $b/a = \sqrt{1 - e^2}$.
      es: La elipse es el círculo de radio $a$, comprimido en la razón $b/a = \sqrt{1 - e^2}$.
      fr: L’ellipse est le cercle de rayon $a$, aplati dans le rapport $b/a = \sqrt{1 - e^2}$.
      de: Die Ellipse ist der Kreis mit Radius $a$, gestaucht um den Faktor $b/a = \sqrt{1 - e^2}$.
      pt: A elipse é o círculo de raio $a$, comprimido na razão $b/a = \sqrt{1 - e^2}$.
    mistakes:
      - formula: atan(tan(phi) / sqrt(1 - ell.e2))
        hint: &nearer
          en: Multiply, do not divide. This latitude is nearer the equator than $\varphi$.
          it: Si moltiplica, non si divide. Questa latitudine è più vicina all’equatore di $\varphi$.
          es: Multiplica, no dividas. Esta latitud está más cerca del ecuador que $\varphi$.
          fr: Multipliez au lieu de diviser. Cette latitude est plus proche de l’équateur que $\varphi$.
          de: Multiplizieren Sie, statt zu teilen. Diese Breite liegt näher am Äquator als $\varphi$.
          pt: Multiplique, não divida. Esta latitude fica mais perto do equador que $\varphi$.
      - formula: atan((1 - ell.e2) * tan(phi))
        hint:
          en: Without the square root, that is the geocentric latitude.
          it: Senza la radice quadrata si ottiene la latitudine geocentrica.
          es: Sin la raíz cuadrada, esa es la latitud geocéntrica.
          fr: Sans la racine carrée, c’est la latitude géocentrique.
          de: Ohne die Wurzel ist das die geozentrische Breite.
          pt: Sem a raiz quadrada, essa é a latitude geocêntrica.
  psi:
    ask: {en: Geocentric latitude, it: Latitudine geocentrica,
          es: Latitud geocéntrica,
          fr: Latitude géocentrique,
          de: Geozentrische Breite,
          pt: Latitude geocêntrica}
    kind: latitude
    formula: atan(sqrt(1 - ell.e2) * tan(beta))
    tolerance: 0.002″
    hint:
      en: The factor that leads from $\varphi$ to $\beta$ also leads from $\beta$ to $\psi$.
      it: Il fattore che porta da $\varphi$ a $\beta$ porta anche da $\beta$ a $\psi$.
      es: El factor que lleva de $\varphi$ a $\beta$ lleva también de $\beta$ a $\psi$.
      fr: Le facteur qui mène de $\varphi$ à $\beta$ mène aussi de $\beta$ à $\psi$.
      de: Der Faktor, der von $\varphi$ zu $\beta$ führt, führt auch von $\beta$ zu $\psi$.
      pt: O fator que leva de $\varphi$ a $\beta$ também leva de $\beta$ a $\psi$.
    explain:
      en: The same factor applies once more, so $\tan\psi = (1 - e^2)\tan\varphi$.
      it: Si applica ancora lo stesso fattore, quindi $\tan\psi = (1 - e^2)\tan\varphi$.
      es: Se aplica otra vez el mismo factor, así que $\tan\psi = (1 - e^2)\tan\varphi$.
      fr: Le même facteur s’applique une seconde fois, d’où $\tan\psi = (1 - e^2)\tan\varphi$.
      de: Derselbe Faktor wirkt noch einmal, also gilt $\tan\psi = (1 - e^2)\tan\varphi$.
      pt: O mesmo fator se aplica mais uma vez, logo $\tan\psi = (1 - e^2)\tan\varphi$.
    mistakes:
      - formula: atan(tan(phi) / (1 - ell.e2))
        hint: *nearer
  r:
    formula: ell.a * cos(beta)
    unit: m
    decimals: 3
    explain:
      en: The reduced latitude gives both coordinates of $P$ in the meridian plane.
      it: La latitudine ridotta dà entrambe le coordinate di $P$ nel piano meridiano.
      es: La latitud reducida da las dos coordenadas de $P$ en el plano meridiano.
      fr: La latitude réduite donne les deux coordonnées de $P$ dans le plan méridien.
      de: Die reduzierte Breite liefert beide Koordinaten von $P$ in der Meridianebene.
      pt: A latitude reduzida dá as duas coordenadas de $P$ no plano meridiano.
  z:
    formula: ell.a * sqrt(1 - ell.e2) * sin(beta)
    unit: m
    decimals: 3
  OP:
    ask: {en: Distance from the centre, it: Distanza dal centro,
          es: Distancia al centro,
          fr: Distance au centre,
          de: Abstand vom Mittelpunkt,
          pt: Distância ao centro}
    symbol: OP
    formula: sqrt(r^2 + z^2)
    also:
      - r / cos(psi)
    unit: m
    tolerance: 1 cm
    hint:
      en: In the meridian plane, $P$ is at $(a\cos\beta,\ b\sin\beta)$.
      it: Nel piano meridiano $P$ ha coordinate $(a\cos\beta;\ b\sin\beta)$.
      es: En el plano meridiano, $P$ está en $(a\cos\beta,\ b\sin\beta)$.
      fr: Dans le plan méridien, $P$ est en $(a\cos\beta,\ b\sin\beta)$.
      de: In der Meridianebene liegt $P$ bei $(a\cos\beta,\ b\sin\beta)$.
      pt: No plano meridiano, $P$ está em $(a\cos\beta,\ b\sin\beta)$.
    mistakes:
      - formula: ell.a * sqrt(1 - ell.e2 * sin(phi)^2)
        hint:
          en: The equations of the ellipse take the reduced latitude, not $\varphi$.
          it: Nelle equazioni dell’ellisse va la latitudine ridotta, non $\varphi$.
          es: Las ecuaciones de la elipse usan la latitud reducida, no $\varphi$.
          fr: Les équations de l’ellipse utilisent la latitude réduite, pas $\varphi$.
          de: In die Ellipsengleichungen gehört die reduzierte Breite, nicht $\varphi$.
          pt: As equações da elipse usam a latitude reduzida, não $\varphi$.
      - formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
        hint:
          en: That is $N$, which runs along the normal and misses the centre.
          it: Questa è la gran normale $N$, che non passa per il centro.
          es: Eso es $N$, que sigue la normal y no pasa por el centro.
          fr: C’est $N$, qui suit la normale et ne passe pas par le centre.
          de: Das ist $N$; die Normale geht nicht durch den Mittelpunkt.
          pt: Isso é $N$, que segue a normal e não passa pelo centro.

examples:
  - source: Karney (2013), Algorithms for geodesics, table 2, for β; pyproj for the rest
    given: {ell: wgs84, phi: 40°}
    expect: {beta: 39.90527714601°, psi: 39.81061055°, r: 4892707.600, z: 4077985.572}
