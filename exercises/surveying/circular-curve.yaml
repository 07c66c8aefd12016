title: {en: Circular curve, it: Curva circolare,
        es: Curva circular,
        fr: Raccordement circulaire,
        de: Kreisbogen,
        pt: Curva circular}

given:
  R: {range: [180, 700], step: 10, unit: m}
  Delta: {kind: angle, range: [35°, 85°], step: 10″}
  PI: {kind: station, symbol: s_V, range: [1200, 6800], step: 0.01, unit: m}
  c: {value: 20, unit: m}

require:
  - 1 < s_1 - PC < 19

statement:
  en: |
    Two straights of a road meet at $V$, at station {{ PI }}, with a deflection angle
    $\Delta$ = {{ Delta }}. A circular curve of radius $R$ = {{ R }} joins them, from $T_1$ to $T_2$.
    It is set out from $T_1$, with a peg at every station that is a multiple of {{ c }}.
  it: |
    Due rettifili di una strada si incontrano nel vertice $V$, alla progressiva {{ PI }}, con angolo di
    deviazione $\Delta$ = {{ Delta }}. Li raccorda, da $T_1$ a $T_2$, una curva circolare di raggio $R$ = {{ R }}.
    La si picchetta da $T_1$, con un picchetto a ogni progressiva multipla di {{ c }}.
  es: |
    Dos alineaciones rectas de una carretera se cortan en $V$, en la progresiva {{ PI }}, con un
    ángulo de deflexión $\Delta$ = {{ Delta }}. Las une una curva circular de radio $R$ = {{ R }}, de
    $T_1$ a $T_2$. Se replantea desde $T_1$, con una estaca en cada progresiva múltiplo de {{ c }}.
  fr: |
    Deux alignements droits d’une route se coupent en $V$, à l’abscisse {{ PI }}, avec un angle de
    déviation $\Delta$ = {{ Delta }}. Un arc de cercle de rayon $R$ = {{ R }} les raccorde, de $T_1$ à
    $T_2$. Il est implanté depuis $T_1$, avec un piquet à chaque abscisse multiple de {{ c }}.
  de: |
    Zwei Geraden einer Straße schneiden sich in $V$, bei Station {{ PI }}, mit der Richtungsänderung
    $\Delta$ = {{ Delta }}. Ein Kreisbogen mit dem Radius $R$ = {{ R }} verbindet sie von $T_1$ bis
    $T_2$. Er wird von $T_1$ aus abgesteckt, mit einem Pflock an jeder Station, die ein Vielfaches von
    {{ c }} ist.
  pt: |
    Duas tangentes de uma estrada se encontram em $V$, na progressiva {{ PI }}, com ângulo de deflexão
    $\Delta$ = {{ Delta }}. Uma curva circular de raio $R$ = {{ R }} as concorda, de $T_1$ a $T_2$.
    Ela é locada a partir de $T_1$, com um piquete em cada progressiva múltipla de {{ c }}.

figure:
  description:
    en: The curve from T1 to T2, its centre O, and the straights that meet at V.
    it: La curva da T1 a T2, il suo centro O e i rettifili che si incontrano in V.
    es: La curva de T1 a T2, su centro O y las rectas que se cortan en V.
    fr: L’arc de T1 à T2, son centre O et les alignements qui se coupent en V.
    de: Der Bogen von T1 nach T2, sein Mittelpunkt O und die Geraden, die sich in V schneiden.
    pt: A curva de T1 a T2, o seu centro O e as tangentes que se encontram em V.
  let: {half: "max(Delta, 70°) / 2", x: sin(half), y: cos(half), top: 1 / cos(half)}
  draw:
    - {line: [[-x - 0.2 * y, y - 0.2 * x], [0, top], [x + 0.2 * y, y - 0.2 * x]]}
    - {line: [[0, top], [0.4 * y, top + 0.4 * x]], style: dashed}
    - {line: [[-x, y], [0, 0]], style: thin}
    - {line: [[0, 0], [x, y]], style: thin}
    - {at: [x / 2, y / 2], label: R, side: -half}
    - {arc: [0, 0], radius: 1, from: 90° - half, to: 90° + half, style: accent}
    - {arc: [0, top], radius: 0.2, from: -half, to: half, style: thin, label: Δ}
    - {point: [0, top], label: V, side: above-left}
    - {point: [-x, y], label: T_1, side: 90° + half}
    - {point: [x, y], label: T_2, side: 90° - half}
    - {point: [0, 0], label: O, side: below}

