title: {en: Radii of curvature at a point, it: Raggi di curvatura in un punto,
        es: Radios de curvatura en un punto,
        fr: Rayons de courbure en un point,
        de: Krümmungsradien in einem Punkt,
        pt: Raios de curvatura num ponto}

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, notation: dms, range: [-62°, 62°], step: 0.001″}
  alpha: {kind: azimuth, range: [0°, 360°], step: 0.1″}

require:
  - abs(phi) > 20°
  # Away from the principal directions and the diagonals, where slips would go unnoticed.
  - 0.3 < abs(sin(2 * alpha)) < 0.98

statement:
  en: |
    A point $P$ on the {{ ell }} ellipsoid has latitude $\varphi$ = {{ phi }}.
    A geodesic leaves $P$ with azimuth $\alpha$ = {{ alpha }}.
    Convert the latitude, then find the radii at $P$. In the figure, which is not to scale, $z$ is the polar axis
    and $r$ lies in the equatorial plane.
  it: |
    Un punto $P$ dell’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }} ha latitudine $\varphi$ = {{ phi }}.
    Una geodetica esce da $P$ con azimut $\alpha$ = {{ alpha }}.
    Convertire la latitudine e calcolare i raggi in $P$. Nella figura, non in scala, $z$ è l’asse polare
    e $r$ giace nel piano equatoriale.
  es: |
    Un punto $P$ del elipsoide {{ ell }} tiene latitud $\varphi$ = {{ phi }}. Una geodésica sale de
    $P$ con acimut $\alpha$ = {{ alpha }}. Convierte la latitud y calcula los radios en $P$. En la
    figura, que no está a escala, $z$ es el eje polar y $r$ está en el plano ecuatorial.
  fr: |
    Un point $P$ de l’ellipsoïde {{ ell }} a pour latitude $\varphi$ = {{ phi }}. Une géodésique part
    de $P$ avec l’azimut $\alpha$ = {{ alpha }}. Convertissez la latitude, puis calculez les rayons en
    $P$. Sur la figure, qui n’est pas à l’échelle, $z$ est l’axe des pôles et $r$ est dans le plan
    équatorial.
  de: |
    Ein Punkt $P$ auf dem Ellipsoid {{ ell }} hat die Breite $\varphi$ = {{ phi }}. Eine geodätische
    Linie verlässt $P$ im Azimut $\alpha$ = {{ alpha }}. Rechnen Sie die Breite um und berechnen Sie
    die Radien in $P$. In der nicht maßstäblichen Abbildung ist $z$ die Polachse, und $r$ liegt in der
    Äquatorebene.
  pt: |
    Um ponto $P$ do elipsoide {{ ell }} tem latitude $\varphi$ = {{ phi }}. Uma geodésica sai de $P$
    com azimute $\alpha$ = {{ alpha }}. Converta a latitude e calcule os raios em $P$. Na figura, fora
    de escala, $z$ é o eixo polar e $r$ está no plano equatorial.

