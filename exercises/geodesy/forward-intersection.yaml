title: {en: Forward intersection, it: Intersezione in avanti,
        es: Intersección directa,
        fr: Intersection,
        de: Vorwärtsschnitt,
        pt: Interseção a vante}

given:
  E_A: {range: [3000, 8000], step: 0.001, unit: m}
  N_A: {range: [3000, 8000], step: 0.001, unit: m}
  length: {range: [500, 1400], step: 0.001, unit: m, hidden: true}
  direction: {kind: azimuth, range: [0°, 360°], step: 0.01″, hidden: true}
  E_B: {formula: E_A + length * sin(direction), unit: m, decimals: 3}
  N_B: {formula: N_A + length * cos(direction), unit: m, decimals: 3}
  alpha: {kind: angle, notation: gon, range: [45 gon, 82 gon], step: 0.0001 gon}
  beta: {kind: angle, notation: gon, range: [45 gon, 82 gon], step: 0.0001 gon}

require:
  # Away from the axes, the diagonals and equal angles, where slips would go unnoticed.
  - 0.1 < abs(sin(2 * theta_AB)) < 0.998
  - 0.1 < abs(sin(2 * theta_AP)) < 0.998
  - abs(alpha - beta) > 2 gon

assume:
  - that: AB > 0 and alpha > 0 and beta > 0 and alpha + beta < 199.999 gon
    otherwise:
      en: The two sights do not meet in a point.
      it: Le due visuali non si incontrano in un punto.
      es: Las dos visuales no se cortan en un punto.
      fr: Les deux visées ne se coupent pas en un point.
      de: Die beiden Visuren schneiden sich nicht in einem Punkt.
      pt: As duas visadas não se cruzam num ponto.

statement:
  en: |
    The point $P$ is sighted from the known points $A$ and $B$, and lies to the left of the line
    from $A$ to $B$. The triangle’s angles are $\alpha$ = {{ alpha }} at $A$ and
    $\beta$ = {{ beta }} at $B$. Find the coordinates of $P$. Azimuths $\vartheta$ run clockwise from north.

    | | East, $E$ | North, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  it: |
    Il punto $P$ è collimato dai punti noti $A$ e $B$ e si trova a sinistra di chi da $A$ guarda $B$.
    Gli angoli interni del triangolo sono $\alpha$ = {{ alpha }} in $A$ e $\beta$ = {{ beta }} in $B$.
    Calcolare le coordinate di $P$. Gli azimut $\vartheta$ si contano dal nord in senso orario.

    | | Est, $E$ | Nord, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  es: |
    El punto $P$ se visa desde los puntos conocidos $A$ y $B$, y queda a la izquierda de la línea de
    $A$ a $B$. Los ángulos del triángulo son $\alpha$ = {{ alpha }} en $A$ y $\beta$ = {{ beta }} en
    $B$. Calcula las coordenadas de $P$. Los acimuts $\vartheta$ se cuentan desde el norte en sentido
    horario.

    | | Este, $E$ | Norte, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  fr: |
    Le point $P$ est visé depuis les points connus $A$ et $B$, et se trouve à gauche de la ligne
    allant de $A$ à $B$. Les angles du triangle sont $\alpha$ = {{ alpha }} en $A$ et
    $\beta$ = {{ beta }} en $B$. Calculez les coordonnées de $P$. Les gisements $\vartheta$ se
    comptent depuis le nord, en sens horaire.

    | | Est, $E$ | Nord, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  de: |
    Der Punkt $P$ wird von den Festpunkten $A$ und $B$ angezielt und liegt links der Linie von $A$
    nach $B$. Die Dreieckswinkel sind $\alpha$ = {{ alpha }} in $A$ und $\beta$ = {{ beta }} in $B$.
    Berechnen Sie die Koordinaten von $P$. Richtungswinkel $\vartheta$ zählen von Nord im
    Uhrzeigersinn.

    | | Ost, $E$ | Nord, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  pt: |
    O ponto $P$ é visado dos pontos conhecidos $A$ e $B$, e fica à esquerda da linha de $A$ para $B$.
    Os ângulos do triângulo são $\alpha$ = {{ alpha }} em $A$ e $\beta$ = {{ beta }} em $B$. Calcule
    as coordenadas de $P$. Os azimutes $\vartheta$ contam-se do norte, no sentido horário.

    | | Este, $E$ | Norte, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |

