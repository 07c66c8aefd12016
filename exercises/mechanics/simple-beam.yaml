title: {en: Simply supported beam, it: Trave appoggiata,
        es: Viga biapoyada,
        fr: Poutre sur deux appuis,
        de: Einfeldträger,
        pt: Viga biapoiada}

given:
  material:
    rows:
      - {name: {en: S235 steel, it: acciaio S235,
                es: acero S235,
                fr: acier S235,
                de: Stahl S235,
                pt: aço S235}, allowed: 160 MPa}
      - {name: {en: S355 steel, it: acciaio S355,
                es: acero S355,
                fr: acier S355,
                de: Stahl S355,
                pt: aço S355}, allowed: 240 MPa}
      - {name: {en: glued laminated timber, it: legno lamellare,
                es: madera laminada encolada,
                fr: bois lamellé-collé,
                de: Brettschichtholz,
                pt: madeira laminada colada}, allowed: 11 MPa}
    columns: {allowed: {symbol: '\sigma_{\mathrm{adm}}'}}
  L: {range: [4.0, 9.0], step: 0.1, unit: m}
  share: {range: [0.25, 0.42], step: 0.01, hidden: true}
  a: {formula: share * L, unit: m, decimals: 1}
  F: {range: [15, 60], unit: kN}
  q: {range: [1.5, 8.0], step: 0.5, unit: kN/m}

require:
  # The shear changes sign under the force, or else clearly beyond it.
  - abs(R_A - q * a - F) > 0.5
  - abs(R_A - F) > 0.2 and abs(R_B - F) > 0.2

assume:
  - that: 0 < a <= L / 2 and q > 0
    otherwise:
      en: The force must stand on the left half of the beam, and q must be positive.
      it: La forza deve agire sulla metà sinistra della trave, e q deve essere positivo.
      es: La fuerza debe actuar en la mitad izquierda de la viga, y q debe ser positiva.
      fr: La force doit agir sur la moitié gauche de la poutre, et q doit être positive.
      de: Die Kraft muss auf der linken Trägerhälfte stehen, und q muss positiv sein.
      pt: A força deve atuar na metade esquerda da viga, e q deve ser positiva.

statement:
  en: |
    A beam of {{ material.name }} spans $L$ = {{ L }} between a pin at $A$ and a roller at $B$. It carries
    a uniform load $q$ = {{ q }}, which includes its own weight, and a force $F$ = {{ F }} at
    $a$ = {{ a }} from $A$. The allowable stress is {{ material.allowed }}.
  it: |
    Una trave in {{ material.name }}, di luce $L$ = {{ L }}, ha una cerniera in $A$ e un carrello in $B$. Porta
    un carico uniforme $q$ = {{ q }}, peso proprio compreso, e una forza $F$ = {{ F }} a distanza
    $a$ = {{ a }} da $A$. La tensione ammissibile è {{ material.allowed }}.
  es: |
    Una viga de {{ material.name }} tiene una luz $L$ = {{ L }} entre un apoyo fijo en $A$ y uno móvil
    en $B$. Soporta una carga uniforme $q$ = {{ q }}, que incluye su peso propio, y una fuerza
    $F$ = {{ F }} a la distancia $a$ = {{ a }} de $A$. La tensión admisible es {{ material.allowed }}.
  fr: |
    Une poutre en {{ material.name }} a une portée $L$ = {{ L }} entre une articulation en $A$ et un
    appui simple en $B$. Elle porte une charge uniforme $q$ = {{ q }}, poids propre compris, et une
    force $F$ = {{ F }} à la distance $a$ = {{ a }} de $A$. La contrainte admissible est
    {{ material.allowed }}.
  de: |
    Ein Träger aus {{ material.name }} hat die Stützweite $L$ = {{ L }} zwischen einem Festlager in
    $A$ und einem Loslager in $B$. Er trägt die Gleichlast $q$ = {{ q }}, einschließlich Eigengewicht,
    und eine Kraft $F$ = {{ F }} im Abstand $a$ = {{ a }} von $A$. Die zulässige Spannung beträgt
    {{ material.allowed }}.
  pt: |
    Uma viga de {{ material.name }} tem vão $L$ = {{ L }} entre um apoio fixo em $A$ e um apoio móvel
    em $B$. Ela suporta uma carga uniforme $q$ = {{ q }}, que inclui o peso próprio, e uma força
    $F$ = {{ F }} à distância $a$ = {{ a }} de $A$. A tensão admissível é {{ material.allowed }}.

