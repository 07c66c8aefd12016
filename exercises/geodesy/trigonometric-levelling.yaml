title: {en: Trigonometric levelling, it: Livellazione trigonometrica,
        es: Nivelación trigonométrica,
        fr: Nivellement trigonométrique,
        de: Trigonometrische Höhenbestimmung,
        pt: Nivelamento trigonométrico}

given:
  H_A: {range: [250, 1400], step: 0.001, unit: m}
  d: {range: [1200, 3000], step: 0.001, unit: m}
  z: {kind: angle, notation: gon, range: [95 gon, 105 gon], step: 0.0001 gon}
  h_i: {range: [1.35, 1.7], step: 0.001, unit: m}
  h_t: {range: [1.3, 2.5], step: 0.01, unit: m}
  k: {range: [0.11, 0.18], step: 0.01}
  R: {value: 6378000, unit: m}

require:
  - abs(z - 100 gon) > 1.5 gon
  - abs(h_i - h_t) > 0.05

statement:
  en: |
    A total station stands $h_i$ = {{ h_i }} above $A$, whose height is $H_A$ = {{ H_A }}.
    It sights a prism $h_t$ = {{ h_t }} above $B$, and reads the slope distance $d$ = {{ d }} and
    the zenith angle $z$ = {{ z }}. Find the height of $B$, allowing for the Earth’s curvature,
    with $R$ = {{ R }}, and for refraction, with coefficient $k$ = {{ k }}.
  it: |
    Una stazione totale è posta su $A$, di quota $H_A$ = {{ H_A }}, con altezza strumentale
    $h_i$ = {{ h_i }}. Collima un prisma alto $h_t$ = {{ h_t }} su $B$ e misura la distanza inclinata
    $d$ = {{ d }} e l’angolo zenitale $z$ = {{ z }}. Calcolare la quota di $B$ tenendo conto della
    sfericità, con $R$ = {{ R }}, e della rifrazione, con coefficiente $k$ = {{ k }}.
  es: |
    Una estación total está a $h_i$ = {{ h_i }} sobre $A$, cuya cota es $H_A$ = {{ H_A }}. Visa un
    prisma a $h_t$ = {{ h_t }} sobre $B$ y mide la distancia geométrica $d$ = {{ d }} y el ángulo
    cenital $z$ = {{ z }}. Calcula la cota de $B$, teniendo en cuenta la curvatura terrestre, con
    $R$ = {{ R }}, y la refracción, con coeficiente $k$ = {{ k }}.
  fr: |
    Une station totale est à $h_i$ = {{ h_i }} au-dessus de $A$, d’altitude $H_A$ = {{ H_A }}. Elle
    vise un prisme à $h_t$ = {{ h_t }} au-dessus de $B$ et mesure la distance inclinée $d$ = {{ d }}
    et l’angle zénithal $z$ = {{ z }}. Calculez l’altitude de $B$, en tenant compte de la courbure
    terrestre, avec $R$ = {{ R }}, et de la réfraction, de coefficient $k$ = {{ k }}.
  de: |
    Ein Tachymeter steht $h_i$ = {{ h_i }} über dem Punkt $A$ mit der Höhe $H_A$ = {{ H_A }}. Es zielt
    ein Prisma $h_t$ = {{ h_t }} über $B$ an und misst die Schrägstrecke $d$ = {{ d }} und den
    Zenitwinkel $z$ = {{ z }}. Berechnen Sie die Höhe von $B$ unter Berücksichtigung der Erdkrümmung,
    mit $R$ = {{ R }}, und der Refraktion, mit dem Koeffizienten $k$ = {{ k }}.
  pt: |
    Uma estação total está a $h_i$ = {{ h_i }} acima de $A$, cuja altitude é $H_A$ = {{ H_A }}. Ela
    visa um prisma a $h_t$ = {{ h_t }} acima de $B$ e mede a distância inclinada $d$ = {{ d }} e o
    ângulo zenital $z$ = {{ z }}. Calcule a altitude de $B$, considerando a curvatura da Terra, com
    $R$ = {{ R }}, e a refração, com coeficiente $k$ = {{ k }}.

