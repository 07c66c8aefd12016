title: {en: Clairaut’s theorem, it: Teorema di Clairaut,
        es: Teorema de Clairaut,
        fr: Théorème de Clairaut,
        de: Satz von Clairaut,
        pt: Teorema de Clairaut}

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi1: {kind: latitude, range: [-58°, 58°], step: 0.1″}
  alpha1: {kind: azimuth, range: [0°, 360°], step: 1″}
  shift: {kind: angle, range: [2°, 7°], step: 1″, hidden: true}
  # The parallel lies ahead, so the geodesic reaches it before turning back.
  phi2: {kind: latitude, formula: phi1 + shift * sign(cos(alpha1)), step: 1″}

require:
  - abs(phi1) > 20°
  - abs(sin(alpha1)) > 0.25
  - abs(cos(alpha1)) > 0.25
  # Where the geodesic grazes the parallel, the arcsine magnifies every rounding.
  - abs(r1 * sin(alpha1) / r2) < 0.94

assume:
  - that: abs(r1 * sin(alpha1)) <= r2
    otherwise:
      en: The geodesic turns back before it reaches that parallel.
      it: La geodetica torna indietro prima di raggiungere quel parallelo.
      es: La geodésica da la vuelta antes de llegar a ese paralelo.
      fr: La géodésique rebrousse chemin avant d’atteindre ce parallèle.
      de: Die geodätische Linie kehrt um, bevor sie diesen Parallelkreis erreicht.
      pt: A geodésica retorna antes de alcançar esse paralelo.

statement:
  en: |
    On the {{ ell }} ellipsoid, a geodesic passes through $Q$, at latitude $\varphi_1$ = {{ phi1 }},
    with azimuth $\alpha_1$ = {{ alpha1 }}.
    Find its azimuth $\alpha_2$ where it crosses the parallel $\varphi_2$ = {{ phi2 }} heading
    {% if phi2 >= phi1 %}north{% else %}south{% endif %}wards.
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, una geodetica passa per $Q$, di latitudine $\varphi_1$ = {{ phi1 }},
    con azimut $\alpha_1$ = {{ alpha1 }}.
    Calcolarne l’azimut $\alpha_2$ dove attraversa il parallelo $\varphi_2$ = {{ phi2 }} procedendo verso
    {% if phi2 >= phi1 %}nord{% else %}sud{% endif %}.
  es: |
    En el elipsoide {{ ell }}, una geodésica pasa por $Q$, de latitud $\varphi_1$ = {{ phi1 }}, con
    acimut $\alpha_1$ = {{ alpha1 }}. Calcula su acimut $\alpha_2$ donde cruza el paralelo
    $\varphi_2$ = {{ phi2 }} hacia el {% if phi2 >= phi1 %}norte{% else %}sur{% endif %}.
  fr: |
    Sur l’ellipsoïde {{ ell }}, une géodésique passe par $Q$, de latitude $\varphi_1$ = {{ phi1 }},
    avec l’azimut $\alpha_1$ = {{ alpha1 }}. Calculez son azimut $\alpha_2$ là où elle coupe le
    parallèle $\varphi_2$ = {{ phi2 }} en allant vers le
    {% if phi2 >= phi1 %}nord{% else %}sud{% endif %}.
  de: |
    Auf dem Ellipsoid {{ ell }} verläuft eine geodätische Linie durch $Q$, in der Breite
    $\varphi_1$ = {{ phi1 }}, mit dem Azimut $\alpha_1$ = {{ alpha1 }}. Berechnen Sie ihr Azimut
    $\alpha_2$ dort, wo sie den Parallelkreis $\varphi_2$ = {{ phi2 }} nach
    {% if phi2 >= phi1 %}Norden{% else %}Süden{% endif %} hin schneidet.
  pt: |
    No elipsoide {{ ell }}, uma geodésica passa por $Q$, de latitude $\varphi_1$ = {{ phi1 }}, com
    azimute $\alpha_1$ = {{ alpha1 }}. Calcule o azimute $\alpha_2$ onde ela cruza o paralelo
    $\varphi_2$ = {{ phi2 }} rumo ao {% if phi2 >= phi1 %}norte{% else %}sul{% endif %}.

