title: {en: Length of a parallel arc, it: Lunghezza di un arco di parallelo,
        es: Longitud de un arco de paralelo,
        fr: Longueur d’un arc de parallèle,
        de: Länge eines Parallelkreisbogens,
        pt: Comprimento de um arco de paralelo}

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, range: [-68°, 68°], step: 0.1″}
  lambda_A: {kind: longitude, range: [-25°, 20°], step: 0.1″}
  span: {kind: angle, range: [3°, 25°], step: 0.1″, hidden: true}
  lambda_B: {kind: longitude, formula: lambda_A + span, step: 0.1″}

require:
  - abs(phi) > 15°
  - abs(abs(phi) - 45°) > 0.5°
  - abs(lambda_A) > 0.5°
  - abs(lambda_B) > 0.5°

assume:
  - that: 0 < abs(phi) < 90°
    otherwise:
      en: The equator is itself a geodesic, and at a pole the parallel shrinks to a point.
      it: L’equatore è esso stesso una geodetica, e al polo il parallelo si riduce a un punto.
      es: El ecuador es una geodésica, y en un polo el paralelo se reduce a un punto.
      fr: L’équateur est lui-même une géodésique, et au pôle le parallèle se réduit à un point.
      de: Der Äquator ist selbst eine geodätische Linie, und am Pol schrumpft der Parallelkreis zum Punkt.
      pt: O equador é uma geodésica, e num polo o paralelo se reduz a um ponto.

statement:
  en: |
    On the {{ ell }} ellipsoid, $A$ and $B$ lie on the parallel $\varphi$ = {{ phi }}, at longitudes
    $\lambda_A$ = {{ lambda_A }} and $\lambda_B$ = {{ lambda_B }}.
    Find the length of the shorter arc of the parallel between them.
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, $A$ e $B$ stanno sul parallelo $\varphi$ = {{ phi }}, alle longitudini
    $\lambda_A$ = {{ lambda_A }} e $\lambda_B$ = {{ lambda_B }}.
    Calcolare la lunghezza del minore dei due archi di parallelo che li uniscono.
  es: |
    En el elipsoide {{ ell }}, $A$ y $B$ están en el paralelo $\varphi$ = {{ phi }}, con longitudes
    $\lambda_A$ = {{ lambda_A }} y $\lambda_B$ = {{ lambda_B }}. Calcula cuánto mide el arco de
    paralelo más corto entre ellos.
  fr: |
    Sur l’ellipsoïde {{ ell }}, $A$ et $B$ sont sur le parallèle $\varphi$ = {{ phi }}, aux longitudes
    $\lambda_A$ = {{ lambda_A }} et $\lambda_B$ = {{ lambda_B }}. Calculez la longueur du plus court
    arc de parallèle qui les relie.
  de: |
    Auf dem Ellipsoid {{ ell }} liegen $A$ und $B$ auf dem Parallelkreis $\varphi$ = {{ phi }}, bei
    den Längen $\lambda_A$ = {{ lambda_A }} und $\lambda_B$ = {{ lambda_B }}. Berechnen Sie die Länge
    des kürzeren Parallelkreisbogens zwischen ihnen.
  pt: |
    No elipsoide {{ ell }}, $A$ e $B$ estão no paralelo $\varphi$ = {{ phi }}, nas longitudes
    $\lambda_A$ = {{ lambda_A }} e $\lambda_B$ = {{ lambda_B }}. Calcule o comprimento do menor arco
    de paralelo entre eles.