figure:
  description:
    en: The instrument above A sights the prism above B, at zenith angle z and slope distance d.
    it: Lo strumento su A collima il prisma su B, con angolo zenitale z e distanza inclinata d.
    es: El instrumento sobre A visa el prisma sobre B, con ángulo cenital z y distancia geométrica d.
    fr: L’instrument en A vise le prisme en B, avec l’angle zénithal z et la distance inclinée d.
    de: Das Instrument über A zielt das Prisma über B an, mit Zenitwinkel z und Schrägstrecke d.
    pt: O instrumento em A visa o prisma em B, com ângulo zenital z e distância inclinada d.
  let:
    # The slope and the two heights are exaggerated.
    rise: 4 * cos(z)
    foot: rise - 0.13 * h_t
    base: -0.13 * h_i
  draw:
    - {line: [[0, base], [0.3, base + 0.15 * (foot - base) - 0.04], [0.7, foot - 0.15 * (foot - base) - 0.08], [1, foot]], style: thin}
    - {line: [[0, 0], [0, 0.32]], style: dashed}
    - {line: [[0, base], [0, 0]], label: h_i}
    - {line: [[1, rise], [1, foot]], label: h_t}
    - {line: [[0, 0], [1, rise]], style: accent, label: d}
    - {arc: [0, 0], radius: 0.15, from: atan(rise), to: 90°, style: thin, label: z}
    - {point: [0, 0], style: accent}
    - {point: [1, rise], style: accent}
    - {point: [0, base], label: A, side: below}
    - {point: [1, foot], label: B, side: below}

