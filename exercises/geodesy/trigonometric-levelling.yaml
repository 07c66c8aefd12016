title: {en: Trigonometric levelling, it: Livellazione trigonometrica}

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

figure:
  description:
    en: The instrument above A sights the prism above B, at zenith angle z and slope distance d.
    it: Lo strumento su A collima il prisma su B, con angolo zenitale z e distanza inclinata d.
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
  v:
    ask:
      en: Vertical component of the sight, with its sign
      it: Componente verticale della visuale, con il segno
    formula: d * cos(z)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The zenith angle counts from the vertical. Set the calculator to gon.
      it: L’angolo zenitale si conta dalla verticale. Imposta la calcolatrice in gon.
    explain:
      en: Beyond 100 gon the sight points downwards, and the cosine is negative.
      it: Oltre 100 gon la visuale punta verso il basso e il coseno è negativo.
    mistakes:
      - formula: d / tan(z)
        hint:
          en: The cotangent goes with the horizontal distance; $d$ is the slope distance.
          it: La cotangente si usa con la distanza orizzontale; $d$ è la distanza inclinata.
      - formula: d * sin(z)
        hint: {en: That is the horizontal distance., it: Questa è la distanza orizzontale.}
  c:
    ask:
      en: Joint correction for curvature and refraction
      it: Correzione complessiva di sfericità e rifrazione
    formula: (1 - k) * D^2 / (2 * R)
    unit: m
    tolerance: 4 mm
    decimals: 3
    hint:
      en: Curvature adds $D^2/(2R)$, and refraction takes back the share $k$ of it.
      it: La sfericità aggiunge $D^2/(2R)$ e la rifrazione ne toglie la frazione $k$.
    explain:
      en: The level surface falls away from the horizon; the sight bends the same way, but less.
      it: La superficie di livello si abbassa rispetto all’orizzonte; la visuale curva nello stesso verso, ma meno.
    mistakes:
      - formula: D^2 / (2 * R)
        credit: 25%
        hint: {en: Refraction is left out., it: Manca la rifrazione.}
      - formula: (1 + k) * D^2 / (2 * R)
        credit: 25%
        hint:
          en: Refraction works against curvature, so the factor is $1 - k$.
          it: La rifrazione si oppone alla sfericità, quindi il fattore è $1 - k$.
      - formula: (1 - k) * D^2 / R
        hint: {en: The denominator is $2R$., it: Il denominatore è $2R$.}
  dH:
    ask: {en: Height difference from $A$ to $B$, it: Dislivello da $A$ a $B$}
    symbol: \Delta_{AB}
    formula: v + c + h_i - h_t
    unit: m
    tolerance: 1 cm
    hint:
      en: Go from $A$ up to the instrument, along the sight, and down the prism’s pole.
      it: Sali da $A$ allo strumento, segui la visuale e scendi lungo la palina del prisma.
    mistakes:
      - formula: v + c - h_i + h_t
        hint:
          en: Add the instrument’s height and subtract the prism’s.
          it: L’altezza strumentale si somma e quella del prisma si sottrae.
      - formula: v - c + h_i - h_t
        hint:
          en: The correction is added, whichever way the sight slopes.
          it: La correzione si somma, comunque sia inclinata la visuale.
  H_B:
    ask: {en: Height of $B$, it: Quota di $B$}
    formula: H_A + dH
    unit: m
    tolerance: 1 cm
    hint:
      en: The height difference is $H_B - H_A$.
      it: Il dislivello è $H_B - H_A$.
    mistakes:
      - formula: H_A - dH
        hint:
          en: Add the height difference, with its sign.
          it: Il dislivello va sommato, con il suo segno.

examples:
  - source: pyproj, following the refracted sight above a sphere
    given: {H_A: 350, d: 2000, z: 97.5 gon, h_i: 1.55, h_t: 1.8, k: 0.13}
    expect: {H_B: 428.542}