figure:
  description:
    en: The geodesic leaves Q at azimuth α₁, clockwise from north, and crosses the second parallel at azimuth α₂.
    it: La geodetica esce da Q con azimut α₁, in senso orario dal nord, e attraversa il secondo parallelo con azimut α₂.
    es: La geodésica sale de Q con acimut α₁, en sentido horario desde el norte, y cruza el segundo paralelo con acimut α₂.
    fr: La géodésique part de Q avec l’azimut α₁, en sens horaire depuis le nord, et coupe le second parallèle avec l’azimut α₂.
    de: Die geodätische Linie verlässt Q im Azimut α₁, rechtsläufig von Nord, und schneidet den zweiten Parallelkreis im Azimut α₂.
    pt: A geodésica sai de Q com azimute α₁, no sentido horário a partir do norte, e cruza o segundo paralelo com azimute α₂.
  let:
    east: if(sin(alpha1) < 0, -1, 1)
    north: if(cos(alpha1) < 0, -1, 1)
    # The right quadrant, but kept clear of the meridian and the parallels.
    slant: min(max(asin(abs(sin(alpha1))), 36°), 56°)
    x: east * tan(slant)
    turn: mod(atan2(x, north), 360°)
    half: min(turn / 2, 45°)
    x2: 0.75 * x
    y2: 0.75 * north
    half2: if(180° < turn < 270°, 140°, half)
    reach2: if(turn < 90°, 0.36, 0.2)
  draw:
    - {line: [[-0.5 * east, 0], [1.5 * east, 0]], style: dashed}
    - {at: [-0.5 * east, 0], label: φ_1, side: 90° + 90° * east}
    - {line: [[-0.5 * east, 0.75 * north], [1.5 * east, 0.75 * north]], style: dashed}
    - {at: [-0.5 * east, 0.75 * north], label: φ_2, side: 90° + 90° * east}
    - {line: [[0, 0], [0, 0.8 + 0.2 * north]], style: thin, arrow: true, label: N}
    - {line: [[0, 0], [1.12 * x, 1.12 * north]], style: accent, arrow: true}
    - {arc: [0, 0], radius: 0.36, from: 90°, to: 90° - turn, style: thin}
    - {at: [0.36 * sin(half), 0.36 * cos(half)], label: α_1, side: 90° - half}
    - {line: [[x2, y2], [x2, y2 + 0.5]], style: thin, arrow: true}
    - {arc: [x2, y2], radius: reach2, from: 90°, to: 90° - turn, style: thin}
    - {at: [x2 + reach2 * sin(half2), y2 + reach2 * cos(half2)], label: α_2, side: 90° - half2}
    - {point: [x2, y2]}
    - {point: [0, 0]}
    - {at: [-0.13 * east, -0.13 * north], label: Q}

