title:
  en: Levelling net by least squares
  it: Rete di livellazione ai minimi quadrati
  es: Red de nivelación por mínimos cuadrados
  fr: Réseau de nivellement par les moindres carrés
  de: Ausgleichung eines Nivellementnetzes
  pt: Rede de nivelamento por mínimos quadrados

given:
  # For another net, change the names of the benchmarks and of the lines' ends.
  true_H: {names: [A, B, C, D, E], range: [200, 230], step: 0.0001, hidden: true}
  from: {among: true_H, values: [A, B, C, D, E, A, B], heading: {en: From, it: Da,
                                                                 es: Desde,
                                                                 fr: De,
                                                                 de: Von,
                                                                 pt: De}}
  to: {among: true_H, values: [B, C, D, E, A, C, E], heading: {en: To, it: A,
                                                               es: Hasta,
                                                               fr: Vers,
                                                               de: Nach,
                                                               pt: Para}}
  L:
    count: len(from)
    choose: [0.5, 0.8, 1.0, 1.25, 2.0, 2.5, 4.0]
    unit: km
    decimals: 2
    heading: {en: Length $L$, it: Lunghezza $L$,
              es: Longitud $L$,
              fr: Longueur $L$,
              de: Länge $L$,
              pt: Comprimento $L$}
  dH:
    symbol: \Delta H
    normal: {mean: "true_H[to] - true_H[from]", sd: 0.004 * sqrt(L)}
    unit: m
    decimals: 3
    heading: {en: Difference $\Delta H$, it: Dislivello $\Delta H$,
              es: Desnivel $\Delta H$,
              fr: Dénivelée $\Delta H$,
              de: Höhenunterschied $\Delta H$,
              pt: Desnível $\Delta H$}
  H_A: {formula: "true_H[1]", unit: m, decimals: 3}
  H0:
    symbol: H^0
    names: true_H[2:]
    formula: true_H[2:]
    unit: m
    decimals: 2
    heading: {en: Approximate $H^0$, it: Quota approssimata $H^0$,
              es: Cota aproximada $H^0$,
              fr: Altitude approchée $H^0$,
              de: Näherungshöhe $H^0$,
              pt: Cota aproximada $H^0$}

require:
  - 2 < s0 < 7
  # The weights must matter, and no approximate height may pass for the adjusted one.
  - max(abs(x - solve(transpose(A) @ A, transpose(A) @ l))) > 0.7
  - abs(x) > 0.5

statement:
  en: |
    The benchmark $A$ is fixed at $H_A$ = {{ H_A }}. Adjust the net by observation equations, with
    weights $p = 1/L$ and $L$ in kilometres. As unknowns $x$, take the corrections to the approximate
    heights. A residual is the adjusted difference less the measured one.

    {{ table("Line", from, to, dH, L) }}

    {{ table(H0, across=true) }}
  it: |
    Il caposaldo $A$ ha quota fissa $H_A$ = {{ H_A }}. Compensare la rete con il metodo delle osservazioni
    indirette, con pesi $p = 1/L$ e $L$ in chilometri. Le incognite $x$ sono le correzioni alle quote
    approssimate. Lo scarto è il dislivello compensato meno quello misurato.

    {{ table("Linea", from, to, dH, L) }}

    {{ table(H0, across=true) }}
  es: |
    El punto $A$ es fijo, con $H_A$ = {{ H_A }}. Ajusta la red por ecuaciones de observación, con
    pesos $p = 1/L$ y $L$ en kilómetros. Toma como incógnitas $x$ las correcciones a las cotas
    aproximadas. Un residuo es el desnivel ajustado menos el medido.

    {{ table("Línea", from, to, dH, L) }}

    {{ table(H0, across=true) }}
  fr: |
    Le repère $A$ est fixé à $H_A$ = {{ H_A }}. Compensez le réseau par les équations d’observation,
    avec les poids $p = 1/L$ et $L$ en kilomètres. Prenez pour inconnues $x$ les corrections aux
    altitudes approchées. Un résidu est la dénivelée compensée moins la dénivelée mesurée.

    {{ table("Ligne", from, to, dH, L) }}

    {{ table(H0, across=true) }}
  de: |
    Der Höhenfestpunkt $A$ ist mit $H_A$ = {{ H_A }} gegeben. Gleichen Sie das Netz nach vermittelnden
    Beobachtungen aus, mit den Gewichten $p = 1/L$ und $L$ in Kilometern. Unbekannte $x$ sind die
    Zuschläge zu den Näherungshöhen. Eine Verbesserung ist der ausgeglichene minus der gemessene
    Höhenunterschied.

    {{ table("Linie", from, to, dH, L) }}

    {{ table(H0, across=true) }}
  pt: |
    A referência de nível $A$ é fixa, com $H_A$ = {{ H_A }}. Ajuste a rede pelo método paramétrico,
    com pesos $p = 1/L$ e $L$ em quilômetros. Tome como incógnitas $x$ as correções às cotas
    aproximadas. Resíduo é o desnível ajustado menos o medido.

    {{ table("Linha", from, to, dH, L) }}

    {{ table(H0, across=true) }}