figure:
  description:
    en: The base AB and the two sights that meet at P, with north upwards.
    it: La base AB e le due visuali che si incontrano in P, con il nord in alto.
    es: La base AB y las dos visuales que se cortan en P, con el norte arriba.
    fr: La base AB et les deux visées qui se coupent en P, le nord en haut.
    de: Die Basis AB und die beiden Visuren nach P; Norden ist oben.
    pt: A base AB e as duas visadas que se cruzam em P, com o norte para cima.
  let:
    base: 90° - theta_AB
    bx: cos(base)
    by: sin(base)
    px: (E_P - E_A) / AB
    py: (N_P - N_A) / AB
    east: max(0, bx, px) + 0.27
    low: min(0, by, py)
  draw:
    - {line: [[0, 0], [bx, by]]}
    - {line: [[0, 0], [px, py], [bx, by]], style: accent}
    - {arc: [0, 0], radius: 0.2, from: base, to: base + alpha, style: thin, label: α}
    - {arc: [bx, by], radius: 0.2, from: base + 180° - beta, to: base + 180°, style: thin, label: β}
    - {point: [0, 0], label: A, side: base + 180° + alpha / 2}
    - {point: [bx, by], label: B, side: base - beta / 2}
    - {point: [px, py], label: P, side: base + 90° + (alpha - beta) / 2}
    - {line: [[east, low], [east, low + 0.3]], style: thin, arrow: true, label: N}