figure:
  image: beam.svg
  description:
    en: A beam on a pin and a roller, under a uniform load and a force.
    it: Una trave su cerniera e carrello, con un carico uniforme e una forza.
    es: Una viga sobre un apoyo fijo y uno móvil, con una carga uniforme y una fuerza.
    fr: Une poutre sur une articulation et un appui simple, sous une charge uniforme et une force.
    de: Ein Träger auf Fest- und Loslager, unter einer Gleichlast und einer Einzelkraft.
    pt: Uma viga sobre um apoio fixo e um móvel, sob uma carga uniforme e uma força.
  width: 100 mm
  labels:
    - {text: "F = {{ F }}", at: [38%, 8%], side: right, style: accent}
    - {text: "q = {{ q }}", at: [76%, 17%]}
    - {text: "a = {{ a }}", at: [23%, 77%]}
    - {text: "L = {{ L }}", at: [50%, 92%]}
    - {text: A, at: [4.5%, 47%]}
    - {text: B, at: [95.5%, 47%]}

figures:
  moments:
    description: {en: The bending moment along the beam., it: Il momento flettente lungo la trave.,
                  es: El momento flector a lo largo de la viga.,
                  fr: Le moment fléchissant le long de la poutre.,
                  de: Der Verlauf des Biegemoments im Träger.,
                  pt: O momento fletor ao longo da viga.}
    height: 50 mm
    x: {title: {en: Distance from A, it: Distanza da A,
                es: Distancia desde A,
                fr: Distance depuis A,
                de: Abstand von A,
                pt: Distância de A}, unit: m}
    y: {title: M, unit: kN m}
    plot:
      - {curve: "R_A * x - q * x^2 / 2 - F * max(x - a, 0)", from: 0, to: L}
      - {scatter: [z, M]}