figure:
  description:
    en: The quadrant of the meridian ellipse that holds P, with the latitude and the radii ρ and N.
    it: Il quadrante dell’ellisse meridiana che contiene P, con la latitudine e i raggi ρ e N.
    es: El cuadrante de la elipse meridiana que contiene a P, con la latitud y los radios ρ y N.
    fr: Le quart de l’ellipse méridienne qui contient P, avec la latitude et les rayons ρ et N.
    de: Der Quadrant der Meridianellipse mit P, der Breite und den Radien ρ und N.
    pt: O quadrante da elipse meridiana que contém P, com a latitude e os raios ρ e N.
  let:
    # The flattening is exaggerated, and the latitude kept where the labels have room.
    k: 0.36
    up: sign(phi)
    t: up * min(max(abs(phi), 40°), 52°)
    n: 1 / sqrt(1 - k * sin(t)^2)
    m: n^3 * (1 - k)
    x: n * cos(t)
    z: n * (1 - k) * sin(t)
    z0: z - n * sin(t)
    bottom: min(z0 - 0.04, 0.85 * up)
    top: max(z0 + 0.22, 0.94 * up)
    # N is measured on a line beside the normal.
    ox: -0.09 * sin(abs(t))
    oz: 0.09 * up * cos(t)
  draw:
    - {line: [[0, 0], [1.14, 0]], style: thin, arrow: true, label: r}
    - {line: [[0, bottom], [0, top]], style: thin, arrow: true, label: z}
    - {arc: [0, 0], radius: [1, 0.8], to: 90° * up}
    - {line: [[x + ox, z + oz], [x, z], [0, z0], [ox, z0 + oz]], style: thin}
    - {line: [[x / 2 + ox, (z + z0) / 2 + oz], [x + ox, z + oz]], style: thin, arrow: true}
    - {line: [[x / 2 + ox, (z + z0) / 2 + oz], [ox, z0 + oz]], style: thin, arrow: true}
    - {at: [0.58 * x + ox, 0.58 * z + 0.42 * z0 + oz], label: N, side: t + 90° * up}
    - {line: [[x, z], [x - m * cos(t), z - m * sin(t)]], style: accent}
    - {at: [x - 0.2 * cos(t), z - 0.2 * sin(t)], label: ρ, style: accent, side: t - 90° * up}
    - {point: [x - m * cos(t), z - m * sin(t)], style: accent}
    - {arc: [k * x, 0], radius: 0.2, to: t, style: thin, label: φ}
    - {point: [x, z], label: P, side: t}

