title:
  en: Distance and azimuth between two points
  it: Distanza e azimut tra due punti
  es: Distancia y acimut entre dos puntos
  fr: Distance et gisement entre deux points
  de: Strecke und Richtungswinkel zwischen zwei Punkten
  pt: Distância e azimute entre dois pontos

given:
  E_A: {range: [2000, 8000], step: 0.001, unit: m}
  N_A: {range: [2000, 8000], step: 0.001, unit: m}
  length: {range: [300, 1800], step: 0.001, unit: m, hidden: true}
  direction: {kind: azimuth, range: [0°, 360°], step: 0.01″, hidden: true}
  E_B: {formula: E_A + length * sin(direction), unit: m, decimals: 3}
  N_B: {formula: N_A + length * cos(direction), unit: m, decimals: 3}

require:
  # Away from the axes and the diagonals, where slips would go unnoticed.
  - 0.7 < abs(sin(2 * direction)) < 0.998

assume:
  - that: AB > 0
    otherwise:
      en: The two points coincide, so there is no azimuth.
      it: I due punti coincidono, quindi l’azimut non esiste.
      es: Los dos puntos coinciden, así que no hay acimut.
      fr: 'Les deux points sont confondus : il n’y a pas de gisement.'
      de: Die Punkte fallen zusammen, also gibt es keinen Richtungswinkel.
      pt: Os dois pontos coincidem, logo não há azimute.

statement:
  en: |
    Two points have these plane coordinates. Find their distance and the azimuths
    $\vartheta_{\mathrm{AB}}$ and $\vartheta_{\mathrm{BA}}$, clockwise from north and between 0 and 400 gon.

    | | East, $E$ | North, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  it: |
    Due punti hanno le coordinate piane seguenti. Calcolarne la distanza e i due azimut reciproci
    $\vartheta_{\mathrm{AB}}$ e $\vartheta_{\mathrm{BA}}$ (angoli di direzione), contati dal nord in senso orario tra 0 e 400 gon.

    | | Est, $E$ | Nord, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  es: |
    Dos puntos tienen estas coordenadas planas. Calcula su distancia y los acimuts
    $\vartheta_{\mathrm{AB}}$ y $\vartheta_{\mathrm{BA}}$, desde el norte en sentido horario y entre 0
    y 400 gon.

    | | Este, $E$ | Norte, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  fr: |
    Deux points ont ces coordonnées planes. Calculez leur distance et les gisements
    $\vartheta_{\mathrm{AB}}$ et $\vartheta_{\mathrm{BA}}$, comptés depuis le nord en sens horaire,
    entre 0 et 400 gon.

    | | Est, $E$ | Nord, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  de: |
    Zwei Punkte haben diese ebenen Koordinaten. Berechnen Sie die Strecke und die Richtungswinkel
    $\vartheta_{\mathrm{AB}}$ und $\vartheta_{\mathrm{BA}}$, von Nord im Uhrzeigersinn und zwischen 0
    und 400 gon.

    | | Ost, $E$ | Nord, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |
  pt: |
    Dois pontos têm estas coordenadas planas. Calcule a distância e os azimutes
    $\vartheta_{\mathrm{AB}}$ e $\vartheta_{\mathrm{BA}}$, a partir do norte, no sentido horário e
    entre 0 e 400 gon.

    | | Este, $E$ | Norte, $N$ |
    |---|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} |
    | $B$ | {{ E_B }} | {{ N_B }} |

figure:
  description:
    en: The line from A to B, with its azimuth clockwise from north.
    it: Il segmento da A a B, con il suo azimut in senso orario dal nord.
    es: La línea de A a B, con su acimut desde el norte en sentido horario.
    fr: La ligne de A à B, avec son gisement depuis le nord en sens horaire.
    de: Die Linie von A nach B mit ihrem Richtungswinkel, von Nord im Uhrzeigersinn.
    pt: A linha de A a B, com o azimute a partir do norte no sentido horário.
  let:
    bx: dE / AB
    by: dN / AB
    top: max(by, 0.5)
    half: min(theta_AB / 2, 70°)
    reach: if(theta_AB < 45°, 0.62, 0.28)
  draw:
    - {line: [[0, 0], [0, top]], style: thin, arrow: true, label: N}
    - {line: [[0, 0], [bx, by]], style: accent}
    - {arc: [0, 0], radius: reach, from: 90°, to: 90° - theta_AB, style: thin, arrow: true}
    - {at: [reach * sin(half), reach * cos(half)], label: ϑ_AB, side: 90° - half}
    - {point: [0, 0], label: A, side: 90° + 90° * sign(bx)}
    - {point: [bx, by], label: B, side: 90° - theta_AB}

