title: {en: Levelling line, it: Livellazione geometrica composta,
        es: Línea de nivelación,
        fr: Cheminement de nivellement,
        de: Liniennivellement,
        pt: Linha de nivelamento}

given:
  back:
    names: [A, 1, 2, 3, 4]
    range: [0.45, 2.85]
    step: 0.001
    unit: m
    heading: {en: Backsight $b$, it: Lettura indietro $b$,
              es: Espalda $b$,
              fr: Lecture arrière $b$,
              de: Rückblick $b$,
              pt: Ré $b$}
    symbol: b
  fore:
    names: [1, 2, 3, 4, B]
    range: [0.45, 2.85]
    step: 0.001
    unit: m
    heading: {en: Foresight $a$, it: Lettura avanti $a$,
              es: Frente $a$,
              fr: Lecture avant $a$,
              de: Vorblick $a$,
              pt: Vante $a$}
    symbol: a
  d:
    names: fore
    range: [40, 110]
    unit: m
    heading: {en: From the last point $d$, it: Distanza parziale $d$,
              es: Desde el punto anterior $d$,
              fr: Depuis le point précédent $d$,
              de: Vom vorigen Punkt $d$,
              pt: Do ponto anterior $d$}
  H_A: {range: [80, 600], step: 0.001, unit: m}
  H_B: {normal: {mean: H_A + sum(back - fore), sd: 8 mm}, unit: m, decimals: 3}
  k: {choose: [12, 20], unit: mm}

require:
  - 4 <= abs(f) <= 20
  - abs(abs(f) - T) > 0.5
  - abs(dH) > 0.05

statement:
  en: |
    A line was levelled from the benchmark $A$, at $H_A$ = {{ H_A }}, to the benchmark $B$, at
    $H_B$ = {{ H_B }}, with the level midway between the staffs. This is the field book.

    {{ table("Point", back, fore, d) }}

    The misclosure, measured less known, may reach $k\sqrt{L}$, where $k$ = {{ k }} and $L$ is the line’s
    length in kilometres. In any case, share it out in proportion to the distances.
  it: |
    Si è eseguita una livellazione dal mezzo tra il caposaldo $A$, di quota $H_A$ = {{ H_A }}, e il
    caposaldo $B$, di quota $H_B$ = {{ H_B }}. Questo è il libretto di campagna.

    {{ table("Punto", back, fore, d) }}

    La tolleranza sull’errore di chiusura, misurato meno noto, è $k\sqrt{L}$, con $k$ = {{ k }} e la lunghezza
    $L$ della linea in chilometri. In ogni caso, ripartire l’errore in proporzione alle distanze.
  es: |
    Se niveló una línea desde el punto de cota conocida $A$, con $H_A$ = {{ H_A }}, hasta el punto
    $B$, con $H_B$ = {{ H_B }}, con el nivel equidistante de las miras. Esta es la libreta de campo.

    {{ table("Punto", back, fore, d) }}

    El error de cierre, medido menos conocido, puede llegar a $k\sqrt{L}$, donde $k$ = {{ k }} y $L$
    es la longitud de la línea en kilómetros. En cualquier caso, repártelo en proporción a las
    distancias.
  fr: |
    On a nivelé du repère $A$, à $H_A$ = {{ H_A }}, au repère $B$, à $H_B$ = {{ H_B }}, le niveau
    étant à égale distance des mires. Voici le carnet de terrain.

    {{ table("Point", back, fore, d) }}

    L’écart de fermeture, mesuré moins connu, peut atteindre $k\sqrt{L}$, où $k$ = {{ k }} et $L$ est
    la longueur du cheminement en kilomètres. Dans tous les cas, répartissez-le proportionnellement
    aux distances.
  de: |
    Vom Höhenfestpunkt $A$ mit $H_A$ = {{ H_A }} wurde zum Höhenfestpunkt $B$ mit $H_B$ = {{ H_B }}
    nivelliert, jeweils aus der Mitte. Dies ist das Feldbuch.

    {{ table("Punkt", back, fore, d) }}

    Der Abschlussfehler, Ist minus Soll, darf $k\sqrt{L}$ erreichen; dabei ist $k$ = {{ k }} und $L$
    die Länge der Linie in Kilometern. Verteilen Sie ihn in jedem Fall proportional zu den Strecken.
  pt: |
    Nivelou-se uma linha da referência de nível $A$, com $H_A$ = {{ H_A }}, até a referência $B$, com
    $H_B$ = {{ H_B }}, com o nível equidistante das miras. Esta é a caderneta de campo.

    {{ table("Ponto", back, fore, d) }}

    O erro de fechamento, medido menos conhecido, pode chegar a $k\sqrt{L}$, em que $k$ = {{ k }} e
    $L$ é o comprimento da linha em quilômetros. Em todo caso, distribua-o em proporção às distâncias.

