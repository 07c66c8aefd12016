title: {en: A circuit with two sources, it: Circuito con due generatori,
        es: Un circuito con dos fuentes,
        fr: Un circuit à deux sources,
        de: Ein Netzwerk mit zwei Quellen,
        pt: Um circuito com duas fontes}

given:
  E1: {range: [12, 24], step: 0.5, unit: V}
  E2: {range: [3, 15], step: 0.5, unit: V}
  R: {count: 3, choose: [100, 120, 150, 180, 220, 270, 330, 390, 470, 560], unit: Ω}

require:
  - abs(I) > 2 and abs(E1 - E2) > 1

statement:
  en: |
    Two ideal batteries, $E_1$ = {{ E1 }} and $E_2$ = {{ E2 }}, feed the resistors $R_1$ = {{ R[1] }},
    $R_2$ = {{ R[2] }} and $R_3$ = {{ R[3] }}. Count each current as positive along its arrow:
    $I_1$ and $I_2$ flow into the node $A$, and $I_3$ out of it.
  it: |
    Due batterie ideali, $E_1$ = {{ E1 }} ed $E_2$ = {{ E2 }}, alimentano i resistori $R_1$ = {{ R[1] }},
    $R_2$ = {{ R[2] }} e $R_3$ = {{ R[3] }}. Ogni corrente è positiva nel verso della sua freccia:
    $I_1$ e $I_2$ entrano nel nodo $A$, e $I_3$ ne esce.
  es: |
    Dos baterías ideales, $E_1$ = {{ E1 }} y $E_2$ = {{ E2 }}, alimentan las resistencias
    $R_1$ = {{ R[1] }}, $R_2$ = {{ R[2] }} y $R_3$ = {{ R[3] }}. Toma cada corriente como positiva en
    el sentido de su flecha: $I_1$ e $I_2$ entran en el nodo $A$, e $I_3$ sale de él.
  fr: |
    Deux batteries idéales, $E_1$ = {{ E1 }} et $E_2$ = {{ E2 }}, alimentent les résistances
    $R_1$ = {{ R[1] }}, $R_2$ = {{ R[2] }} et $R_3$ = {{ R[3] }}. Comptez chaque courant positivement
    dans le sens de sa flèche : $I_1$ et $I_2$ entrent dans le nœud $A$, et $I_3$ en sort.
  de: |
    Zwei ideale Batterien, $E_1$ = {{ E1 }} und $E_2$ = {{ E2 }}, speisen die Widerstände
    $R_1$ = {{ R[1] }}, $R_2$ = {{ R[2] }} und $R_3$ = {{ R[3] }}. Jeder Strom zählt in Pfeilrichtung
    positiv: $I_1$ und $I_2$ fließen in den Knoten $A$ hinein, $I_3$ fließt heraus.
  pt: |
    Duas baterias ideais, $E_1$ = {{ E1 }} e $E_2$ = {{ E2 }}, alimentam os resistores
    $R_1$ = {{ R[1] }}, $R_2$ = {{ R[2] }} e $R_3$ = {{ R[3] }}. Considere cada corrente positiva no
    sentido da sua seta: $I_1$ e $I_2$ entram no nó $A$, e $I_3$ sai dele.

figure:
  image: two-loops.svg
  description:
    en: Three branches between the nodes A and B. Two hold a battery, with its positive pole towards A, and a resistor; the third holds a resistor alone.
    it: Tre rami tra i nodi A e B. Due contengono una batteria, con il polo positivo verso A, e un resistore; il terzo solo un resistore.
    es: Tres ramas entre los nodos A y B. Dos tienen una batería, con el polo positivo hacia A, y una resistencia; la tercera, solo una resistencia.
    fr: Trois branches entre les nœuds A et B. Deux portent une batterie, pôle positif vers A, et une résistance ; la troisième, une résistance seule.
    de: Drei Zweige zwischen den Knoten A und B. Zwei enthalten eine Batterie mit dem Pluspol zu A und einen Widerstand, der dritte nur einen Widerstand.
    pt: Três ramos entre os nós A e B. Dois têm uma bateria, com o polo positivo voltado para A, e um resistor; o terceiro, só um resistor.
  width: 100 mm
  labels:
    - {text: "E_1 = {{ E1 }}", at: [22%, 55%], side: right}
    - {text: "E_2 = {{ E2 }}", at: [82%, 55%], side: right}
    - {text: "R_1 = {{ R[1] }}", at: [29%, 8%]}
    - {text: "R_2 = {{ R[2] }}", at: [66%, 8%]}
    - {text: "R_3 = {{ R[3] }}", at: [50%, 55%], side: right}
    - {text: I_1, at: [41%, 30%], style: accent}
    - {text: I_2, at: [54.5%, 30%], style: accent}
    - {text: I_3, at: [51%, 78%], style: accent}
    - {text: A, at: [47.5%, 11%]}
    - {text: B, at: [47.5%, 94%]}

