title: {en: A block on an inclined plane, it: Un blocco su un piano inclinato,
        es: Un bloque en un plano inclinado,
        fr: Un bloc sur un plan incliné,
        de: Ein Block auf der schiefen Ebene,
        pt: Um bloco num plano inclinado}

given:
  m: {range: [2, 40], step: 0.1, unit: kg}
  theta: {kind: angle, notation: degrees, range: [22°, 41°], step: 0.5°}
  mu: {range: [0.12, 0.45], step: 0.01}
  L: {range: [1.5, 15], step: 0.1, unit: m}
  g: {value: 9.81, unit: m/s²}

require:
  - a > 0.8

assume:
  - that: a > 0
    otherwise:
      en: Friction holds the block, so it does not slide.
      it: L’attrito trattiene il blocco, che non scivola.
      es: El rozamiento retiene el bloque, así que no desliza.
      fr: 'Le frottement retient le bloc : il ne glisse pas.'
      de: Die Reibung hält den Block, er gleitet also nicht.
      pt: O atrito segura o bloco, que não desliza.

statement:
  en: |
    A block of mass $m$ = {{ m }} starts from rest and slides a distance $L$ = {{ L }} down a plane
    inclined at $\vartheta$ = {{ theta }} to the horizontal. The coefficient of kinetic friction is
    $\mu$ = {{ mu }}. Take $g$ = {{ g }}.
  it: |
    Un blocco di massa $m$ = {{ m }} parte da fermo e scivola per un tratto $L$ = {{ L }} lungo un
    piano inclinato di $\vartheta$ = {{ theta }} sull’orizzontale. Il coefficiente di attrito dinamico
    è $\mu$ = {{ mu }}. Assumere $g$ = {{ g }}.
  es: |
    Un bloque de masa $m$ = {{ m }} parte del reposo y desliza una distancia $L$ = {{ L }} por un
    plano inclinado $\vartheta$ = {{ theta }} respecto a la horizontal. El coeficiente de rozamiento
    cinético es $\mu$ = {{ mu }}. Toma $g$ = {{ g }}.
  fr: |
    Un bloc de masse $m$ = {{ m }} part du repos et glisse sur une distance $L$ = {{ L }} le long d’un
    plan incliné de $\vartheta$ = {{ theta }} sur l’horizontale. Le coefficient de frottement
    dynamique est $\mu$ = {{ mu }}. Prenez $g$ = {{ g }}.
  de: |
    Ein Block der Masse $m$ = {{ m }} gleitet aus der Ruhe die Strecke $L$ = {{ L }} eine Ebene hinab,
    die um $\vartheta$ = {{ theta }} gegen die Horizontale geneigt ist. Die Gleitreibungszahl ist
    $\mu$ = {{ mu }}. Rechnen Sie mit $g$ = {{ g }}.
  pt: |
    Um bloco de massa $m$ = {{ m }} parte do repouso e desliza uma distância $L$ = {{ L }} por um
    plano inclinado de $\vartheta$ = {{ theta }} em relação à horizontal. O coeficiente de atrito
    cinético é $\mu$ = {{ mu }}. Adote $g$ = {{ g }}.

figure:
  description:
    en: A block near the top of a slope of length L and angle ϑ.
    it: Un blocco in cima a un piano di lunghezza L, inclinato dell’angolo ϑ.
    es: Un bloque cerca de lo alto de una rampa de longitud L y ángulo ϑ.
    fr: Un bloc près du haut d’une pente de longueur L et d’angle ϑ.
    de: Ein Block oben auf einer schiefen Ebene der Länge L mit dem Winkel ϑ.
    pt: Um bloco perto do topo de uma rampa de comprimento L e ângulo ϑ.
  let:
    c: cos(theta)
    s: sin(theta)
  draw:
    - {line: [[0, 0], [c, 0], [c, s], [0, 0]]}
    - line:
        - [0.75 * c, 0.75 * s]
        - [0.75 * c - 0.15 * s, 0.75 * s + 0.15 * c]
        - [0.95 * c - 0.15 * s, 0.95 * s + 0.15 * c]
        - [0.95 * c, 0.95 * s]
        - [0.75 * c, 0.75 * s]
      style: accent
    - {at: [0.85 * c - 0.075 * s, 0.85 * s + 0.075 * c], label: m}
    - {line: [[0.75 * c - 0.075 * s, 0.75 * s + 0.075 * c], [-0.075 * s, 0.075 * c]], style: dashed, arrow: true}
    - {at: [0.38 * c - 0.075 * s, 0.38 * s + 0.075 * c], label: L, side: 90° + theta}
    - {arc: [0, 0], radius: 0.26, to: theta, style: thin, label: ϑ}