steps:
  W1:
    formula: sqrt(1 - ell.e2 * sin(phi1)^2)
    decimals: 12
  N1:
    formula: ell.a / W1
    unit: m
    decimals: 3
    mistakes:
      - formula: ell.a * (1 - ell.e2) / W1^3
        hint: &parallel_from_N
          en: A parallel’s radius comes from $N$, not from $\rho$.
          it: Il raggio di un parallelo si ricava da $N$, non da $\rho$.
          es: El radio de un paralelo se obtiene de $N$, no de $\rho$.
          fr: Le rayon d’un parallèle se déduit de $N$, pas de $\rho$.
          de: Der Parallelkreisradius folgt aus $N$, nicht aus $\rho$.
          pt: O raio de um paralelo vem de $N$, não de $\rho$.
  r1:
    ask: {en: Radius of the parallel through $Q$, it: Raggio del parallelo per $Q$,
          es: Radio del paralelo de $Q$,
          fr: Rayon du parallèle de $Q$,
          de: Radius des Parallelkreises durch $Q$,
          pt: Raio do paralelo de $Q$}
    formula: N1 * cos(phi1)
    unit: m
    tolerance: 1 cm
    hint: &radius_hint
      en: Find the prime vertical radius at that latitude first.
      it: Calcola prima la gran normale a quella latitudine.
      es: Calcula primero el radio del primer vertical en esa latitud.
      fr: Calculez d’abord la grande normale à cette latitude.
      de: Berechnen Sie zuerst den Querkrümmungsradius in dieser Breite.
      pt: Calcule primeiro a grande normal nessa latitude.
    mistakes:
      - formula: ell.a * cos(phi1)
        hint: &sphere
          en: That holds on a sphere. On the ellipsoid use $N$, not $a$.
          it: Questo vale sulla sfera. Sull’ellissoide serve $N$, non $a$.
          es: Eso vale en una esfera. En el elipsoide usa $N$, no $a$.
          fr: Cela vaut sur une sphère. Sur l’ellipsoïde, utilisez $N$, pas $a$.
          de: Das gilt auf der Kugel. Auf dem Ellipsoid brauchen Sie $N$, nicht $a$.
          pt: Isso vale numa esfera. No elipsoide use $N$, não $a$.
  W2:
    formula: sqrt(1 - ell.e2 * sin(phi2)^2)
    decimals: 12
  N2:
    formula: ell.a / W2
    unit: m
    decimals: 3
    mistakes:
      - formula: ell.a * (1 - ell.e2) / W2^3
        hint: *parallel_from_N
      - formula: N1
        hint:
          en: $N$ changes with latitude; compute it again at $\varphi_2$.
          it: $N$ cambia con la latitudine; va ricalcolata in $\varphi_2$.
          es: $N$ cambia con la latitud; vuelve a calcularlo en $\varphi_2$.
          fr: $N$ varie avec la latitude ; refaites son calcul en $\varphi_2$.
          de: $N$ hängt von der Breite ab; rechnen Sie für $\varphi_2$ neu.
          pt: $N$ varia com a latitude; refaça o cálculo em $\varphi_2$.
  r2:
    ask: {en: Radius of the second parallel, it: Raggio del secondo parallelo,
          es: Radio del segundo paralelo,
          fr: Rayon du second parallèle,
          de: Radius des zweiten Parallelkreises,
          pt: Raio do segundo paralelo}
    formula: N2 * cos(phi2)
    unit: m
    tolerance: 1 cm
    hint: *radius_hint
    mistakes:
      - formula: ell.a * cos(phi2)
        hint: *sphere
  beta:
    symbol: \alpha_n
    kind: angle
    formula: asin(r1 * sin(alpha1) / r2)
    explain:
      en: Along a geodesic $r \sin\alpha$ is constant. The arcsine gives the northward solution.
      it: Lungo una geodetica $r \sin\alpha$ è costante. L’arcoseno dà la soluzione verso nord.
      es: A lo largo de una geodésica, $r \sin\alpha$ es constante. El arcoseno da la solución hacia el norte.
      fr: Le long d’une géodésique, $r \sin\alpha$ est constant. L’arc sinus donne la solution vers le nord.
      de: Entlang einer geodätischen Linie ist $r \sin\alpha$ konstant. Der Arkussinus liefert die Lösung nach Norden.
      pt: Ao longo de uma geodésica, $r \sin\alpha$ é constante. O arco seno dá a solução rumo ao norte.
  alpha2:
    ask: {en: Azimuth at the crossing, it: Azimut nel punto di attraversamento,
          es: Acimut en el cruce,
          fr: Azimut à l’intersection,
          de: Azimut im Schnittpunkt,
          pt: Azimute no cruzamento}
    kind: azimuth
    formula: if(phi2 >= phi1, beta, 180° - beta)
    display: \begin{cases} \alpha_n & \quad \varphi_2 \ge \varphi_1 \\ 180\text{°} - \alpha_n & \quad \varphi_2 < \varphi_1 \end{cases}
    tolerance: 0.01″
    decimals: 4
    points: 2
    hint:
      en: The product of the parallel’s radius and the sine of the azimuth does not change.
      it: Il prodotto del raggio del parallelo per il seno dell’azimut non cambia.
      es: El producto del radio del paralelo por el seno del acimut no cambia.
      fr: Le produit du rayon du parallèle par le sinus de l’azimut ne change pas.
      de: Das Produkt aus Parallelkreisradius und Sinus des Azimuts bleibt gleich.
      pt: O produto do raio do paralelo pelo seno do azimute não muda.
    explain:
      en: Heading south, take the supplement. Add a full turn to a negative result.
      it: Verso sud si prende il supplementare. A un risultato negativo si aggiunge un angolo giro.
      es: Hacia el sur se toma el suplementario. A un resultado negativo se le suma una vuelta.
      fr: Vers le sud, on prend le supplément. On ajoute un tour à un résultat négatif.
      de: Nach Süden gilt der Supplementwinkel. Zu einem negativen Ergebnis addiert man einen Vollwinkel.
      pt: Rumo ao sul, toma-se o suplemento. A um resultado negativo soma-se uma volta.
    mistakes:
      - formula: if(phi2 >= phi1, 180° - beta, beta)
        credit: 50%
        hint:
          en: Right sine, wrong quadrant. That is the other crossing of the same parallel.
          it: Seno giusto, quadrante sbagliato. Quello è l’altro attraversamento dello stesso parallelo.
          es: Seno correcto, cuadrante equivocado. Ese es el otro cruce con el mismo paralelo.
          fr: Bon sinus, mauvais quadrant. C’est l’autre intersection avec le même parallèle.
          de: Richtiger Sinus, falscher Quadrant. Das ist der andere Schnitt mit demselben Parallelkreis.
          pt: Seno certo, quadrante errado. Esse é o outro cruzamento com o mesmo paralelo.
      - formula: if(phi2 >= phi1, asin(r2 * sin(alpha1) / r1), 180° - asin(r2 * sin(alpha1) / r1))
        hint:
          en: The two radii are exchanged.
          it: I due raggi sono scambiati.
          es: Los dos radios están intercambiados.
          fr: Les deux rayons sont permutés.
          de: Die beiden Radien sind vertauscht.
          pt: Os dois raios estão trocados.

examples:
  - source: Topografia A handout (2006), exercise 4
    given: {ell: wgs84, phi1: 35°58′14.8″ N, alpha1: 56°18′33″, phi2: 40°}
    expect:
      N1: 6385515.271
      r1: 5167903.979
      N2: 6386976.166
      r2: 4892707.600
      alpha2: 61°30′10.8276″
