title: {en: Vertical curve, it: Raccordo verticale parabolico,
        es: Acuerdo vertical,
        fr: Raccordement parabolique,
        de: Ausrundung im Höhenplan,
        pt: Curva vertical}

given:
  PVI: {kind: station, symbol: s_V, range: [1200, 6800], step: 10, unit: m}
  H_V: {range: [80, 600], step: 0.01, unit: m}
  sense: {choose: [-1, 1], hidden: true}
  slope: {count: 2, range: [1.2, 5.5], step: 0.1, hidden: true}
  g1: {formula: "sense * slope[1]", unit: "%", decimals: 1}
  g2: {formula: "-sense * slope[2]", unit: "%", decimals: 1}
  L: {range: [150, 450], step: 25, unit: m}
  s:
    kind: station
    formula: PVI - L / 2 + L * seq(4) / 5
    unit: m
    decimals: 0
    heading: {en: Station, it: Progressiva, es: Progresiva, fr: Abscisse, de: Station, pt: Progressiva}

require:
  - abs(g1 + g2) > 0.35

assume:
  - that: g1 * g2 < 0
    otherwise:
      en: The grades must have opposite signs, or the curve has no level point.
      it: Le pendenze devono avere segno opposto, altrimenti il raccordo non ha un punto a tangente orizzontale.
      es: Las pendientes deben tener signos opuestos; si no, la curva no tiene punto de tangente horizontal.
      fr: Les déclivités doivent être de signes opposés, sinon la courbe n’a pas de tangente horizontale.
      de: Die Längsneigungen müssen verschiedene Vorzeichen haben, sonst hat die Ausrundung keinen Scheitel.
      pt: As rampas devem ter sinais opostos, senão a curva não tem ponto de tangente horizontal.

statement:
  en: |
    A grade of $g_1$ = {{ g1 }} meets one of $g_2$ = {{ g2 }} at $V$, at station {{ PVI }} and height
    $H_V$ = {{ H_V }}. A parabola joins them. It is $L$ = {{ L }} long, measured horizontally, with
    half on each side of $V$. Pegs are needed at these stations.

    {{ table("Peg", s, across=true) }}
  it: |
    Due livellette di pendenza $g_1$ = {{ g1 }} e $g_2$ = {{ g2 }} si incontrano nel vertice $V$, alla
    progressiva {{ PVI }} e a quota $H_V$ = {{ H_V }}. Le raccorda una parabola lunga $L$ = {{ L }} in
    orizzontale, metà prima e metà dopo $V$. Servono i picchetti alle progressive seguenti.

    {{ table("Picchetto", s, across=true) }}
  es: |
    Una rasante de pendiente $g_1$ = {{ g1 }} corta a otra de $g_2$ = {{ g2 }} en $V$, en la
    progresiva {{ PVI }} y a la cota $H_V$ = {{ H_V }}. Las une una parábola. Mide $L$ = {{ L }} en
    horizontal, con la mitad a cada lado de $V$. Hacen falta estacas en estas progresivas.

    {{ table("Estaca", s, across=true) }}
  fr: |
    Une déclivité $g_1$ = {{ g1 }} rencontre une déclivité $g_2$ = {{ g2 }} en $V$, à l’abscisse
    {{ PVI }} et à l’altitude $H_V$ = {{ H_V }}. Une parabole les raccorde. Elle mesure $L$ = {{ L }}
    à l’horizontale, dont la moitié de chaque côté de $V$. Il faut des piquets à ces abscisses.

    {{ table("Piquet", s, across=true) }}
  de: |
    Die Längsneigungen $g_1$ = {{ g1 }} und $g_2$ = {{ g2 }} treffen sich in $V$, bei Station
    {{ PVI }} und in der Höhe $H_V$ = {{ H_V }}. Eine Parabel verbindet sie. Sie ist waagerecht
    gemessen $L$ = {{ L }} lang, je zur Hälfte beiderseits von $V$. An diesen Stationen werden Pflöcke
    gebraucht.

    {{ table("Pflock", s, across=true) }}
  pt: |
    Uma rampa de $g_1$ = {{ g1 }} encontra outra de $g_2$ = {{ g2 }} em $V$, na progressiva {{ PVI }}
    e na cota $H_V$ = {{ H_V }}. Uma parábola as concorda. Ela mede $L$ = {{ L }} na horizontal, com
    metade de cada lado de $V$. São necessários piquetes nestas progressivas.

    {{ table("Piquete", s, across=true) }}