steps:
  N:
    formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
    unit: m
    decimals: 3
    mistakes:
      - formula: ell.a * (1 - ell.e2) / (1 - ell.e2 * sin(phi)^2)^1.5
        hint:
          en: A parallel’s radius comes from $N$, not from $\rho$.
          it: Il raggio di un parallelo si ricava da $N$, non da $\rho$.
          es: El radio de un paralelo se obtiene de $N$, no de $\rho$.
          fr: Le rayon d’un parallèle se déduit de $N$, pas de $\rho$.
          de: Der Parallelkreisradius folgt aus $N$, nicht aus $\rho$.
          pt: O raio de um paralelo vem de $N$, não de $\rho$.
  r:
    ask: {en: Radius of the parallel, it: Raggio del parallelo,
          es: Radio del paralelo,
          fr: Rayon du parallèle,
          de: Parallelkreisradius,
          pt: Raio do paralelo}
    formula: N * cos(phi)
    unit: m
    tolerance: 1 cm
    hint:
      en: Find the prime vertical radius first.
      it: Calcola prima la gran normale.
      es: Calcula primero el radio del primer vertical.
      fr: Calculez d’abord la grande normale.
      de: Berechnen Sie zuerst den Querkrümmungsradius.
      pt: Calcule primeiro a grande normal.
    mistakes:
      - formula: ell.a * cos(phi)
        hint:
          en: That holds on a sphere. On the ellipsoid use $N$, not $a$.
          it: Questo vale sulla sfera. Sull’ellissoide serve $N$, non $a$.
          es: Eso vale en una esfera. En el elipsoide usa $N$, no $a$.
          fr: Cela vaut sur une sphère. Sur l’ellipsoïde, utilisez $N$, pas $a$.
          de: Das gilt auf der Kugel. Auf dem Ellipsoid brauchen Sie $N$, nicht $a$.
          pt: Isso vale numa esfera. No elipsoide use $N$, não $a$.
      - formula: N * abs(sin(phi))
        hint:
          en: Use the cosine of the latitude, not the sine.
          it: Serve il coseno della latitudine, non il seno.
          es: Usa el coseno de la latitud, no el seno.
          fr: Utilisez le cosinus de la latitude, pas le sinus.
          de: Verwenden Sie den Kosinus der Breite, nicht den Sinus.
          pt: Use o cosseno da latitude, não o seno.
  dlambda:
    ask:
      en: Difference of longitude in radians, without sign
      it: Differenza di longitudine in radianti, senza segno
      es: Diferencia de longitud en radianes, sin signo
      fr: Différence de longitude en radians, sans signe
      de: Längenunterschied im Bogenmaß, ohne Vorzeichen
      pt: Diferença de longitude em radianos, sem sinal
    symbol: \Delta\lambda
    formula: abs(mod(lambda_B - lambda_A + pi, 2 * pi) - pi)
    display: \left|\lambda_B - \lambda_A\right|
    unit: rad
    strict: true
    tolerance: 0.000000005
    decimals: 9
    hint:
      en: Longitudes west are negative.
      it: Le longitudini ovest sono negative.
      es: Las longitudes oeste son negativas.
      fr: Les longitudes ouest sont négatives.
      de: Westliche Längen sind negativ.
      pt: As longitudes oeste são negativas.
    explain:
      en: Count west as negative, take the shorter way round, and convert to radians.
      it: Si conta l’ovest come negativo, si prende il percorso più breve e si converte in radianti.
      es: Se toma el oeste como negativo, se va por el lado más corto y se pasa a radianes.
      fr: On compte l’ouest négativement, on prend le plus court chemin et on convertit en radians.
      de: Man zählt West negativ, nimmt den kürzeren Weg und rechnet ins Bogenmaß um.
      pt: Toma-se o oeste como negativo, segue-se o lado mais curto e converte-se em radianos.
  s:
    ask: {en: Length of the arc, it: Lunghezza dell’arco,
          es: Longitud del arco,
          fr: Longueur de l’arc,
          de: Bogenlänge,
          pt: Comprimento do arco}
    formula: r * dlambda
    unit: m
    tolerance: 1 cm
    hint:
      en: A parallel is a circle.
      it: Il parallelo è una circonferenza.
      es: Un paralelo es una circunferencia.
      fr: Un parallèle est un cercle.
      de: Ein Parallelkreis ist ein Kreis.
      pt: Um paralelo é uma circunferência.
    explain:
      en: An arc of a circle is its radius times its angle in radians.
      it: Un arco di circonferenza è il prodotto del raggio per l’angolo in radianti.
      es: Un arco de circunferencia mide su radio por su ángulo en radianes.
      fr: Un arc de cercle vaut son rayon fois son angle en radians.
      de: Ein Kreisbogen ist Radius mal Winkel im Bogenmaß.
      pt: Um arco de circunferência mede o raio vezes o ângulo em radianos.
    mistakes:
      - formula: N * dlambda
        hint:
          en: The parallel’s radius is $r$, not $N$.
          it: Il raggio del parallelo è $r$, non $N$.
          es: El radio del paralelo es $r$, no $N$.
          fr: Le rayon du parallèle est $r$, pas $N$.
          de: Der Parallelkreisradius ist $r$, nicht $N$.
          pt: O raio do paralelo é $r$, não $N$.
  shortest:
    ask:
      en: Where does the shortest path from $A$ to $B$ run?
      it: Dove passa il percorso più breve tra $A$ e $B$?
      es: ¿Por dónde va el camino más corto de $A$ a $B$?
      fr: Où passe le plus court chemin de $A$ à $B$ ?
      de: Wo verläuft der kürzeste Weg von $A$ nach $B$?
      pt: Por onde passa o caminho mais curto de $A$ a $B$?
    options:
      - text: {en: North of the parallel, it: A nord del parallelo,
               es: Al norte del paralelo,
               fr: Au nord du parallèle,
               de: Nördlich des Parallelkreises,
               pt: Ao norte do paralelo}
        correct: phi > 0
      - text: {en: South of the parallel, it: A sud del parallelo,
               es: Al sur del paralelo,
               fr: Au sud du parallèle,
               de: Südlich des Parallelkreises,
               pt: Ao sul do paralelo}
        correct: phi < 0
      - text: {en: Along the parallel, it: Lungo il parallelo,
               es: Por el paralelo,
               fr: Le long du parallèle,
               de: Auf dem Parallelkreis,
               pt: Ao longo do paralelo}
        hint:
          en: Of all the parallels, only the equator is a geodesic.
          it: Tra i paralleli, solo l’equatore è una geodetica.
          es: De todos los paralelos, solo el ecuador es una geodésica.
          fr: De tous les parallèles, seul l’équateur est une géodésique.
          de: Von allen Parallelkreisen ist nur der Äquator eine geodätische Linie.
          pt: De todos os paralelos, só o equador é uma geodésica.
    hint:
      en: Imagine a thread pulled tight between the two points on a globe.
      it: Immagina un filo teso tra i due punti su un mappamondo.
      es: Imagina un hilo tenso entre los dos puntos sobre un globo.
      fr: Imaginez un fil tendu entre les deux points sur un globe.
      de: Denken Sie an einen Faden, der auf einem Globus zwischen den Punkten gespannt ist.
      pt: Imagine um fio esticado entre os dois pontos num globo.
    explain:
      en: The geodesic between two points of a parallel bends towards the nearer pole.
      it: La geodetica tra due punti di un parallelo piega verso il polo più vicino.
      es: La geodésica entre dos puntos de un paralelo se curva hacia el polo más cercano.
      fr: La géodésique entre deux points d’un parallèle s’incurve vers le pôle le plus proche.
      de: Die geodätische Linie zwischen zwei Punkten eines Parallelkreises wölbt sich zum näheren Pol.
      pt: A geodésica entre dois pontos de um paralelo curva-se para o polo mais próximo.

examples:
  - source: pyproj, as the easting of a cylindrical projection that is true to scale at 42°
    given: {ell: wgs84, phi: 42°, lambda_A: 1° W, lambda_B: 2.5° E}
    expect: {s: 289977.666}
  - source: Meeus, Astronomical Algorithms, example 11.b
    given: {ell: a=6378140; 1/f=298.257, phi: 42°}
    expect: {r: 4747001}