steps:
  dE: {symbol: \Delta E, formula: E_B - E_A, unit: m, decimals: 3}
  dN: {symbol: \Delta N, formula: N_B - N_A, unit: m, decimals: 3}
  AB:
    ask: {en: Length of the base, it: Lunghezza della base,
          es: Longitud de la base,
          fr: Longueur de la base,
          de: Länge der Basis,
          pt: Comprimento da base}
    symbol: AB
    formula: sqrt(dE^2 + dN^2)
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 0.5
    hint:
      en: Use the differences of the coordinates.
      it: Usa le differenze delle coordinate.
      es: Usa las diferencias de coordenadas.
      fr: Utilisez les différences de coordonnées.
      de: Verwenden Sie die Koordinatendifferenzen.
      pt: Use as diferenças de coordenadas.
  theta_AB:
    ask: {en: Azimuth from $A$ to $B$, it: Azimut da $A$ verso $B$,
          es: Acimut de $A$ a $B$,
          fr: Gisement de $A$ vers $B$,
          de: Richtungswinkel von $A$ nach $B$,
          pt: Azimute de $A$ para $B$}
    kind: azimuth
    notation: gon
    formula: atan2(dE, dN)
    tolerance: 0.0005 gon
    decimals: 4
    hint:
      en: The signs of the two differences tell the quadrant.
      it: I segni delle due differenze indicano il quadrante.
      es: Los signos de las dos diferencias indican el cuadrante.
      fr: Les signes des deux différences donnent le quadrant.
      de: Die Vorzeichen der beiden Differenzen bestimmen den Quadranten.
      pt: Os sinais das duas diferenças indicam o quadrante.
    explain:
      en: The arctangent of $\Delta E/\Delta N$, in the quadrant that their signs show.
      it: L’arcotangente di $\Delta E/\Delta N$, nel quadrante indicato dai loro segni.
      es: La arcotangente de $\Delta E/\Delta N$, en el cuadrante que indican sus signos.
      fr: L’arc tangente de $\Delta E/\Delta N$, dans le quadrant que donnent leurs signes.
      de: Der Arkustangens von $\Delta E/\Delta N$, im Quadranten, den die Vorzeichen angeben.
      pt: O arco tangente de $\Delta E/\Delta N$, no quadrante que os sinais indicam.
    mistakes:
      - formula: atan2(dN, dE)
        hint:
          en: That angle counts from east. The azimuth takes $\Delta E/\Delta N$.
          it: Quest’angolo è contato dall’est. Per l’azimut serve $\Delta E/\Delta N$.
          es: Ese ángulo se cuenta desde el este. El acimut usa $\Delta E/\Delta N$.
          fr: Cet angle se compte depuis l’est. Le gisement utilise $\Delta E/\Delta N$.
          de: Dieser Winkel zählt von Ost. Der Richtungswinkel folgt aus $\Delta E/\Delta N$.
          pt: Esse ângulo conta-se do leste. O azimute usa $\Delta E/\Delta N$.
      - formula: atan2(-dE, -dN)
        credit: 50%
        hint:
          en: Right tangent, wrong quadrant. Look at the signs of the differences.
          it: Tangente giusta, quadrante sbagliato. Guarda i segni delle differenze.
          es: Tangente correcta, cuadrante equivocado. Mira los signos de las diferencias.
          fr: Bonne tangente, mauvais quadrant. Regardez les signes des différences.
          de: Richtiger Tangens, falscher Quadrant. Beachten Sie die Vorzeichen der Differenzen.
          pt: Tangente certa, quadrante errado. Veja os sinais das diferenças.
  AP:
    ask: {en: Distance from $A$ to $P$, it: Distanza da $A$ a $P$,
          es: Distancia de $A$ a $P$,
          fr: Distance de $A$ à $P$,
          de: Strecke von $A$ nach $P$,
          pt: Distância de $A$ a $P$}
    symbol: AP
    formula: AB * (sin(beta) / sin(alpha + beta))
    unit: m
    tolerance: 1 cm
    hint:
      en: Use the law of sines, with the calculator set to gon.
      it: Usa il teorema dei seni, con la calcolatrice impostata in gon.
      es: Usa el teorema del seno, con la calculadora en gon.
      fr: Utilisez la loi des sinus, la calculatrice réglée en gon.
      de: Verwenden Sie den Sinussatz, mit dem Taschenrechner auf Gon.
      pt: Use a lei dos senos, com a calculadora em gon.
    explain:
      en: The law of sines. The angle at $P$ is the supplement of $\alpha + \beta$, and has the same sine.
      it: Teorema dei seni. L’angolo in $P$ è supplementare di $\alpha + \beta$ e ha lo stesso seno.
      es: El teorema del seno. El ángulo en $P$ es el suplementario de $\alpha + \beta$ y tiene el mismo seno.
      fr: La loi des sinus. L’angle en $P$ est le supplément de $\alpha + \beta$ et a le même sinus.
      de: Der Sinussatz. Der Winkel in $P$ ist der Supplementwinkel von $\alpha + \beta$ und hat denselben Sinus.
      pt: A lei dos senos. O ângulo em $P$ é o suplemento de $\alpha + \beta$ e tem o mesmo seno.
    mistakes:
      - formula: AB * sin(alpha) / sin(alpha + beta)
        hint:
          en: That is $BP$. The side $AP$ faces the angle $\beta$.
          it: Questo è $BP$. Il lato $AP$ è opposto all’angolo $\beta$.
          es: Eso es $BP$. El lado $AP$ se opone al ángulo $\beta$.
          fr: C’est $BP$. Le côté $AP$ est opposé à l’angle $\beta$.
          de: Das ist $BP$. Die Seite $AP$ liegt dem Winkel $\beta$ gegenüber.
          pt: Isso é $BP$. O lado $AP$ é oposto ao ângulo $\beta$.
  theta_AP:
    ask: {en: Azimuth from $A$ to $P$, it: Azimut da $A$ verso $P$,
          es: Acimut de $A$ a $P$,
          fr: Gisement de $A$ vers $P$,
          de: Richtungswinkel von $A$ nach $P$,
          pt: Azimute de $A$ para $P$}
    kind: azimuth
    notation: gon
    formula: theta_AB - alpha
    tolerance: 0.0005 gon
    decimals: 4
    points: 0.5
    hint:
      en: Does the sight turn clockwise or anticlockwise from $B$ to $P$?
      it: Passando da $B$ a $P$, la visuale ruota in senso orario o antiorario?
      es: ¿La visual gira en sentido horario o antihorario de $B$ a $P$?
      fr: De $B$ à $P$, la visée tourne-t-elle en sens horaire ou antihoraire ?
      de: Dreht sich die Visur von $B$ nach $P$ im oder gegen den Uhrzeigersinn?
      pt: A visada gira no sentido horário ou anti-horário de $B$ para $P$?
    explain:
      en: Turning left lowers the azimuth. Add 400 gon to a negative result.
      it: Ruotando a sinistra l’azimut diminuisce. A un risultato negativo si aggiungono 400 gon.
      es: Girar a la izquierda reduce el acimut. A un resultado negativo se le suman 400 gon.
      fr: Tourner à gauche diminue le gisement. On ajoute 400 gon à un résultat négatif.
      de: Eine Linksdrehung verkleinert den Richtungswinkel. Zu einem negativen Ergebnis addiert man 400 gon.
      pt: Girar à esquerda diminui o azimute. A um resultado negativo somam-se 400 gon.
    mistakes:
      - formula: theta_AB + alpha
        hint:
          en: That puts $P$ on the right of the base.
          it: Così $P$ cade a destra della base.
          es: Así $P$ queda a la derecha de la base.
          fr: Cela place $P$ à droite de la base.
          de: So läge $P$ rechts der Basis.
          pt: Assim $P$ fica à direita da base.
  E_P:
    ask: {en: East coordinate of $P$, it: Coordinata Est di $P$,
          es: Coordenada Este de $P$,
          fr: Coordonnée Est de $P$,
          de: Ostwert von $P$,
          pt: Coordenada Este de $P$}
    formula: E_A + AP * sin(theta_AP)
    also:
      - E_B + AB * sin(alpha) / sin(alpha + beta) * sin(theta_AB + 200 gon + beta)
    unit: m
    tolerance: 1 cm
    hint: &polar
      en: Start from $A$, with the distance and the azimuth to $P$.
      it: Parti da $A$, con la distanza e l’azimut verso $P$.
      es: Parte de $A$, con la distancia y el acimut a $P$.
      fr: Partez de $A$, avec la distance et le gisement vers $P$.
      de: Gehen Sie von $A$ aus, mit Strecke und Richtungswinkel nach $P$.
      pt: Parta de $A$, com a distância e o azimute para $P$.
    explain:
      en: From polar to Cartesian coordinates. Repeating the work from $B$ checks the result.
      it: Da coordinate polari a cartesiane. Ripetendo il calcolo da $B$ si ha un controllo.
      es: De coordenadas polares a cartesianas. Repetir el cálculo desde $B$ comprueba el resultado.
      fr: Des coordonnées polaires aux cartésiennes. Refaire le calcul depuis $B$ contrôle le résultat.
      de: Von polaren zu kartesischen Koordinaten. Die Rechnung von $B$ aus dient als Probe.
      pt: De coordenadas polares a cartesianas. Repetir o cálculo a partir de $B$ confere o resultado.
    mistakes:
      - formula: E_A + AP * cos(theta_AP)
        hint: &from_north
          en: Azimuths count from north, so east takes the sine and north the cosine.
          it: L’azimut parte dal nord, quindi per la Est serve il seno e per la Nord il coseno.
          es: Los acimuts se cuentan desde el norte, así que el Este lleva el seno y el Norte el coseno.
          fr: 'Les gisements se comptent depuis le nord : l’Est prend le sinus et le Nord le cosinus.'
          de: Richtungswinkel zählen von Nord, also gehört zu Ost der Sinus und zu Nord der Kosinus.
          pt: Os azimutes contam-se do norte, logo o Este leva o seno e o Norte o cosseno.
  N_P:
    ask: {en: North coordinate of $P$, it: Coordinata Nord di $P$,
          es: Coordenada Norte de $P$,
          fr: Coordonnée Nord de $P$,
          de: Nordwert von $P$,
          pt: Coordenada Norte de $P$}
    formula: N_A + AP * cos(theta_AP)
    also:
      - N_B + AB * sin(alpha) / sin(alpha + beta) * cos(theta_AB + 200 gon + beta)
    unit: m
    tolerance: 1 cm
    hint: *polar
    mistakes:
      - {formula: N_A + AP * sin(theta_AP), hint: *from_north}

examples:
  - source: Python’s cmath, measuring the angles of a triangle with known corners
    given: {E_A: 1000, N_A: 2000, E_B: 1900, N_B: 1700, alpha: 63.4386 gon, beta: 69.0030 gon}
    expect: {AB: 948.683, theta_AB: 120.4833, AP: 960.469, E_P: 1750.000, N_P: 2600.000}