steps:
  phi_deg:
    ask:
      en: Latitude in decimal degrees (negative in the south)
      it: Latitudine in gradi sessadecimali (negativa a sud)
      es: Latitud en grados decimales (negativa al sur)
      fr: Latitude en degrés décimaux (négative au sud)
      de: Breite in Dezimalgrad (im Süden negativ)
      pt: Latitude em graus decimais (negativa ao sul)
    symbol: \varphi_{\mathrm{deg}}
    formula: degrees(phi)
    display: \pm\left(d + \frac{m}{60} + \frac{s}{3600}\right)
    unit: deg
    strict: true
    tolerance: 0.0000002
    decimals: 7
    points: 0.5
    hint:
      en: A degree has 60 minutes and 3600 seconds.
      it: Un grado ha 60 primi e 3600 secondi.
      es: Un grado tiene 60 minutos y 3600 segundos.
      fr: Un degré vaut 60 minutes, soit 3600 secondes.
      de: Ein Grad hat 60 Minuten oder 3600 Sekunden.
      pt: Um grau tem 60 minutos e 3600 segundos.
    explain:
      en: Add the degrees $d$, minutes $m$ and seconds $s$ of {{ phi }}; south is negative.
      it: Si sommano i gradi $d$, i primi $m$ e i secondi $s$ di {{ phi }}; il sud è negativo.
      es: Se suman los grados $d$, los minutos $m$ y los segundos $s$ de {{ phi }}; el sur es negativo.
      fr: On additionne les degrés $d$, les minutes $m$ et les secondes $s$ de {{ phi }} ; le sud est négatif.
      de: Man addiert die Grade $d$, Minuten $m$ und Sekunden $s$ von {{ phi }}; Süd ist negativ.
      pt: Somam-se os graus $d$, os minutos $m$ e os segundos $s$ de {{ phi }}; sul é negativo.
  phi_rad:
    ask: {en: Latitude in radians, it: Latitudine in radianti,
          es: Latitud en radianes,
          fr: Latitude en radians,
          de: Breite im Bogenmaß,
          pt: Latitude em radianos}
    symbol: \varphi
    formula: phi_deg / 180 * pi
    unit: rad
    strict: true
    tolerance: 0.000000005
    decimals: 9
    points: 0.5
    hint:
      en: 180° is $\pi$ radians.
      it: 180° corrispondono a $\pi$ radianti.
      es: 180° son $\pi$ radianes.
      fr: 180° valent $\pi$ radians.
      de: 180° sind $\pi$ rad.
      pt: 180° são $\pi$ radianos.
    mistakes:
      - formula: phi_deg / 200 * pi
        hint:
          en: 200 is for gon. For degrees, divide by 180.
          it: 200 vale per i gon. Per i gradi si divide per 180.
          es: 200 es para gon. Con grados sexagesimales, divide entre 180.
          fr: 200 vaut pour les gon. Pour des degrés, divisez par 180.
          de: 200 gilt für Gon. Teilen Sie bei Grad durch 180.
          pt: 200 é para gon. Com graus, divida por 180.
      - formula: phi_deg / 180 * 3.14
        credit: 50%
        hint:
          en: 3.14 is too coarse. Use the calculator’s $\pi$ key.
          it: 3,14 è troppo grossolano. Usa il tasto $\pi$ della calcolatrice.
          es: 3,14 es demasiado burdo. Usa la tecla $\pi$ de la calculadora.
          fr: 3,14 est trop grossier. Utilisez la touche $\pi$ de la calculatrice.
          de: 3,14 ist zu ungenau. Nutzen Sie die Taste $\pi$ des Taschenrechners.
          pt: 3,14 é grosseiro demais. Use a tecla $\pi$ da calculadora.
  W:
    formula: sqrt(1 - ell.e2 * sin(phi_rad)^2)
    decimals: 12
    mistakes:
      - formula: sqrt(1 - ell.e2 * sin(phi_rad))
        hint:
          en: In $W$ the sine must be squared.
          it: In $W$ il seno va elevato al quadrato.
          es: En $W$ el seno va al cuadrado.
          fr: Dans $W$, le sinus doit être au carré.
          de: In $W$ muss der Sinus quadriert werden.
          pt: Em $W$ o seno vai ao quadrado.
      - formula: 1 - ell.e2 * sin(phi_rad)^2
        hint:
          en: The square root in $W$ is missing.
          it: Manca la radice quadrata in $W$.
          es: Falta la raíz cuadrada en $W$.
          fr: Il manque la racine carrée dans $W$.
          de: In $W$ fehlt die Wurzel.
          pt: Falta a raiz quadrada em $W$.
  rho:
    ask: {en: Radius of curvature of the meridian, it: Raggio di curvatura del meridiano,
          es: Radio de curvatura del meridiano,
          fr: Rayon de courbure du méridien,
          de: Meridiankrümmungsradius,
          pt: Raio de curvatura do meridiano}
    formula: ell.a * (1 - ell.e2) / W^3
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
      - formula: ell.a / W
        hint:
          en: That is the prime vertical radius $N$.
          it: Questa è la gran normale $N$.
          es: Ese es el radio del primer vertical, $N$.
          fr: C’est la grande normale $N$.
          de: Das ist der Querkrümmungsradius $N$.
          pt: Essa é a grande normal $N$.
      - formula: ell.a * (1 - ell.e2) / W
        hint: {en: $W$ must be cubed., it: $W$ va elevato al cubo.,
               es: $W$ va al cubo.,
               fr: $W$ doit être au cube.,
               de: $W$ muss in der dritten Potenz stehen.,
               pt: $W$ vai ao cubo.}
  N:
    ask: {en: Radius of curvature of the prime vertical, it: Gran normale,
          es: Radio de curvatura del primer vertical,
          fr: Grande normale,
          de: Querkrümmungsradius,
          pt: Raio de curvatura do primeiro vertical}
    formula: ell.a / W
    also:
      - (rho * ell.a^2 / (1 - ell.e2))^(1 / 3)
    unit: m
    tolerance: 1 cm
    hint:
      en: It needs only $a$ and $W$, and is never less than $a$.
      it: Servono solo $a$ e $W$; non è mai minore di $a$.
      es: Solo necesita $a$ y $W$, y nunca es menor que $a$.
      fr: Il suffit de $a$ et de $W$ ; le résultat n’est jamais inférieur à $a$.
      de: Er folgt allein aus $a$ und $W$ und ist nie kleiner als $a$.
      pt: Só precisa de $a$ e $W$, e nunca é menor que $a$.
    mistakes:
      - formula: ell.a * W
        hint: {en: Divide $a$ by $W$., it: $a$ va diviso per $W$.,
               es: Divide $a$ entre $W$.,
               fr: Divisez $a$ par $W$.,
               de: Teilen Sie $a$ durch $W$.,
               pt: Divida $a$ por $W$.}
  r:
    ask: {en: Radius of the parallel, it: Raggio del parallelo,
          es: Radio del paralelo,
          fr: Rayon du parallèle,
          de: Parallelkreisradius,
          pt: Raio do paralelo}
    formula: N * cos(phi_rad)
    unit: m
    tolerance: 1 cm
    hint:
      en: Project the normal onto the plane of the parallel.
      it: Proietta la gran normale sul piano del parallelo.
      es: Proyecta la normal sobre el plano del paralelo.
      fr: Projetez la normale sur le plan du parallèle.
      de: Projizieren Sie die Normale in die Ebene des Parallelkreises.
      pt: Projete a normal no plano do paralelo.
    explain:
      en: The parallel’s radius is the normal, projected onto its plane (Meusnier’s theorem).
      it: Il raggio del parallelo è la proiezione della gran normale sul suo piano (teorema di Meusnier).
      es: El radio del paralelo es la normal proyectada sobre su plano (teorema de Meusnier).
      fr: Le rayon du parallèle est la normale projetée sur son plan (théorème de Meusnier).
      de: Der Parallelkreisradius ist die in seine Ebene projizierte Normale (Satz von Meusnier).
      pt: O raio do paralelo é a normal projetada no seu plano (teorema de Meusnier).
    mistakes:
      - formula: rho * cos(phi_rad)
        hint:
          en: The parallel’s radius comes from $N$, not from $\rho$.
          it: Il raggio del parallelo si ricava da $N$, non da $\rho$.
          es: El radio del paralelo se obtiene de $N$, no de $\rho$.
          fr: Le rayon du parallèle se déduit de $N$, pas de $\rho$.
          de: Der Parallelkreisradius folgt aus $N$, nicht aus $\rho$.
          pt: O raio do paralelo vem de $N$, não de $\rho$.
      - formula: N * abs(sin(phi_rad))
        hint:
          en: Use the cosine of the latitude, not the sine.
          it: Serve il coseno della latitudine, non il seno.
          es: Usa el coseno de la latitud, no el seno.
          fr: Utilisez le cosinus de la latitude, pas le sinus.
          de: Verwenden Sie den Kosinus der Breite, nicht den Sinus.
          pt: Use o cosseno da latitude, não o seno.
  R:
    ask: {en: Radius of the local sphere, it: Raggio della sfera locale,
          es: Radio de la esfera local,
          fr: Rayon de la sphère locale,
          de: Radius der Gaußschen Schmiegungskugel,
          pt: Raio da esfera local}
    formula: sqrt(rho * N)
    also:
      - N^2 * sqrt(1 - ell.e2) / ell.a
    unit: m
    tolerance: 1 cm
    hint:
      en: It is a mean of the two principal radii.
      it: È una media dei due raggi principali.
      es: Es una media de los dos radios principales.
      fr: C’est une moyenne des deux rayons principaux.
      de: Er ist ein Mittel der beiden Hauptkrümmungsradien.
      pt: É uma média dos dois raios principais.
    explain:
      en: The local sphere takes the geometric mean of the principal radii.
      it: La sfera locale ha per raggio la media geometrica dei raggi principali.
      es: La esfera local tiene por radio la media geométrica de los radios principales.
      fr: La sphère locale a pour rayon la moyenne géométrique des rayons principaux.
      de: Der Radius der Schmiegungskugel ist das geometrische Mittel der Hauptkrümmungsradien.
      pt: A esfera local tem por raio a média geométrica dos raios principais.
    mistakes:
      - formula: (rho + N) / 2
        credit: 25%
        hint:
          en: That is the arithmetic mean; the geometric mean is needed.
          it: Questa è la media aritmetica; serve quella geometrica.
          es: Esa es la media aritmética; hace falta la geométrica.
          fr: C’est la moyenne arithmétique ; il faut la moyenne géométrique.
          de: Das ist das arithmetische Mittel; gebraucht wird das geometrische.
          pt: Essa é a média aritmética; é preciso a geométrica.
  R_alpha:
    ask: {en: Radius of curvature of the geodesic, it: Raggio di curvatura della geodetica,
          es: Radio de curvatura de la geodésica,
          fr: Rayon de courbure de la géodésique,
          de: Krümmungsradius der geodätischen Linie,
          pt: Raio de curvatura da geodésica}
    formula: (cos(alpha)^2 / rho + sin(alpha)^2 / N)^-1
    unit: m
    tolerance: 1 cm
    hint:
      en: Euler’s formula combines the curvatures, not the radii.
      it: La formula di Eulero combina le curvature, non i raggi.
      es: La fórmula de Euler combina las curvaturas, no los radios.
      fr: La formule d’Euler combine les courbures, pas les rayons.
      de: Die Eulersche Formel verknüpft die Krümmungen, nicht die Radien.
      pt: A fórmula de Euler combina as curvaturas, não os raios.
    explain:
      en: Euler’s formula gives the curvature of the normal section at azimuth $\alpha$.
      it: La formula di Eulero dà la curvatura della sezione normale di azimut $\alpha$.
      es: La fórmula de Euler da la curvatura de la sección normal de acimut $\alpha$.
      fr: La formule d’Euler donne la courbure de la section normale d’azimut $\alpha$.
      de: Die Eulersche Formel liefert die Krümmung des Normalschnitts im Azimut $\alpha$.
      pt: A fórmula de Euler dá a curvatura da seção normal de azimute $\alpha$.
    mistakes:
      - formula: (sin(alpha)^2 / rho + cos(alpha)^2 / N)^-1
        hint:
          en: Sine and cosine are exchanged. At azimuth 0° the result must be $\rho$.
          it: Seno e coseno sono scambiati. Con azimut 0° il risultato deve essere $\rho$.
          es: Seno y coseno están intercambiados. Con acimut 0° el resultado debe ser $\rho$.
          fr: Sinus et cosinus sont permutés. À l’azimut 0°, le résultat doit être $\rho$.
          de: Sinus und Kosinus sind vertauscht. Im Azimut 0° muss sich $\rho$ ergeben.
          pt: Seno e cosseno estão trocados. No azimute 0° o resultado deve ser $\rho$.
      - formula: rho * cos(alpha)^2 + N * sin(alpha)^2
        credit: 25%
        hint:
          en: Euler’s formula averages the curvatures, not the radii.
          it: La formula di Eulero media le curvature, non i raggi.
          es: La fórmula de Euler promedia las curvaturas, no los radios.
          fr: La formule d’Euler fait la moyenne des courbures, pas des rayons.
          de: Die Eulersche Formel mittelt die Krümmungen, nicht die Radien.
          pt: A fórmula de Euler faz a média das curvaturas, não dos raios.

examples:
  - source: Topografia A handout (2006), exercise 3
    given: {ell: hayford, phi: 43°08′34.653″ N, alpha: 335°14′45.6″}
    expect:
      phi_deg: 43.1429592
      phi_rad: 0.752986687
      rho: 6365500.442
      N: 6388437.236
      r: 4661321.742
      R: 6376958.527
      R_alpha: 6369510.014