steps:
  V:
    ask: {en: Voltage from $A$ to $B$, it: Tensione tra $A$ e $B$,
          es: Tensión entre $A$ y $B$,
          fr: Tension entre $A$ et $B$,
          de: Spannung von $A$ nach $B$,
          pt: Tensão entre $A$ e $B$}
    symbol: V_{\mathrm{AB}}
    formula: (E1 / R[1] + E2 / R[2]) / (1 / R[1] + 1 / R[2] + 1 / R[3])
    unit: V
    tolerance: 0.01
    decimals: 3
    points: 2
    hint:
      en: Write each current in terms of this voltage, and balance the currents at $A$.
      it: Esprimi ogni corrente in funzione di questa tensione e scrivi l’equazione al nodo $A$.
      es: Expresa cada corriente en función de esta tensión y haz el balance de corrientes en $A$.
      fr: Exprimez chaque courant en fonction de cette tension, puis faites le bilan des courants en $A$.
      de: Drücken Sie jeden Strom durch diese Spannung aus und bilanzieren Sie die Ströme in $A$.
      pt: Escreva cada corrente em função desta tensão e faça o balanço das correntes em $A$.
    explain:
      en: Kirchhoff’s current law at $A$, solved for the voltage.
      it: È il teorema di Millman, cioè l’equazione al nodo $A$ risolta rispetto alla tensione.
      es: La ley de corrientes de Kirchhoff en $A$, despejando la tensión.
      fr: La loi des nœuds en $A$, résolue pour la tension.
      de: Die Knotenregel in $A$, nach der Spannung aufgelöst.
      pt: A lei dos nós de Kirchhoff em $A$, isolando a tensão.
    mistakes:
      - formula: (E1 / R[1] - E2 / R[2]) / sum(1 / R)
        hint:
          en: Both batteries have their positive pole towards $A$.
          it: Entrambe le batterie hanno il polo positivo verso $A$.
          es: Las dos baterías tienen el polo positivo hacia $A$.
          fr: Les deux batteries ont leur pôle positif vers $A$.
          de: Bei beiden Batterien zeigt der Pluspol zu $A$.
          pt: As duas baterias têm o polo positivo voltado para $A$.
      - formula: (E1 / R[1] + E2 / R[2]) / (1 / R[1] + 1 / R[2])
        hint:
          en: That is the voltage without $R_3$.
          it: Questa è la tensione a vuoto, senza $R_3$.
          es: Esa es la tensión sin $R_3$.
          fr: C’est la tension sans $R_3$.
          de: Das ist die Spannung ohne $R_3$.
          pt: Essa é a tensão sem $R_3$.
  I:
    ask: {en: Currents, it: Correnti, es: Corrientes, fr: Courants, de: Ströme, pt: Correntes}
    formula: 1000 * [E1 - V, E2 - V, V] / R
    also:
      - "[1000 * (E1 - V) / R[1], 1000 * (E2 - V) / R[2], I[1] + I[2]]"
    unit: mA
    tolerance: 0.1
    decimals: 2
    points: 3
    hint:
      en: Apply Ohm’s law to each resistor. A current against its arrow is negative.
      it: Applica la legge di Ohm a ogni resistore. Una corrente opposta alla freccia è negativa.
      es: Aplica la ley de Ohm a cada resistencia. Una corriente opuesta a su flecha es negativa.
      fr: Appliquez la loi d’Ohm à chaque résistance. Un courant opposé à sa flèche est négatif.
      de: Wenden Sie auf jeden Widerstand das Ohmsche Gesetz an. Ein Strom gegen den Pfeil ist negativ.
      pt: Aplique a lei de Ohm a cada resistor. Uma corrente contrária à seta é negativa.
    explain:
      en: As a check, $I_1 + I_2 = I_3$.
      it: Per controllo, $I_1 + I_2 = I_3$.
      es: Como comprobación, $I_1 + I_2 = I_3$.
      fr: Pour vérifier, $I_1 + I_2 = I_3$.
      de: Zur Probe gilt $I_1 + I_2 = I_3$.
      pt: Como verificação, $I_1 + I_2 = I_3$.
  P:
    ask: {en: Power dissipated in $R_3$, it: Potenza dissipata in $R_3$,
          es: Potencia disipada en $R_3$,
          fr: Puissance dissipée dans $R_3$,
          de: Verlustleistung in $R_3$,
          pt: Potência dissipada em $R_3$}
    formula: V * I[3]
    also:
      - R[3] * I[3]^2 / 1000
      - 1000 * V^2 / R[3]
    unit: mW
    tolerance: 1%
    hint:
      en: Multiply the resistor’s voltage by its current.
      it: Moltiplica la tensione sul resistore per la sua corrente.
      es: Multiplica la tensión de la resistencia por su corriente.
      fr: Multipliez la tension aux bornes de la résistance par son courant.
      de: Multiplizieren Sie die Spannung am Widerstand mit seinem Strom.
      pt: Multiplique a tensão do resistor pela sua corrente.
    mistakes:
      - formula: E1 * I[3]
        hint:
          en: $R_3$ has the voltage from $A$ to $B$ across it, not the battery’s.
          it: Ai capi di $R_3$ c’è la tensione tra $A$ e $B$, non quella della batteria.
          es: En $R_3$ cae la tensión entre $A$ y $B$, no la de la batería.
          fr: Aux bornes de $R_3$, la tension est celle entre $A$ et $B$, pas celle de la batterie.
          de: An $R_3$ liegt die Spannung von $A$ nach $B$, nicht die der Batterie.
          pt: Sobre $R_3$ está a tensão entre $A$ e $B$, não a da bateria.
  state:
    ask:
      en: Is the battery $E_2$ charging or discharging?
      it: La batteria $E_2$ è in carica o in scarica?
      es: ¿La batería $E_2$ se está cargando o descargando?
      fr: La batterie $E_2$ est-elle en charge ou en décharge ?
      de: Wird die Batterie $E_2$ geladen oder entladen?
      pt: A bateria $E_2$ está carregando ou descarregando?
    word:
      - text: {en: charging, it: in carica, es: cargando, fr: en charge, de: geladen, pt: carregando}
        or: [{en: charge, it: carica,
              es: se carga, fr: se charge, de: aufgeladen, pt: em carga},
             {en: being charged, it: si carica,
              es: se está cargando, fr: elle se charge, de: wird geladen, pt: está carregando}]
        correct: I[2] < 0
        hint: &sign
          en: A battery discharges when current leaves its positive pole. Look at the sign of $I_2$.
          it: Una batteria si scarica quando la corrente esce dal polo positivo. Guarda il segno di $I_2$.
          es: Una batería se descarga cuando la corriente sale por su polo positivo. Mira el signo de $I_2$.
          fr: Une batterie se décharge quand le courant sort de son pôle positif. Regardez le signe de $I_2$.
          de: Eine Batterie wird entladen, wenn Strom aus ihrem Pluspol fließt. Beachten Sie das Vorzeichen von $I_2$.
          pt: Uma bateria descarrega quando a corrente sai do polo positivo. Veja o sinal de $I_2$.
      - text: {en: discharging, it: in scarica,
               es: descargando,
               fr: en décharge,
               de: entladen,
               pt: descarregando}
        or: [{en: discharge, it: scarica,
              es: se descarga, fr: se décharge, de: entlädt sich, pt: em descarga},
             {en: being discharged, it: si scarica,
              es: se está descargando, fr: décharge, de: wird entladen, pt: está descarregando}]
        correct: I[2] > 0
        hint: *sign
    hint: *sign

examples:
  - source: Kirchhoff’s three equations, solved with numpy
    given: {E1: 16.0, E2: 3.0, R: [150, 330, 120]}
    expect: {V: 6.420, I: [63.87, -10.36, 53.50], P: 343.5}