figure:
  description:
    en: A sketch of the net. Each arrow runs the way its line was levelled.
    it: Schema della rete. Ogni freccia indica il verso in cui la linea è stata livellata.
    es: Un croquis de la red. Cada flecha indica el sentido en que se niveló su línea.
    fr: Un croquis du réseau. Chaque flèche indique le sens du nivellement de sa ligne.
    de: Eine Netzskizze. Jeder Pfeil zeigt die Messrichtung seiner Linie.
    pt: Um croqui da rede. Cada seta indica o sentido em que a linha foi nivelada.
  let:
    angle: 162° - 360° * (seq(len(true_H)) - 1) / len(true_H)
    east: cos(angle)
    north: sin(angle)
    ahead_x: east[from] + 0.55 * (east[to] - east[from])
    ahead_y: north[from] + 0.55 * (north[to] - north[from])
  draw:
    - {lines: [["east[from]", "north[from]"], [ahead_x, ahead_y]], style: accent, arrow: true}
    - {lines: [[ahead_x, ahead_y], ["east[to]", "north[to]"]], style: accent}
    - {points: [east, north], names: true_H, side: angle}

steps:
  l:
    ask:
      en: Measured less approximate difference, for each line
      it: "Termini noti: dislivello misurato meno approssimato"
      es: Desnivel medido menos aproximado, en cada línea
      fr: Dénivelée mesurée moins approchée, pour chaque ligne
      de: Gemessener minus genäherter Höhenunterschied, je Linie
      pt: Desnível medido menos aproximado, em cada linha
    symbol: \ell
    formula: 1000 * (dH - (join(H_A, H0)[to] - join(H_A, H0)[from]))
    display: \Delta H - (H^0_j - H^0_i)
    unit: mm
    tolerance: 0.5
    decimals: 0
    points: 1.5
    hint:
      en: The approximate difference is the height at the line’s end, less that at its start.
      it: Il dislivello approssimato è la quota del punto di arrivo meno quella del punto di partenza.
      es: El desnivel aproximado es la cota del final de la línea menos la de su inicio.
      fr: La dénivelée approchée est l’altitude à l’arrivée de la ligne moins celle au départ.
      de: Der genäherte Höhenunterschied ist die Höhe am Ende der Linie minus die am Anfang.
      pt: O desnível aproximado é a cota do fim da linha menos a do início.
    explain:
      en: A line from $i$ to $j$ gives the equation $x_j - x_i = \ell + v$, with $x_A = 0$.
      it: Ogni linea da $i$ a $j$ dà l’equazione $x_j - x_i = \ell + v$, con $x_A = 0$.
      es: Una línea de $i$ a $j$ da la ecuación $x_j - x_i = \ell + v$, con $x_A = 0$.
      fr: Une ligne de $i$ à $j$ donne l’équation $x_j - x_i = \ell + v$, avec $x_A = 0$.
      de: Eine Linie von $i$ nach $j$ liefert die Gleichung $x_j - x_i = \ell + v$, mit $x_A = 0$.
      pt: Uma linha de $i$ a $j$ dá a equação $x_j - x_i = \ell + v$, com $x_A = 0$.
  A:
    columns: H0
    formula: (identity(len(H0) + 1)[to] - identity(len(H0) + 1)[from])[:, 2:]
    display: \partial \Delta H / \partial x
    decimals: 0
    explain:
      en: The design matrix has a row for each line, with +1 at its end and −1 at its start. The fixed benchmark has no column.
      it: La matrice disegno ha una riga per linea, con +1 nel punto di arrivo e −1 in quello di partenza. Il caposaldo fisso non ha colonna.
      es: La matriz de diseño tiene una fila por línea, con +1 en su final y −1 en su inicio. El punto fijo no tiene columna.
      fr: La matrice du modèle a une rangée par ligne nivelée, avec +1 à l’arrivée et −1 au départ. Le repère fixe n’a pas de colonne.
      de: Die Designmatrix hat eine Zeile je Linie, mit +1 am Ende und −1 am Anfang. Der Festpunkt hat keine Spalte.
      pt: A matriz dos coeficientes tem uma linha por desnível, com +1 no fim e −1 no início. A referência fixa não tem coluna.
  p: {formula: 1 / L, decimals: 3}
  N:
    formula: transpose(A) @ diag(p) @ A
    decimals: 3
    explain:
      en: On the normal matrix’s diagonal are the sums of the weights that meet at each benchmark. Off it is the weight of the line between two, with a minus sign.
      it: Sulla diagonale della matrice normale ci sono le somme dei pesi delle linee che concorrono in ogni caposaldo; fuori diagonale, il peso della linea che ne unisce due, cambiato di segno.
      es: En la diagonal de la matriz normal están las sumas de los pesos que concurren en cada punto. Fuera de ella, el peso de la línea entre dos puntos, con signo menos.
      fr: La diagonale de la matrice normale porte les sommes des poids qui aboutissent à chaque repère. Ailleurs figure le poids de la ligne entre deux repères, avec un signe moins.
      de: Auf der Diagonale der Normalgleichungsmatrix stehen die Gewichtssummen der Linien an jedem Punkt. Daneben steht das Gewicht der Linie zwischen zwei Punkten, mit Minuszeichen.
      pt: Na diagonal da matriz normal estão as somas dos pesos que concorrem em cada ponto. Fora dela, o peso da linha entre dois pontos, com sinal de menos.
  t:
    ask: {en: Right-hand side of the normal equations, it: Termini noti del sistema normale,
          es: Término independiente de las ecuaciones normales,
          fr: Second membre des équations normales,
          de: Rechte Seite der Normalgleichungen,
          pt: Termo independente das equações normais}
    names: H0
    formula: transpose(A) @ (p * l)
    unit: mm
    tolerance: 0.05
    decimals: 2
    points: 1.5
    hint:
      en: At each benchmark, add $p\ell$ for the lines that arrive and subtract it for those that leave.
      it: In ogni caposaldo somma $p\ell$ per le linee che arrivano e sottrailo per quelle che partono.
      es: En cada punto, suma $p\ell$ para las líneas que llegan y réstalo para las que salen.
      fr: À chaque repère, ajoutez $p\ell$ pour les lignes qui arrivent et retranchez-le pour celles qui partent.
      de: Addieren Sie an jedem Punkt $p\ell$ für ankommende Linien und subtrahieren Sie es für abgehende.
      pt: Em cada ponto, some $p\ell$ para as linhas que chegam e subtraia para as que saem.
  x:
    names: H0
    formula: solve(N, t)
    unit: mm
    decimals: 2
  H:
    ask: {en: Adjusted heights, it: Quote compensate,
          es: Cotas compensadas,
          fr: Altitudes compensées,
          de: Ausgeglichene Höhen,
          pt: Cotas compensadas}
    formula: H0 + x / 1000
    unit: m
    tolerance: 0.2 mm
    decimals: 4
    points: 3
    hint:
      en: Solve $N x = t$, with $N = A^T P A$, and add the corrections to the approximate heights.
      it: Risolvi $N x = t$, con $N = A^T P A$, e somma le correzioni alle quote approssimate.
      es: Resuelve $N x = t$, con $N = A^T P A$, y suma las correcciones a las cotas aproximadas.
      fr: Résolvez $N x = t$, avec $N = A^T P A$, et ajoutez les corrections aux altitudes approchées.
      de: Lösen Sie $N x = t$ mit $N = A^T P A$ und addieren Sie die Zuschläge zu den Näherungshöhen.
      pt: Resolva $N x = t$, com $N = A^T P A$, e some as correções às cotas aproximadas.
    mistakes:
      - formula: H0 + solve(transpose(A) @ A, transpose(A) @ l) / 1000
        credit: 50%
        hint:
          en: That gives every line the same weight.
          it: Così tutte le linee hanno lo stesso peso.
          es: Eso da el mismo peso a todas las líneas.
          fr: Cela donne le même poids à toutes les lignes.
          de: Das gibt allen Linien dasselbe Gewicht.
          pt: Isso dá o mesmo peso a todas as linhas.
      - formula: H0 - x / 1000
        hint:
          en: The corrections are added to the approximate heights, with their sign.
          it: Le correzioni si sommano, con il loro segno, alle quote approssimate.
          es: Las correcciones se suman a las cotas aproximadas, con su signo.
          fr: Les corrections s’ajoutent aux altitudes approchées, avec leur signe.
          de: Die Zuschläge werden mit ihrem Vorzeichen zu den Näherungshöhen addiert.
          pt: As correções são somadas às cotas aproximadas, com o seu sinal.
  v:
    ask: {en: Residuals, it: Scarti, es: Residuos, fr: Résidus, de: Verbesserungen, pt: Resíduos}
    formula: 1000 * (A @ (H - H0)) - l
    also:
      - 1000 * (join(H_A, H)[to] - join(H_A, H)[from] - dH)
    unit: mm
    tolerance: 0.2
    decimals: 1
    points: 2
    hint:
      en: Take each line’s difference from the adjusted heights, and subtract the measured one.
      it: Ricava ogni dislivello dalle quote compensate e sottrai quello misurato.
      es: Calcula el desnivel de cada línea con las cotas ajustadas y resta el medido.
      fr: Calculez la dénivelée de chaque ligne avec les altitudes compensées, et retranchez la dénivelée mesurée.
      de: Bilden Sie jeden Höhenunterschied aus den ausgeglichenen Höhen und ziehen Sie den gemessenen ab.
      pt: Calcule o desnível de cada linha com as cotas ajustadas e subtraia o medido.
    mistakes:
      - formula: l - 1000 * (A @ (H - H0))
        credit: 50%
        hint:
          en: Here a residual is adjusted less measured.
          it: Qui lo scarto è compensato meno misurato.
          es: Aquí un residuo es ajustado menos medido.
          fr: Ici, un résidu est la valeur compensée moins la valeur mesurée.
          de: Eine Verbesserung ist hier ausgeglichen minus gemessen.
          pt: Aqui o resíduo é ajustado menos medido.
  r:
    formula: len(dH) - len(H0)
    decimals: 0
    explain:
      en: The redundancy is the number of lines less that of the unknowns.
      it: La ridondanza è il numero delle linee meno quello delle incognite.
      es: La redundancia es el número de líneas menos el de incógnitas.
      fr: La redondance est le nombre de lignes moins celui des inconnues.
      de: Die Redundanz ist die Zahl der Linien minus die der Unbekannten.
      pt: A redundância é o número de linhas menos o de incógnitas.
  s0:
    ask:
      en: Standard deviation of unit weight, for 1 km
      it: Scarto quadratico medio dell’unità di peso, per 1 km
      es: Desviación típica de la unidad de peso, para 1 km
      fr: Écart type de l’unité de poids, pour 1 km
      de: Standardabweichung der Gewichtseinheit, für 1 km
      pt: Desvio padrão da unidade de peso, para 1 km
    formula: sqrt(sum(p * v^2) / r)
    unit: mm
    tolerance: 0.08
    decimals: 2
    hint:
      en: Weight the squared residuals, and divide by the redundancy.
      it: Pesa i quadrati degli scarti e dividi per la ridondanza.
      es: Pondera los cuadrados de los residuos y divide entre la redundancia.
      fr: Pondérez les carrés des résidus et divisez par la redondance.
      de: Gewichten Sie die Quadrate der Verbesserungen und teilen Sie durch die Redundanz.
      pt: Pondere os quadrados dos resíduos e divida pela redundância.
    mistakes:
      - formula: sqrt(sum(p * v^2) / len(v))
        credit: 50%
        hint:
          en: Divide by the redundancy, not by the number of lines.
          it: Si divide per la ridondanza, non per il numero delle linee.
          es: Divide entre la redundancia, no entre el número de líneas.
          fr: Divisez par la redondance, pas par le nombre de lignes.
          de: Teilen Sie durch die Redundanz, nicht durch die Zahl der Linien.
          pt: Divida pela redundância, não pelo número de linhas.

examples:
  - source: numpy.linalg.lstsq, on whole heights
    given:
      L: [2.00, 0.80, 0.80, 2.00, 1.25, 1.00, 4.00]
      dH: [5.635, -2.602, 16.754, -12.194, -7.574, 3.022, 1.939]
      H_A: 202.268
      H0: [207.90, 205.29, 222.04, 209.84]
    expect:
      l: [3.0, 8.0, 4.0, 6.0, -2.0, 0.0, -1.0]
      t: [-8.25, 5.00, 2.00, 4.35]
      H: [207.8973, 205.2917, 222.0433, 209.8434]
      v: [-5.7, -3.7, -2.3, -5.9, -1.4, 1.7, 7.1]
      s0: 4.97