figures:
  profile:
    description:
      en: The two grades, the parabola and the pegs.
      it: Le due livellette, la parabola e i picchetti.
      es: Las dos rasantes, la parábola y las estacas.
      fr: Les deux déclivités, la parabole et les piquets.
      de: Die beiden Tangenten, die Parabel und die Pflöcke.
      pt: As duas rampas, a parábola e os piquetes.
    height: 55 mm
    x: {title: {en: Station, it: Progressiva,
                es: Progresiva,
                fr: Abscisse,
                de: Station,
                pt: Progressiva}, unit: m}
    y: {title: {en: Height, it: Quota, es: Cota, fr: Altitude, de: Höhe, pt: Cota}, unit: m}
    plot:
      - {line: ["[s_0, PVI, s_0 + L]", "[H_0, H_V, H_V + g2 * L / 200]"], style: dashed}
      - {curve: H_0 + g1 / 100 * (u - s_0) + a * (u - s_0)^2, of: u, from: s_0, to: s_0 + L}
      - {scatter: [s, H]}

steps:
  shape:
    ask: {en: "Is the curve a crest or a sag?", it: "Il raccordo è un dosso o una sacca?",
          es: '¿El acuerdo es convexo o cóncavo?',
          fr: 'Le raccordement est-il saillant ou rentrant ?',
          de: 'Ist die Ausrundung eine Kuppe oder eine Wanne?',
          pt: 'A curva é convexa ou côncava?'}
    word:
      - text: {en: crest, it: dosso, es: convexo, fr: saillant, de: Kuppe, pt: convexa}
        or: [{en: summit, it: convesso,
              es: convexa, fr: sommet, de: eine Kuppe, pt: em crista},
             {en: crest curve, it: raccordo convesso,
              es: acuerdo convexo, fr: angle saillant, de: Kuppenausrundung, pt: curva convexa}]
        correct: g2 < g1
        hint: &grades
          en: Does the road first climb and then fall, or the other way round?
          it: La strada prima sale e poi scende, o il contrario?
          es: ¿La carretera primero sube y luego baja, o al revés?
          fr: La route monte-t-elle puis descend-elle, ou l’inverse ?
          de: Steigt die Straße erst und fällt dann, oder umgekehrt?
          pt: A estrada primeiro sobe e depois desce, ou o contrário?
      - text: {en: sag, it: sacca, es: cóncavo, fr: rentrant, de: Wanne, pt: côncava}
        or: [{en: valley, it: concavo,
              es: vaguada, fr: creux, de: eine Wanne, pt: depressão},
             {en: sag curve, it: raccordo concavo,
              es: acuerdo cóncavo, fr: angle rentrant, de: Wannenausrundung, pt: curva côncava}]
        correct: g2 > g1
        hint: *grades
    points: 0.5
    hint: *grades
  s_0: {kind: station, formula: PVI - L / 2, unit: m, decimals: 1}
  H_0:
    ask: {en: Height at the start of the curve, it: Quota di inizio del raccordo,
          es: Cota del inicio del acuerdo,
          fr: Altitude au début du raccordement,
          de: Höhe am Ausrundungsanfang,
          pt: Cota do início da curva}
    formula: H_V - g1 / 100 * L / 2
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: Go back from $V$ along the first grade.
      it: Torna indietro da $V$ lungo la prima livelletta.
      es: Retrocede desde $V$ por la primera rasante.
      fr: Reculez depuis $V$ le long de la première déclivité.
      de: Gehen Sie von $V$ auf der ersten Tangente zurück.
      pt: Recue a partir de $V$ pela primeira rampa.
    mistakes:
      - formula: H_V + g1 / 100 * L / 2
        hint:
          en: The start lies before $V$, so the grade counts backwards.
          it: L’inizio precede $V$, quindi la pendenza va percorsa all’indietro.
          es: El inicio está antes de $V$, así que la pendiente cuenta hacia atrás.
          fr: 'Le début est avant $V$ : la déclivité se compte à rebours.'
          de: Der Anfang liegt vor $V$, die Neigung zählt also rückwärts.
          pt: O início fica antes de $V$, logo a rampa conta para trás.
      - formula: H_V - g1 / 100 * L
        hint:
          en: Only half of the curve lies before $V$.
          it: Solo metà del raccordo precede $V$.
          es: Solo la mitad del acuerdo está antes de $V$.
          fr: Seule la moitié du raccordement est avant $V$.
          de: Nur die halbe Ausrundung liegt vor $V$.
          pt: Só metade da curva fica antes de $V$.
  a:
    formula: (g2 - g1) / (200 * L)
    unit: 1/m
    digits: 6
    explain:
      en: At a distance $x$ from its start, the parabola lies $a x^2$ above the first grade. Its slope must change from $g_1$ to $g_2$ over $L$.
      it: A distanza $x$ dall’inizio, la parabola si scosta di $a x^2$ dalla prima livelletta. Lungo $L$ la sua pendenza deve passare da $g_1$ a $g_2$.
      es: A una distancia $x$ de su inicio, la parábola queda $a x^2$ por encima de la primera rasante. Su pendiente debe pasar de $g_1$ a $g_2$ a lo largo de $L$.
      fr: À une distance $x$ de son début, la parabole est à $a x^2$ au-dessus de la première déclivité. Sa pente doit passer de $g_1$ à $g_2$ sur $L$.
      de: Im Abstand $x$ vom Anfang liegt die Parabel um $a x^2$ über der ersten Tangente. Ihre Neigung muss von $g_1$ auf $g_2$ übergehen, und zwar auf der Länge $L$.
      pt: A uma distância $x$ do início, a parábola fica $a x^2$ acima da primeira rampa. A sua inclinação deve passar de $g_1$ a $g_2$ ao longo de $L$.
    mistakes:
      - formula: (g2 - g1) / (100 * L)
        hint:
          en: The offset from the grade is $(g_2 - g_1) x^2 / 2L$. The 2 is missing.
          it: Lo scostamento dalla livelletta è $(g_2 - g_1) x^2 / 2L$. Manca il 2.
          es: La ordenada respecto a la rasante es $(g_2 - g_1) x^2 / 2L$. Falta el 2.
          fr: L’écart à la déclivité est $(g_2 - g_1) x^2 / 2L$. Il manque le 2.
          de: Der Abstand von der Tangente ist $(g_2 - g_1) x^2 / 2L$. Die 2 fehlt.
          pt: A ordenada em relação à rampa é $(g_2 - g_1) x^2 / 2L$. Falta o 2.
  x: {formula: s - s_0, unit: m, decimals: 1}
  H:
    ask: {en: Heights of the pegs, it: Quote dei picchetti,
          es: Cotas de las estacas,
          fr: Altitudes des piquets,
          de: Höhen der Pflöcke,
          pt: Cotas dos piquetes}
    formula: H_0 + g1 / 100 * x + a * x^2
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 2
    hint:
      en: Take the height on the first grade, and add the parabola’s offset.
      it: Calcola la quota sulla prima livelletta e somma lo scostamento della parabola.
      es: Toma la cota en la primera rasante y suma la ordenada de la parábola.
      fr: Prenez l’altitude sur la première déclivité et ajoutez l’écart de la parabole.
      de: Nehmen Sie die Höhe auf der ersten Tangente und addieren Sie den Abstand der Parabel.
      pt: Tome a cota na primeira rampa e some a ordenada da parábola.
    explain:
      en: The height on the first grade, plus the offset. ![](profile)
      it: La quota sulla prima livelletta, più lo scostamento. ![](profile)
      es: La cota en la primera rasante, más la ordenada. ![](profile)
      fr: L’altitude sur la première déclivité, plus l’écart. ![](profile)
      de: Die Höhe auf der ersten Tangente plus der Abstand. ![](profile)
      pt: A cota na primeira rampa, mais a ordenada. ![](profile)
    mistakes:
      - formula: H_0 + g1 / 100 * x
        hint:
          en: That is the height on the first grade, not on the curve.
          it: Questa è la quota sulla prima livelletta, non sul raccordo.
          es: Esa es la cota en la primera rasante, no en el acuerdo.
          fr: C’est l’altitude sur la première déclivité, pas sur la courbe.
          de: Das ist die Höhe auf der ersten Tangente, nicht auf der Ausrundung.
          pt: Essa é a cota na primeira rampa, não na curva.
  s_m:
    ask: {en: Station of the level point, it: Progressiva del punto a tangente orizzontale,
          es: Progresiva del punto de tangente horizontal,
          fr: Abscisse du point à tangente horizontale,
          de: Station des Scheitelpunkts,
          pt: Progressiva do ponto de tangente horizontal}
    kind: station
    formula: s_0 + g1 * L / (g1 - g2)
    unit: m
    tolerance: 5 cm
    decimals: 2
    hint:
      en: The slope changes evenly along the curve. Where is it zero?
      it: La pendenza varia linearmente lungo il raccordo. Dove si annulla?
      es: La pendiente cambia uniformemente a lo largo del acuerdo. ¿Dónde se anula?
      fr: La pente varie uniformément le long de la courbe. Où s’annule-t-elle ?
      de: Die Neigung ändert sich entlang der Ausrundung gleichmäßig. Wo ist sie null?
      pt: A inclinação varia uniformemente ao longo da curva. Onde ela se anula?
    explain:
      en: It is the highest point of a crest, or the lowest of a sag.
      it: È il punto più alto di un dosso, o il più basso di una sacca.
      es: Es el punto más alto de un acuerdo convexo, o el más bajo de uno cóncavo.
      fr: C’est le point haut d’un raccordement saillant, ou le point bas d’un raccordement rentrant.
      de: Er ist der höchste Punkt einer Kuppe oder der tiefste einer Wanne.
      pt: É o ponto mais alto de uma curva convexa, ou o mais baixo de uma côncava.
    mistakes:
      - formula: PVI
        hint:
          en: It lies at $V$ only if the two grades are equally steep.
          it: Cade in $V$ solo se le due pendenze sono uguali in valore assoluto.
          es: Solo está en $V$ si las dos pendientes tienen el mismo valor absoluto.
          fr: Il n’est en $V$ que si les deux déclivités sont aussi fortes l’une que l’autre.
          de: Er liegt nur dann bei $V$, wenn beide Neigungen gleich steil sind.
          pt: Só fica em $V$ se as duas rampas forem igualmente íngremes.
  H_m:
    ask: {en: Height of the level point, it: Quota del punto a tangente orizzontale,
          es: Cota del punto de tangente horizontal,
          fr: Altitude du point à tangente horizontale,
          de: Höhe des Scheitelpunkts,
          pt: Cota do ponto de tangente horizontal}
    formula: H_0 + g1 / 100 * (s_m - s_0) + a * (s_m - s_0)^2
    also:
      - H_0 + g1^2 * L / (200 * (g1 - g2))
      - H_0 + g1 / 200 * (s_m - s_0)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: Put its distance from the start into the parabola.
      it: Sostituisci nella parabola la sua distanza dall’inizio.
      es: Sustituye en la parábola su distancia al inicio.
      fr: Reportez dans la parabole sa distance au début.
      de: Setzen Sie seinen Abstand vom Anfang in die Parabel ein.
      pt: Substitua na parábola a distância dele ao início.

examples:
  - source: Jerry Mahun, Open Access Surveying Library, vertical curves, problem 2, with its feet read as metres
    given: {PVI: 5650, H_V: 1325, g1: 5, g2: -3.5, L: 500}
    expect: {H_0: 1312.50, H: [1316.65, 1319.10, 1319.85, 1318.90]}