steps:
  T:
    ask: {en: Tangent length, it: Tangente,
          es: Longitud de la tangente,
          fr: Longueur de la tangente,
          de: Tangentenlänge,
          pt: Comprimento da tangente}
    formula: R * tan(Delta / 2)
    unit: m
    tolerance: 1 cm
    hint:
      en: The centre, $T_1$ and $V$ make a right triangle.
      it: Il centro, $T_1$ e $V$ formano un triangolo rettangolo.
      es: El centro, $T_1$ y $V$ forman un triángulo rectángulo.
      fr: Le centre, $T_1$ et $V$ forment un triangle rectangle.
      de: Der Mittelpunkt, $T_1$ und $V$ bilden ein rechtwinkliges Dreieck.
      pt: O centro, $T_1$ e $V$ formam um triângulo retângulo.
    explain:
      en: The angle at the centre equals $\Delta$, and the line to $V$ halves it.
      it: L’angolo al centro è uguale a $\Delta$, e la congiungente con $V$ lo dimezza.
      es: El ángulo central es igual a $\Delta$, y la recta a $V$ es su bisectriz.
      fr: L’angle au centre est égal à $\Delta$, et la droite vers $V$ en est la bissectrice.
      de: Der Zentriwinkel ist gleich $\Delta$, und die Linie nach $V$ halbiert ihn.
      pt: O ângulo central é igual a $\Delta$, e a reta até $V$ é a sua bissetriz.
    mistakes:
      - formula: R * tan(Delta)
        hint: &half
          en: The right triangle holds half of the angle at the centre.
          it: Nel triangolo rettangolo entra metà dell’angolo al centro.
          es: El triángulo rectángulo contiene la mitad del ángulo central.
          fr: Le triangle rectangle contient la moitié de l’angle au centre.
          de: Das rechtwinklige Dreieck enthält den halben Zentriwinkel.
          pt: O triângulo retângulo contém metade do ângulo central.
      - formula: R / tan(Delta / 2)
        hint:
          en: $\Delta$ is the change of direction, not the angle between the straights at $V$.
          it: $\Delta$ è la deviazione, non l’angolo al vertice tra i rettifili.
          es: $\Delta$ es el cambio de dirección, no el ángulo entre las rectas en $V$.
          fr: $\Delta$ est le changement de direction, pas l’angle entre les alignements en $V$.
          de: $\Delta$ ist die Richtungsänderung, nicht der Winkel zwischen den Geraden in $V$.
          pt: $\Delta$ é a mudança de direção, não o ângulo entre as tangentes em $V$.
  L:
    ask: {en: Length of the curve, it: Sviluppo della curva,
          es: Desarrollo de la curva,
          fr: Développement de l’arc,
          de: Bogenlänge,
          pt: Desenvolvimento da curva}
    formula: R * Delta
    unit: m
    tolerance: 1 cm
    hint:
      en: An arc is its radius times its angle in radians.
      it: Un arco è il raggio per l’angolo in radianti.
      es: Un arco mide su radio por su ángulo en radianes.
      fr: Un arc vaut son rayon fois son angle en radians.
      de: Ein Bogen ist Radius mal Winkel im Bogenmaß.
      pt: Um arco mede o raio vezes o ângulo em radianos.
    mistakes:
      - formula: 2 * R * sin(Delta / 2)
        hint:
          en: That is the long chord, not the arc.
          it: Questa è la corda, non l’arco.
          es: Esa es la cuerda, no el arco.
          fr: C’est la corde, pas l’arc.
          de: Das ist die Sehne, nicht der Bogen.
          pt: Essa é a corda, não o arco.
  B:
    ask: {en: External distance from $V$ to the curve, it: Bisettrice da $V$ alla curva,
          es: 'Externa, de $V$ a la curva',
          fr: 'Contre-flèche, de $V$ à l’arc',
          de: Scheitelabstand von $V$ zum Bogen,
          pt: Afastamento de $V$ à curva}
    formula: R / cos(Delta / 2) - R
    also: [T * tan(Delta / 4), sqrt(R^2 + T^2) - R]
    unit: m
    tolerance: 1 cm
    hint:
      en: Find the distance from the centre to $V$ first.
      it: Calcola prima la distanza tra il centro e $V$.
      es: Calcula primero la distancia del centro a $V$.
      fr: Calculez d’abord la distance du centre à $V$.
      de: Berechnen Sie zuerst den Abstand vom Mittelpunkt zu $V$.
      pt: Calcule primeiro a distância do centro a $V$.
    mistakes:
      - formula: R - R * cos(Delta / 2)
        hint:
          en: That is the middle ordinate, from the chord to the curve.
          it: Questa è la freccia, tra la corda e la curva.
          es: Esa es la flecha, de la cuerda a la curva.
          fr: C’est la flèche, de la corde à l’arc.
          de: Das ist die Pfeilhöhe, von der Sehne zum Bogen.
          pt: Essa é a flecha, da corda à curva.
  PC:
    ask: {en: Station of $T_1$, it: Progressiva di $T_1$,
          es: Progresiva de $T_1$,
          fr: Abscisse de $T_1$,
          de: Station von $T_1$,
          pt: Progressiva de $T_1$}
    symbol: s_{T1}
    kind: station
    formula: PI - T
    unit: m
    tolerance: 1 cm
    hint:
      en: Go back from $V$ along the straight.
      it: Torna indietro da $V$ lungo il rettifilo.
      es: Retrocede desde $V$ por la recta.
      fr: Reculez depuis $V$ le long de l’alignement.
      de: Gehen Sie von $V$ auf der Geraden zurück.
      pt: Recue a partir de $V$ pela tangente.
  PT:
    ask: {en: Station of $T_2$, it: Progressiva di $T_2$,
          es: Progresiva de $T_2$,
          fr: Abscisse de $T_2$,
          de: Station von $T_2$,
          pt: Progressiva de $T_2$}
    symbol: s_{T2}
    kind: station
    formula: PC + L
    also: [PI - T + L]
    unit: m
    tolerance: 1 cm
    hint:
      en: Stations run along the road as it is built.
      it: Le progressive si contano lungo l’asse della strada.
      es: Las progresivas siguen la carretera tal como se construye.
      fr: Les abscisses suivent la route telle qu’elle est construite.
      de: Die Stationierung folgt der Straße, wie sie gebaut wird.
      pt: As progressivas seguem a estrada tal como é construída.
    explain:
      en: The road follows the curve, which is shorter than the two tangents.
      it: La strada segue la curva, che è più corta delle due tangenti.
      es: La carretera sigue la curva, que es más corta que las dos tangentes.
      fr: La route suit l’arc, qui est plus court que les deux tangentes.
      de: Die Straße folgt dem Bogen, der kürzer ist als die beiden Tangenten.
      pt: A estrada segue a curva, que é mais curta que as duas tangentes.
    mistakes:
      - formula: PI + T
        hint:
          en: The road does not pass through $V$. Add the curve’s length to the station of $T_1$.
          it: La strada non passa per $V$. Somma lo sviluppo alla progressiva di $T_1$.
          es: La carretera no pasa por $V$. Suma el desarrollo de la curva a la progresiva de $T_1$.
          fr: La route ne passe pas par $V$. Ajoutez le développement de l’arc à l’abscisse de $T_1$.
          de: Die Straße führt nicht durch $V$. Addieren Sie die Bogenlänge zur Station von $T_1$.
          pt: A estrada não passa por $V$. Some o desenvolvimento da curva à progressiva de $T_1$.
  s_1:
    kind: station
    formula: c * ceil(PC / c)
    unit: m
    decimals: 3
    explain:
      en: The first peg is at the first round station after $T_1$.
      it: Il primo picchetto è alla prima progressiva tonda dopo $T_1$.
      es: La primera estaca está en la primera progresiva redonda después de $T_1$.
      fr: Le premier piquet est à la première abscisse ronde après $T_1$.
      de: Der erste Pflock steht an der ersten runden Station nach $T_1$.
      pt: O primeiro piquete fica na primeira progressiva inteira depois de $T_1$.
  delta:
    ask:
      en: Angles at $T_1$ from the tangent to the first three pegs
      it: Angoli in $T_1$ tra la tangente e i primi tre picchetti
      es: Ángulos en $T_1$ desde la tangente a las tres primeras estacas
      fr: Angles en $T_1$ entre la tangente et les trois premiers piquets
      de: Winkel in $T_1$ von der Tangente zu den ersten drei Pflöcken
      pt: Deflexões em $T_1$ da tangente aos três primeiros piquetes
    kind: angle
    formula: (s_1 + c * [0, 1, 2] - PC) / (2 * R)
    also:
      - join(0, delta[:2]) + [s_1 - PC, c, c] / (2 * R)
    tolerance: 6″
    decimals: 0
    points: 3
    hint:
      en: The angle between a tangent and a chord is half the angle at the centre.
      it: L’angolo tra tangente e corda è metà dell’angolo al centro.
      es: El ángulo entre una tangente y una cuerda es la mitad del ángulo central.
      fr: L’angle entre une tangente et une corde est la moitié de l’angle au centre.
      de: Der Sehnentangentenwinkel ist halb so groß wie der Zentriwinkel.
      pt: O ângulo entre uma tangente e uma corda é metade do ângulo central.
    mistakes:
      - formula: (s_1 + c * [0, 1, 2] - PC) / R
        hint:
          en: That is the angle at the centre. At $T_1$ it is half as large.
          it: Questo è l’angolo al centro. Quello in $T_1$ ne è la metà.
          es: Ese es el ángulo central. En $T_1$ vale la mitad.
          fr: C’est l’angle au centre. En $T_1$, il vaut la moitié.
          de: Das ist der Zentriwinkel. In $T_1$ ist der Winkel halb so groß.
          pt: Esse é o ângulo central. Em $T_1$ vale a metade.
      - formula: c * [1, 2, 3] / (2 * R)
        hint:
          en: The first arc is shorter than the others, since $T_1$ is not at a round station.
          it: Il primo arco è più corto degli altri, perché $T_1$ non è a una progressiva tonda.
          es: El primer arco es más corto que los demás, porque $T_1$ no está en una progresiva redonda.
          fr: Le premier arc est plus court que les autres, car $T_1$ n’est pas à une abscisse ronde.
          de: Der erste Bogen ist kürzer als die anderen, da $T_1$ nicht auf einer runden Station liegt.
          pt: O primeiro arco é mais curto que os outros, pois $T_1$ não está numa progressiva inteira.

examples:
  - source: A published solution for an 8° curve (Scribd document 338936993), with its feet read as metres
    given: {R: 716.2, Delta: 25°30′, PI: 1250}
    expect: {T: 162.06, L: 318.75, PC: 1087.94, PT: 1406.69}