steps:
  F_n:
    ask: {en: Normal force, it: Reazione normale del piano,
          es: Fuerza normal,
          fr: Réaction normale,
          de: Normalkraft,
          pt: Força normal}
    formula: m * g * cos(theta)
    unit: N
    tolerance: 0.5%
    hint:
      en: Split the weight along the plane and across it.
      it: Scomponi il peso lungo il piano e perpendicolarmente ad esso.
      es: Descompón el peso a lo largo del plano y perpendicularmente a él.
      fr: Décomposez le poids parallèlement et perpendiculairement au plan.
      de: Zerlegen Sie die Gewichtskraft parallel und senkrecht zur Ebene.
      pt: Decomponha o peso ao longo do plano e perpendicularmente a ele.
    explain:
      en: The plane balances the part of the weight that presses on it.
      it: Il piano equilibra la componente del peso che preme su di esso.
      es: El plano equilibra la parte del peso que presiona sobre él.
      fr: Le plan équilibre la part du poids qui appuie sur lui.
      de: Die Ebene gleicht den Teil der Gewichtskraft aus, der auf sie drückt.
      pt: O plano equilibra a parte do peso que o pressiona.
    mistakes:
      - formula: m * g
        hint:
          en: That is the whole weight; only part of it presses on the plane.
          it: Questo è l’intero peso; solo una parte preme sul piano.
          es: Ese es todo el peso; solo una parte presiona sobre el plano.
          fr: C’est le poids entier ; une partie seulement appuie sur le plan.
          de: Das ist die ganze Gewichtskraft; nur ein Teil drückt auf die Ebene.
          pt: Esse é o peso inteiro; só uma parte pressiona o plano.
      - formula: m * g * sin(theta)
        hint:
          en: That is the component along the plane.
          it: Questa è la componente lungo il piano.
          es: Esa es la componente a lo largo del plano.
          fr: C’est la composante parallèle au plan.
          de: Das ist die Hangabtriebskraft.
          pt: Essa é a componente ao longo do plano.
  F_f:
    ask: {en: Magnitude of the friction force, it: Modulo della forza di attrito,
          es: Módulo de la fuerza de rozamiento,
          fr: Norme de la force de frottement,
          de: Betrag der Reibungskraft,
          pt: Módulo da força de atrito}
    symbol: F_{\mu}
    formula: mu * F_n
    unit: N
    tolerance: 0.5%
    hint:
      en: It is proportional to the normal force.
      it: È proporzionale alla reazione normale.
      es: Es proporcional a la fuerza normal.
      fr: Elle est proportionnelle à la réaction normale.
      de: Sie ist proportional zur Normalkraft.
      pt: É proporcional à força normal.
    mistakes:
      - formula: mu * m * g
        hint:
          en: Friction follows the normal force, not the weight.
          it: L’attrito dipende dalla reazione normale, non dal peso.
          es: El rozamiento depende de la fuerza normal, no del peso.
          fr: Le frottement dépend de la réaction normale, pas du poids.
          de: Die Reibung richtet sich nach der Normalkraft, nicht nach der Gewichtskraft.
          pt: O atrito depende da força normal, não do peso.
  a:
    ask: {en: Acceleration down the plane, it: Accelerazione lungo il piano,
          es: Aceleración plano abajo,
          fr: Accélération vers le bas du plan,
          de: Beschleunigung hangabwärts,
          pt: Aceleração plano abaixo}
    formula: g * sin(theta) - F_f / m
    also:
      - g * sin(theta) - mu * F_n / m
    unit: m/s²
    tolerance: 0.5%
    hint:
      en: Apply Newton’s second law along the plane.
      it: Applica il secondo principio della dinamica lungo il piano.
      es: Aplica la segunda ley de Newton a lo largo del plano.
      fr: Appliquez la deuxième loi de Newton le long du plan.
      de: Wenden Sie das zweite Newtonsche Gesetz entlang der Ebene an.
      pt: Aplique a segunda lei de Newton ao longo do plano.
    explain:
      en: The weight pulls the block down the plane, and friction holds it back.
      it: Il peso spinge il blocco lungo il piano e l’attrito lo frena.
      es: El peso tira del bloque plano abajo, y el rozamiento lo frena.
      fr: Le poids entraîne le bloc vers le bas, et le frottement le retient.
      de: Die Gewichtskraft zieht den Block hangabwärts, die Reibung bremst ihn.
      pt: O peso puxa o bloco plano abaixo, e o atrito o freia.
    mistakes:
      - formula: g * sin(theta)
        hint: {en: Friction is left out., it: Manca l’attrito.,
               es: Falta el rozamiento.,
               fr: Il manque le frottement.,
               de: Die Reibung fehlt.,
               pt: Falta o atrito.}
      - formula: g * sin(theta) + F_f / m
        hint:
          en: Friction opposes the motion, so it is subtracted.
          it: L’attrito si oppone al moto, quindi va sottratto.
          es: El rozamiento se opone al movimiento, así que se resta.
          fr: 'Le frottement s’oppose au mouvement : il se retranche.'
          de: Die Reibung wirkt gegen die Bewegung und wird daher abgezogen.
          pt: O atrito se opõe ao movimento, por isso é subtraído.
  v:
    ask: {en: Speed at the end, it: Velocità finale,
          es: Velocidad final,
          fr: Vitesse finale,
          de: Endgeschwindigkeit,
          pt: Velocidade final}
    formula: sqrt(2 * a * L)
    unit: m/s
    tolerance: 0.5%
    hint:
      en: The acceleration is constant, and the block starts from rest.
      it: L’accelerazione è costante e il blocco parte da fermo.
      es: La aceleración es constante, y el bloque parte del reposo.
      fr: L’accélération est constante, et le bloc part du repos.
      de: Die Beschleunigung ist konstant, und der Block startet aus der Ruhe.
      pt: A aceleração é constante, e o bloco parte do repouso.
    explain:
      en: From rest, with constant acceleration, $v^2 = 2aL$.
      it: Nel moto uniformemente accelerato con partenza da fermo, $v^2 = 2aL$.
      es: Desde el reposo y con aceleración constante, $v^2 = 2aL$.
      fr: Depuis le repos, à accélération constante, $v^2 = 2aL$.
      de: Aus der Ruhe gilt bei konstanter Beschleunigung $v^2 = 2aL$.
      pt: A partir do repouso, com aceleração constante, $v^2 = 2aL$.
    mistakes:
      - formula: sqrt(a * L)
        hint: {en: The factor 2 is missing., it: Manca il fattore 2.,
               es: Falta el factor 2.,
               fr: Il manque le facteur 2.,
               de: Der Faktor 2 fehlt.,
               pt: Falta o fator 2.}
      - formula: sqrt(2 * g * L * sin(theta))
        hint:
          en: Friction dissipates part of the energy.
          it: L’attrito dissipa una parte dell’energia.
          es: El rozamiento disipa parte de la energía.
          fr: Le frottement dissipe une partie de l’énergie.
          de: Durch Reibung geht ein Teil der mechanischen Energie verloren.
          pt: O atrito dissipa parte da energia.
  heavier:
    ask:
      en: With twice the mass, the final speed would be…
      it: Con una massa doppia, la velocità finale sarebbe…
      es: Con el doble de masa, la velocidad final sería…
      fr: Avec une masse double, la vitesse finale serait…
      de: Bei doppelter Masse wäre die Endgeschwindigkeit …
      pt: Com o dobro da massa, a velocidade final seria…
    options:
      - text: {en: the same, it: la stessa, es: la misma, fr: la même, de: gleich, pt: a mesma}
        correct: true
      - text: {en: higher, it: maggiore, es: mayor, fr: plus grande, de: größer, pt: maior}
        hint:
          en: The force doubles, but so does the mass that it must move.
          it: La forza raddoppia, ma raddoppia anche la massa da muovere.
          es: La fuerza se duplica, pero también la masa que debe mover.
          fr: La force double, mais la masse à déplacer aussi.
          de: Die Kraft verdoppelt sich, aber auch die zu bewegende Masse.
          pt: A força dobra, mas a massa a mover também.
      - text: {en: lower, it: minore, es: menor, fr: plus petite, de: kleiner, pt: menor}
        hint:
          en: Friction doubles, but so does the weight.
          it: L’attrito raddoppia, ma raddoppia anche il peso.
          es: El rozamiento se duplica, pero también el peso.
          fr: Le frottement double, mais le poids aussi.
          de: Die Reibung verdoppelt sich, aber auch die Gewichtskraft.
          pt: O atrito dobra, mas o peso também.
    hint:
      en: Write the acceleration in symbols.
      it: Scrivi l’accelerazione in forma letterale.
      es: Escribe la aceleración con símbolos.
      fr: Écrivez l’accélération sous forme littérale.
      de: Schreiben Sie die Beschleunigung als Formel.
      pt: Escreva a aceleração na forma literal.
    explain:
      en: The mass cancels, leaving $a = g(\sin\vartheta - \mu\cos\vartheta)$.
      it: La massa si semplifica e resta $a = g(\sin\vartheta - \mu\cos\vartheta)$.
      es: La masa se cancela, y queda $a = g(\sin\vartheta - \mu\cos\vartheta)$.
      fr: La masse se simplifie, et il reste $a = g(\sin\vartheta - \mu\cos\vartheta)$.
      de: Die Masse kürzt sich heraus, es bleibt $a = g(\sin\vartheta - \mu\cos\vartheta)$.
      pt: A massa se cancela, e resta $a = g(\sin\vartheta - \mu\cos\vartheta)$.

examples:
  - source: The balance of work and energy, computed with the Pint units library
    given: {m: 12, theta: 30°, mu: 0.25, L: 5}
    expect: {F_n: 101.95, F_f: 25.49, a: 2.781, v: 5.274}