figure:
  image: levelling.svg
  description:
    en: A level between two staffs, with the backsight b and the foresight a.
    it: Un livello tra due stadie, con la lettura indietro b e la lettura avanti a.
    es: Un nivel entre dos miras, con la lectura de espalda b y la de frente a.
    fr: Un niveau entre deux mires, avec la lecture arrière b et la lecture avant a.
    de: Ein Nivellier zwischen zwei Latten, mit dem Rückblick b und dem Vorblick a.
    pt: Um nível entre duas miras, com a leitura de ré b e a de vante a.
  width: 54 mm
  labels:
    - {text: b, at: [7%, 43%], style: accent}
    - {text: a, at: [93%, 35%], style: accent}
    - {text: d, at: [50%, 91%]}

figures:
  profile:
    description: {en: The profile of the line., it: Il profilo della linea.,
                  es: El perfil de la línea.,
                  fr: Le profil du cheminement.,
                  de: Das Längsprofil der Linie.,
                  pt: O perfil da linha.}
    height: 45 mm
    x: {title: {en: Distance from A, it: Distanza da A,
                es: Distancia desde A,
                fr: Distance depuis A,
                de: Abstand von A,
                pt: Distância de A}, unit: m}
    y: {title: {en: Height, it: Quota, es: Cota, fr: Altitude, de: Höhe, pt: Cota}, unit: m}
    let: {along: "join(0, cumsum(d))", height: "join(H_A, H, H_B)"}
    plot: [{line: [along, height]}, {scatter: [along, height]}]