steps:
  D:
    formula: d * sin(z)
    unit: m
    decimals: 3
    explain:
      en: The horizontal distance.
      it: La distanza orizzontale.
      es: La distancia horizontal.
      fr: La distance horizontale.
      de: Die Horizontalstrecke.
      pt: A distância horizontal.
  v:
    ask:
      en: Vertical component of the sight, with its sign
      it: Componente verticale della visuale, con il segno
      es: Componente vertical de la visual, con su signo
      fr: Composante verticale de la visée, avec son signe
      de: Vertikalanteil der Visur, mit Vorzeichen
      pt: Componente vertical da visada, com sinal
    formula: d * cos(z)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The zenith angle counts from the vertical. Set the calculator to gon.
      it: L’angolo zenitale si conta dalla verticale. Imposta la calcolatrice in gon.
      es: El ángulo cenital se cuenta desde la vertical. Pon la calculadora en gon.
      fr: L’angle zénithal se compte depuis la verticale. Réglez la calculatrice en gon.
      de: Der Zenitwinkel zählt von der Lotrichtung. Stellen Sie den Taschenrechner auf Gon.
      pt: O ângulo zenital conta-se da vertical. Ponha a calculadora em gon.
    explain:
      en: Beyond 100 gon the sight points downwards, and the cosine is negative.
      it: Oltre 100 gon la visuale punta verso il basso e il coseno è negativo.
      es: Por encima de 100 gon la visual baja, y el coseno es negativo.
      fr: Au-delà de 100 gon, la visée descend et le cosinus est négatif.
      de: Über 100 gon zeigt die Visur abwärts, und der Kosinus ist negativ.
      pt: Acima de 100 gon a visada desce, e o cosseno é negativo.
    mistakes:
      - formula: d / tan(z)
        hint:
          en: The cotangent goes with the horizontal distance; $d$ is the slope distance.
          it: La cotangente si usa con la distanza orizzontale; $d$ è la distanza inclinata.
          es: La cotangente va con la distancia horizontal; $d$ es la distancia geométrica.
          fr: La cotangente va avec la distance horizontale ; $d$ est la distance inclinée.
          de: Der Kotangens gehört zur Horizontalstrecke; $d$ ist die Schrägstrecke.
          pt: A cotangente vai com a distância horizontal; $d$ é a distância inclinada.
      - formula: d * sin(z)
        hint: {en: That is the horizontal distance., it: Questa è la distanza orizzontale.,
               es: Esa es la distancia horizontal.,
               fr: C’est la distance horizontale.,
               de: Das ist die Horizontalstrecke.,
               pt: Essa é a distância horizontal.}
  c:
    ask:
      en: Joint correction for curvature and refraction
      it: Correzione complessiva di sfericità e rifrazione
      es: Corrección conjunta de esfericidad y refracción
      fr: Correction de niveau apparent (sphéricité et réfraction)
      de: Korrektion für Erdkrümmung und Refraktion
      pt: Correção conjunta de curvatura e refração
    formula: (1 - k) * D^2 / (2 * R)
    unit: m
    tolerance: 4 mm
    decimals: 3
    hint:
      en: Curvature adds $D^2/(2R)$, and refraction takes back the share $k$ of it.
      it: La sfericità aggiunge $D^2/(2R)$ e la rifrazione ne toglie la frazione $k$.
      es: La curvatura suma $D^2/(2R)$, y la refracción le quita la fracción $k$.
      fr: La courbure ajoute $D^2/(2R)$, et la réfraction en reprend la fraction $k$.
      de: Die Erdkrümmung addiert $D^2/(2R)$, und die Refraktion nimmt davon den Anteil $k$ zurück.
      pt: A curvatura soma $D^2/(2R)$, e a refração retira a fração $k$ disso.
    explain:
      en: The level surface falls away from the horizon; the sight bends the same way, but less.
      it: La superficie di livello si abbassa rispetto all’orizzonte; la visuale curva nello stesso verso, ma meno.
      es: La superficie de nivel se aparta del horizonte; la visual se curva en el mismo sentido, pero menos.
      fr: La surface de niveau s’écarte de l’horizon ; la visée se courbe dans le même sens, mais moins.
      de: Die Niveaufläche fällt vom Horizont ab; die Visur krümmt sich gleichsinnig, aber schwächer.
      pt: A superfície de nível afasta-se do horizonte; a visada curva-se no mesmo sentido, mas menos.
    mistakes:
      - formula: D^2 / (2 * R)
        credit: 25%
        hint: {en: Refraction is left out., it: Manca la rifrazione.,
               es: Falta la refracción.,
               fr: Il manque la réfraction.,
               de: Die Refraktion fehlt.,
               pt: Falta a refração.}
      - formula: (1 + k) * D^2 / (2 * R)
        credit: 25%
        hint:
          en: Refraction works against curvature, so the factor is $1 - k$.
          it: La rifrazione si oppone alla sfericità, quindi il fattore è $1 - k$.
          es: La refracción se opone a la curvatura, así que el factor es $1 - k$.
          fr: 'La réfraction s’oppose à la courbure : le facteur est $1 - k$.'
          de: Die Refraktion wirkt der Erdkrümmung entgegen, der Faktor ist also $1 - k$.
          pt: A refração se opõe à curvatura, logo o fator é $1 - k$.
      - formula: (1 - k) * D^2 / R
        hint: {en: The denominator is $2R$., it: Il denominatore è $2R$.,
               es: El denominador es $2R$.,
               fr: Le dénominateur est $2R$.,
               de: Der Nenner ist $2R$.,
               pt: O denominador é $2R$.}
  dH:
    ask: {en: Height difference from $A$ to $B$, it: Dislivello da $A$ a $B$,
          es: Desnivel de $A$ a $B$,
          fr: Dénivelée de $A$ à $B$,
          de: Höhenunterschied von $A$ nach $B$,
          pt: Desnível de $A$ para $B$}
    symbol: \Delta_{AB}
    formula: v + c + h_i - h_t
    unit: m
    tolerance: 1 cm
    hint:
      en: Go from $A$ up to the instrument, along the sight, and down the prism’s pole.
      it: Sali da $A$ allo strumento, segui la visuale e scendi lungo la palina del prisma.
      es: Sube de $A$ al instrumento, sigue la visual y baja por el jalón del prisma.
      fr: Montez de $A$ à l’instrument, suivez la visée, puis descendez la canne du prisme.
      de: Gehen Sie von $A$ zum Instrument hinauf, die Visur entlang und den Prismenstab hinab.
      pt: Suba de $A$ ao instrumento, siga a visada e desça pelo bastão do prisma.
    mistakes:
      - formula: v + c - h_i + h_t
        hint:
          en: Add the instrument’s height and subtract the prism’s.
          it: L’altezza strumentale si somma e quella del prisma si sottrae.
          es: Suma la altura del instrumento y resta la del prisma.
          fr: Ajoutez la hauteur de l’instrument et retranchez celle du prisme.
          de: Addieren Sie die Instrumentenhöhe und subtrahieren Sie die Zielhöhe.
          pt: Some a altura do instrumento e subtraia a do prisma.
      - formula: v - c + h_i - h_t
        hint:
          en: The correction is added, whichever way the sight slopes.
          it: La correzione si somma, comunque sia inclinata la visuale.
          es: La corrección se suma, tanto si la visual sube como si baja.
          fr: La correction s’ajoute, que la visée monte ou descende.
          de: Die Korrektion wird addiert, ob die Visur steigt oder fällt.
          pt: A correção é somada, quer a visada suba, quer desça.
  H_B:
    ask: {en: Height of $B$, it: Quota di $B$,
          es: Cota de $B$,
          fr: Altitude de $B$,
          de: Höhe von $B$,
          pt: Altitude de $B$}
    formula: H_A + dH
    unit: m
    tolerance: 1 cm
    hint:
      en: The height difference is $H_B - H_A$.
      it: Il dislivello è $H_B - H_A$.
      es: El desnivel es $H_B - H_A$.
      fr: La dénivelée est $H_B - H_A$.
      de: Der Höhenunterschied ist $H_B - H_A$.
      pt: O desnível é $H_B - H_A$.
    mistakes:
      - formula: H_A - dH
        hint:
          en: Add the height difference, with its sign.
          it: Il dislivello va sommato, con il suo segno.
          es: Suma el desnivel, con su signo.
          fr: Ajoutez la dénivelée, avec son signe.
          de: Addieren Sie den Höhenunterschied mit seinem Vorzeichen.
          pt: Some o desnível, com o seu sinal.

examples:
  - source: pyproj, following the refracted sight above a sphere
    given: {H_A: 350, d: 2000, z: 97.5 gon, h_i: 1.55, h_t: 1.8, k: 0.13}
    expect: {H_B: 428.542}