steps:
  R_A:
    ask: {en: Reaction at $A$, it: Reazione in $A$,
          es: Reacción en $A$,
          fr: Réaction en $A$,
          de: Auflagerkraft in $A$,
          pt: Reação em $A$}
    formula: F * (L - a) / L + q * L / 2
    unit: kN
    tolerance: 0.05
    decimals: 2
    hint:
      en: Take moments about $B$.
      it: Scrivi l’equilibrio alla rotazione attorno a $B$.
      es: Toma momentos respecto a $B$.
      fr: Écrivez les moments par rapport à $B$.
      de: Bilden Sie die Momente um $B$.
      pt: Tome os momentos em relação a $B$.
    explain:
      en: Moments about $B$. The uniform load acts as $q L$ at midspan.
      it: Equilibrio alla rotazione attorno a $B$. Il carico uniforme equivale a $q L$ in mezzeria.
      es: Momentos respecto a $B$. La carga uniforme actúa como $q L$ en el centro del vano.
      fr: Moments par rapport à $B$. La charge uniforme agit comme $q L$ à mi-portée.
      de: Momente um $B$. Die Gleichlast wirkt als $q L$ in Feldmitte.
      pt: Momentos em relação a $B$. A carga uniforme atua como $q L$ no meio do vão.
    mistakes:
      - formula: F * a / L + q * L / 2
        hint:
          en: The nearer support takes the larger share of $F$.
          it: L’appoggio più vicino riceve la quota maggiore di $F$.
          es: El apoyo más cercano recibe la mayor parte de $F$.
          fr: L’appui le plus proche reprend la plus grande part de $F$.
          de: Das nähere Auflager übernimmt den größeren Teil von $F$.
          pt: O apoio mais próximo recebe a maior parte de $F$.
  R_B:
    ask: {en: Reaction at $B$, it: Reazione in $B$,
          es: Reacción en $B$,
          fr: Réaction en $B$,
          de: Auflagerkraft in $B$,
          pt: Reação em $B$}
    formula: F + q * L - R_A
    unit: kN
    tolerance: 0.05
    decimals: 2
    hint:
      en: The two reactions carry the whole load.
      it: Le due reazioni equilibrano tutto il carico.
      es: Las dos reacciones soportan toda la carga.
      fr: Les deux réactions portent toute la charge.
      de: Die beiden Auflagerkräfte tragen die ganze Last.
      pt: As duas reações suportam toda a carga.
    mistakes:
      - formula: F + q - R_A
        hint:
          en: $q$ is a load on each metre. Multiply it by the span.
          it: $q$ è un carico per metro. Va moltiplicato per la luce.
          es: $q$ es una carga por metro. Multiplícala por la luz.
          fr: $q$ est une charge par mètre. Multipliez-la par la portée.
          de: $q$ ist eine Last je Meter. Multiplizieren Sie sie mit der Stützweite.
          pt: $q$ é uma carga por metro. Multiplique-a pelo vão.
  z:
    formula: max(a, (R_A - F) / q)
    unit: m
    decimals: 3
    explain:
      en: The moment is greatest where the shear changes sign, which is under $F$ or beyond it.
      it: Il momento è massimo dove il taglio cambia segno, cioè sotto $F$ oppure più avanti.
      es: El momento es máximo donde el cortante cambia de signo, bajo $F$ o más allá.
      fr: Le moment est maximal là où l’effort tranchant change de signe, sous $F$ ou au-delà.
      de: Das Moment ist am größten, wo die Querkraft das Vorzeichen wechselt, unter $F$ oder dahinter.
      pt: O momento é máximo onde o cortante muda de sinal, sob $F$ ou além dela.
  M:
    ask: {en: Greatest bending moment, it: Momento flettente massimo,
          es: Momento flector máximo,
          fr: Moment fléchissant maximal,
          de: Größtes Biegemoment,
          pt: Momento fletor máximo}
    symbol: M_{\max}
    formula: R_A * z - q * z^2 / 2 - F * (z - a)
    also:
      - R_B * (L - z) - q * (L - z)^2 / 2
    unit: kN m
    tolerance: 0.1
    decimals: 2
    points: 2
    hint:
      en: Find where the shear changes sign, and take the moments on one side of that section.
      it: Trova dove il taglio cambia segno e somma i momenti da un lato di quella sezione.
      es: Busca dónde cambia de signo el cortante y toma momentos a un lado de esa sección.
      fr: Cherchez où l’effort tranchant change de signe, et prenez les moments d’un côté de cette section.
      de: Suchen Sie den Vorzeichenwechsel der Querkraft und bilden Sie die Momente auf einer Seite dieses Schnitts.
      pt: Ache onde o cortante muda de sinal e tome os momentos de um lado dessa seção.
    explain:
      en: Take the moments of all that acts to the left of $z$. ![](moments)
      it: Si sommano i momenti di tutto ciò che agisce a sinistra di $z$. ![](moments)
      es: Se toman los momentos de todo lo que actúa a la izquierda de $z$. ![](moments)
      fr: On prend les moments de tout ce qui agit à gauche de $z$. ![](moments)
      de: Man bildet die Momente aller Kräfte links von $z$. ![](moments)
      pt: Tomam-se os momentos de tudo o que atua à esquerda de $z$. ![](moments)
    mistakes:
      - formula: F * a * (L - a) / L + q * L^2 / 8
        when: q * (L / 2 - z)^2 / 2 > 0.2
        hint:
          en: The two loads’ greatest moments fall at different sections, so they do not add.
          it: I momenti massimi dei due carichi cadono in sezioni diverse, quindi non si sommano.
          es: Los momentos máximos de las dos cargas se dan en secciones distintas, así que no se suman.
          fr: 'Les moments maximaux des deux charges sont dans des sections différentes : ils ne s’additionnent pas.'
          de: Die größten Momente der beiden Lasten liegen an verschiedenen Stellen und addieren sich daher nicht.
          pt: Os momentos máximos das duas cargas ocorrem em seções diferentes, por isso não se somam.
      - formula: R_A * z - F * (z - a)
        hint:
          en: The uniform load between $A$ and the section is missing.
          it: Manca il carico uniforme tra $A$ e la sezione.
          es: Falta la carga uniforme entre $A$ y la sección.
          fr: Il manque la charge uniforme entre $A$ et la section.
          de: Die Gleichlast zwischen $A$ und dem Schnitt fehlt.
          pt: Falta a carga uniforme entre $A$ e a seção.
  W:
    ask: {en: The least section modulus is, it: Il modulo di resistenza minimo è,
          es: El módulo resistente mínimo es,
          fr: Le module de flexion minimal est,
          de: Das erforderliche Widerstandsmoment ist,
          pt: O módulo resistente mínimo é}
    formula: 1000 * M / material.allowed
    unit: cm³
    options: 4
    hint:
      en: The greatest stress is $M / W$. Mind the units.
      it: La tensione massima è $M / W$. Attenzione alle unità.
      es: La tensión máxima es $M / W$. Cuida las unidades.
      fr: La contrainte maximale est $M / W$. Attention aux unités.
      de: Die größte Spannung ist $M / W$. Achten Sie auf die Einheiten.
      pt: A tensão máxima é $M / W$. Atenção às unidades.
    explain:
      en: 1 kN m divided by 1 MPa is 1000 cm³.
      it: 1 kN m diviso per 1 MPa dà 1000 cm³.
      es: 1 kN m dividido entre 1 MPa son 1000 cm³.
      fr: 1 kN m divisé par 1 MPa donne 1000 cm³.
      de: 1 kN m geteilt durch 1 MPa sind 1000 cm³.
      pt: 1 kN m dividido por 1 MPa dá 1000 cm³.
    mistakes:
      - formula: 1000 * (q * L^2 / 8) / material.allowed
        hint:
          en: That carries the uniform load alone.
          it: Così si regge solo il carico uniforme.
          es: Eso solo resiste la carga uniforme.
          fr: Cela ne porte que la charge uniforme.
          de: Das reicht nur für die Gleichlast.
          pt: Isso só resiste à carga uniforme.

examples:
  - source: The two loads’ tabulated moment diagrams, superposed
    given: {material: S355 steel, L: 6.4, a: 2.7, F: 28, q: 4.5}
    expect: {R_A: 30.59, R_B: 26.21, M: 66.18}