steps:
  dH:
    ask:
      en: Measured rise (+) or fall (−) to each point
      it: Dislivello misurato di ogni punto rispetto al precedente
      es: Desnivel medido hasta cada punto, de subida (+) o de bajada (−)
      fr: Dénivelée mesurée jusqu’à chaque point, en montée (+) ou en descente (−)
      de: Gemessenes Steigen (+) oder Fallen (−) zu jedem Punkt
      pt: Desnível medido até cada ponto, subindo (+) ou descendo (−)
    symbol: \Delta H
    names: fore
    formula: back - fore
    unit: m
    tolerance: 0.5 mm
    decimals: 3
    points: 2
    hint:
      en: One set-up reads back to a point, and forward to the point on the next row.
      it: Da ogni stazione si legge indietro su un punto e avanti su quello della riga successiva.
      es: En cada estación se lee de espalda a un punto y de frente al de la fila siguiente.
      fr: Chaque station lit en arrière sur un point, et en avant sur celui de la ligne suivante.
      de: Jeder Standpunkt liest zurück zu einem Punkt und vor zum Punkt der nächsten Zeile.
      pt: Em cada estação lê-se a ré num ponto e a vante no ponto da linha seguinte.
    explain:
      en: A point’s backsight, less the next point’s foresight.
      it: La lettura indietro su un punto, meno la lettura avanti sul successivo.
      es: La lectura de espalda de un punto, menos la de frente del siguiente.
      fr: La lecture arrière d’un point, moins la lecture avant du suivant.
      de: Der Rückblick eines Punktes minus der Vorblick des nächsten.
      pt: A ré de um ponto, menos a vante do seguinte.
    mistakes:
      - formula: fore - back
        hint:
          en: A larger reading means lower ground. Take backsight less foresight.
          it: A lettura maggiore corrisponde terreno più basso. Si fa indietro meno avanti.
          es: Una lectura mayor indica un terreno más bajo. Toma espalda menos frente.
          fr: Une lecture plus grande indique un terrain plus bas. Prenez arrière moins avant.
          de: Eine größere Ablesung bedeutet tieferes Gelände. Rechnen Sie Rückblick minus Vorblick.
          pt: Uma leitura maior indica terreno mais baixo. Faça ré menos vante.
  f:
    ask: {en: Misclosure, it: Errore di chiusura,
          es: Error de cierre,
          fr: Écart de fermeture,
          de: Abschlussfehler,
          pt: Erro de fechamento}
    formula: 1000 * (sum(dH) - (H_B - H_A))
    also:
      - 1000 * (sum(back) - sum(fore) - (H_B - H_A))
    unit: mm
    tolerance: 0.5
    decimals: 0
    plausible: [-10000, 10000]
    hint:
      en: Compare the sum of the rises and falls with the benchmarks’ difference.
      it: Confronta la somma dei dislivelli con la differenza di quota tra i caposaldi.
      es: Compara la suma de los desniveles con la diferencia entre las cotas conocidas.
      fr: Comparez la somme des dénivelées à la différence entre les repères.
      de: Vergleichen Sie die Summe der Höhenunterschiede mit der Differenz der Festpunkte.
      pt: Compare a soma dos desníveis com a diferença entre as referências de nível.
    explain:
      en: As a check, the sum of the backsights less that of the foresights gives the same total.
      it: Per controllo, la somma delle letture indietro meno quella delle letture avanti dà lo stesso totale.
      es: Como comprobación, la suma de las espaldas menos la de los frentes da el mismo total.
      fr: Pour vérifier, la somme des lectures arrière moins celle des lectures avant donne le même total.
      de: Zur Probe ergibt die Summe der Rückblicke minus die der Vorblicke denselben Wert.
      pt: Como verificação, a soma das rés menos a das vantes dá o mesmo total.
    mistakes:
      - formula: 1000 * (H_B - H_A - sum(dH))
        credit: 50%
        hint:
          en: That is the correction. The misclosure has the opposite sign.
          it: Questa è la correzione. L’errore ha il segno opposto.
          es: Esa es la corrección. El error de cierre tiene el signo opuesto.
          fr: C’est la correction. L’écart de fermeture a le signe opposé.
          de: Das ist die Verbesserung. Der Abschlussfehler hat das umgekehrte Vorzeichen.
          pt: Essa é a correção. O erro de fechamento tem o sinal oposto.
  L: {formula: sum(d) / 1000, unit: km, decimals: 3}
  T: {formula: k * sqrt(L), unit: mm, decimals: 1}
  verdict:
    ask: {en: The misclosure is, it: L’errore di chiusura è,
          es: El error de cierre está,
          fr: L’écart de fermeture est,
          de: Der Abschlussfehler liegt,
          pt: O erro de fechamento está}
    shuffle: false
    options:
      - text: {en: within the limit, it: entro la tolleranza,
               es: dentro de la tolerancia,
               fr: dans la tolérance,
               de: innerhalb der Fehlergrenze,
               pt: dentro da tolerância}
        correct: abs(f) <= T
        hint: &kilometres
          en: Compare its size, without the sign, and take $L$ in kilometres.
          it: Confronta il suo valore assoluto, ed esprimi $L$ in chilometri.
          es: Compara su valor absoluto, y toma $L$ en kilómetros.
          fr: Comparez sa valeur absolue, et prenez $L$ en kilomètres.
          de: Vergleichen Sie seinen Betrag und setzen Sie $L$ in Kilometern ein.
          pt: Compare o seu valor absoluto, e tome $L$ em quilômetros.
      - {text: {en: beyond the limit, it: fuori tolleranza,
                es: fuera de la tolerancia,
                fr: hors tolérance,
                de: außerhalb der Fehlergrenze,
                pt: fora da tolerância}, correct: abs(f) > T, hint: *kilometres}
    hint: *kilometres
  dH_c:
    symbol: \Delta H'
    formula: dH - f / 1000 * d / sum(d)
    unit: m
    decimals: 4
    explain:
      en: Each set-up takes a share of the misclosure in proportion to its distance.
      it: Ogni battuta riceve una quota dell’errore proporzionale alla sua distanza.
      es: Cada estación recibe una parte del error de cierre proporcional a su distancia.
      fr: Chaque station reçoit une part de l’écart proportionnelle à sa distance.
      de: Jeder Standpunkt erhält einen Anteil des Abschlussfehlers proportional zu seiner Strecke.
      pt: Cada estação recebe uma parte do erro proporcional à sua distância.
  H:
    ask: {en: Adjusted heights, it: Quote compensate,
          es: Cotas compensadas,
          fr: Altitudes compensées,
          de: Ausgeglichene Höhen,
          pt: Cotas compensadas}
    names: back[2:]
    formula: H_A + cumsum(dH_c[:len(d) - 1])
    unit: m
    tolerance: 1 mm
    decimals: 3
    points: 2
    hint:
      en: Add the corrected rises and falls, starting from $A$. You must end on the height of $B$.
      it: Somma i dislivelli compensati a partire da $A$. Alla fine devi ritrovare la quota di $B$.
      es: Suma los desniveles corregidos desde $A$. Debes terminar en la cota de $B$.
      fr: Cumulez les dénivelées corrigées depuis $A$. Vous devez finir sur l’altitude de $B$.
      de: Summieren Sie die verbesserten Höhenunterschiede ab $A$. Sie müssen bei der Höhe von $B$ enden.
      pt: Acumule os desníveis corrigidos a partir de $A$. Você deve terminar na cota de $B$.
    explain:
      en: The corrected differences lead from $A$ exactly to $B$. ![](profile)
      it: I dislivelli compensati portano da $A$ esattamente a $B$. ![](profile)
      es: Los desniveles corregidos llevan de $A$ exactamente a $B$. ![](profile)
      fr: Les dénivelées corrigées mènent de $A$ exactement à $B$. ![](profile)
      de: Die verbesserten Höhenunterschiede führen von $A$ genau nach $B$. ![](profile)
      pt: Os desníveis corrigidos levam de $A$ exatamente a $B$. ![](profile)
    mistakes:
      - formula: H_A + cumsum(dH[:len(d) - 1])
        hint:
          en: The misclosure has not been shared out.
          it: L’errore di chiusura non è stato ripartito.
          es: No se ha repartido el error de cierre.
          fr: L’écart de fermeture n’a pas été réparti.
          de: Der Abschlussfehler wurde nicht verteilt.
          pt: O erro de fechamento não foi distribuído.
      - formula: H_A + cumsum((2 * dH - dH_c)[:len(d) - 1])
        hint:
          en: The corrections have the wrong sign, and so double the misclosure.
          it: Le correzioni hanno il segno sbagliato, e così raddoppiano l’errore.
          es: Las correcciones tienen el signo cambiado y duplican el error de cierre.
          fr: Les corrections ont le mauvais signe et doublent l’écart de fermeture.
          de: Die Verbesserungen haben das falsche Vorzeichen und verdoppeln den Abschlussfehler.
          pt: As correções estão com o sinal errado e dobram o erro de fechamento.

examples:
  - source: numpy.linalg.lstsq, with weights inverse to the distances
    given:
      back: [2.365, 0.465, 1.426, 2.043, 2.039]
      fore: [2.835, 1.446, 1.803, 1.829, 0.504]
      d: [103, 78, 91, 91, 87]
      H_A: 442.507
      H_B: 442.416
      k: 20
    expect:
      dH: [-0.470, -0.981, -0.377, 0.214, 1.535]
      f: 12.0
      H: [442.034, 441.051, 440.672, 440.883]