steps:
  dE: {symbol: \Delta E, formula: E_B - E_A, unit: m, decimals: 3}
  dN: {symbol: \Delta N, formula: N_B - N_A, unit: m, decimals: 3}
  AB:
    ask: {en: Distance, it: Distanza, es: Distancia, fr: Distance, de: Strecke, pt: Distância}
    symbol: AB
    formula: sqrt(dE^2 + dN^2)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The two differences of coordinates are the legs of a right triangle.
      it: Le due differenze di coordinate sono i cateti di un triangolo rettangolo.
      es: Las dos diferencias de coordenadas son los catetos de un triángulo rectángulo.
      fr: Les deux différences de coordonnées sont les côtés de l’angle droit d’un triangle rectangle.
      de: Die beiden Koordinatendifferenzen sind die Katheten eines rechtwinkligen Dreiecks.
      pt: As duas diferenças de coordenadas são os catetos de um triângulo retângulo.
    mistakes:
      - formula: abs(dE) + abs(dN)
        hint:
          en: Add the squares of the differences, then take the root.
          it: Si sommano i quadrati delle differenze, poi si estrae la radice.
          es: Suma los cuadrados de las diferencias y saca la raíz.
          fr: Additionnez les carrés des différences, puis prenez la racine.
          de: Addieren Sie die Quadrate der Differenzen und ziehen Sie die Wurzel.
          pt: Some os quadrados das diferenças e extraia a raiz.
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
    points: 2
    hint:
      en: The signs of the two differences tell the quadrant.
      it: I segni delle due differenze indicano il quadrante.
      es: Los signos de las dos diferencias indican el cuadrante.
      fr: Les signes des deux différences donnent le quadrant.
      de: Die Vorzeichen der beiden Differenzen bestimmen den Quadranten.
      pt: Os sinais das duas diferenças indicam o quadrante.
    explain:
      en: Take the arctangent of $\Delta E/\Delta N$. Add 200 gon if $\Delta N$ is negative, or 400 gon if only $\Delta E$ is.
      it: Si calcola l’arcotangente di $\Delta E/\Delta N$. Si aggiungono 200 gon se $\Delta N$ è negativo, 400 gon se lo è solo $\Delta E$.
      es: Se toma la arcotangente de $\Delta E/\Delta N$. Se suman 200 gon si $\Delta N$ es negativo, o 400 gon si solo lo es $\Delta E$.
      fr: On prend l’arc tangente de $\Delta E/\Delta N$. On ajoute 200 gon si $\Delta N$ est négatif, ou 400 gon si seul $\Delta E$ l’est.
      de: Man bildet den Arkustangens von $\Delta E/\Delta N$. Dazu kommen 200 gon, wenn $\Delta N$ negativ ist, oder 400 gon, wenn nur $\Delta E$ negativ ist.
      pt: Toma-se o arco tangente de $\Delta E/\Delta N$. Somam-se 200 gon se $\Delta N$ for negativo, ou 400 gon se só $\Delta E$ for.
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
  theta_BA:
    ask: {en: Azimuth from $B$ to $A$, it: Azimut da $B$ verso $A$,
          es: Acimut de $B$ a $A$,
          fr: Gisement de $B$ vers $A$,
          de: Richtungswinkel von $B$ nach $A$,
          pt: Azimute de $B$ para $A$}
    kind: azimuth
    notation: gon
    formula: theta_AB + 200 gon
    display: \vartheta_{\mathrm{AB}} \pm 200\,\mathrm{gon}
    tolerance: 0.0005 gon
    decimals: 4
    hint:
      en: It is the opposite direction.
      it: È la direzione opposta.
      es: Es la dirección opuesta.
      fr: C’est la direction opposée.
      de: Es ist die Gegenrichtung.
      pt: É a direção oposta.
    explain:
      en: Opposite directions differ by half a turn.
      it: Due azimut reciproci differiscono di un angolo piatto.
      es: Las direcciones opuestas difieren en media vuelta.
      fr: Deux directions opposées diffèrent d’un demi-tour.
      de: Richtung und Gegenrichtung unterscheiden sich um einen Halbkreis.
      pt: Direções opostas diferem de meia volta.
    mistakes:
      - formula: theta_AB + 180 gon
        hint: &half_turn
          en: In gon, half a turn is 200, not 180.
          it: In gon l’angolo piatto vale 200, non 180.
          es: En gon, media vuelta es 200, no 180.
          fr: En gon, un demi-tour vaut 200, pas 180.
          de: In Gon hat ein Halbkreis 200, nicht 180.
          pt: Em gon, meia volta é 200, não 180.
      - {formula: theta_AB - 180 gon, hint: *half_turn}
      - formula: 400 gon - theta_AB
        hint:
          en: That mirrors the direction. To reverse it, add or subtract 200 gon.
          it: Così la direzione è specchiata. Per invertirla si sommano o si tolgono 200 gon.
          es: Eso refleja la dirección. Para invertirla, suma o resta 200 gon.
          fr: Cela donne la direction symétrique. Pour l’inverser, ajoutez ou retranchez 200 gon.
          de: Das spiegelt die Richtung. Zum Umkehren addieren oder subtrahieren Sie 200 gon.
          pt: Isso espelha a direção. Para invertê-la, some ou subtraia 200 gon.

examples:
  - source: Python’s cmath.polar
    given: {E_A: 5000, N_A: 3000, E_B: 4600, N_B: 2700}
    expect: {AB: 500.000, theta_AB: 259.0334, theta_BA: 59.0334}
