title:
  en: Reducing a distance to the ellipsoid and the grid
  it: Riduzione di una distanza all’ellissoide e alla carta

given:
  d: {range: [2500, 7000], step: 0.001, unit: m}
  h_A: {range: [200, 1500], step: 0.01, unit: m}
  h_B: {range: [200, 1500], step: 0.01, unit: m}
  R: {range: [6365000, 6385000], step: 100, unit: m}
  E: {range: [270000, 730000], step: 10, unit: m}
  E0: {value: 500000, unit: m}
  k0: 0.9996

require:
  - 100 < abs(h_B - h_A) < 0.2 * d
  - abs(E - E0) > 40000
  # Where the scale is 1, the grid would change nothing.
  - abs(m - 1) > 0.00003

assume:
  - that: d > abs(h_B - h_A)
    otherwise:
      en: The distance must exceed the difference in height.
      it: La distanza deve superare il dislivello.

statement:
  en: |
    The slope distance between $A$ and $B$, at ellipsoidal heights $h_A$ = {{ h_A }} and
    $h_B$ = {{ h_B }}, is $d$ = {{ d }}. Reduce it to the ellipsoid, taken as a sphere of radius
    $R$ = {{ R }}, and then to the UTM grid. The line’s midpoint has easting $E$ = {{ E }}; with
    $E_0$ = {{ E0 }} and $k_0$ = {{ k0 }}, the scale factor there is

    $$m = k_0 \left(1 + \frac{(E - E_0)^2}{2 k_0^2 R^2}\right)$$
  it: |
    La distanza inclinata tra $A$ e $B$, di altezze ellissoidiche $h_A$ = {{ h_A }} e
    $h_B$ = {{ h_B }}, è $d$ = {{ d }}. Ridurla all’ellissoide, assimilato alla sfera locale di raggio
    $R$ = {{ R }}, e poi al piano UTM. Il punto medio ha coordinata $E$ = {{ E }}; con
    $E_0$ = {{ E0 }} e $k_0$ = {{ k0 }}, il modulo di deformazione lineare vi vale

    $$m = k_0 \left(1 + \frac{(E - E_0)^2}{2 k_0^2 R^2}\right)$$

figure:
  description:
    en: A and B above the ellipsoid, with the slope distance d and the arc s beneath it.
    it: A e B sopra l’ellissoide, con la distanza inclinata d e l’arco s sotto di essa.
  let:
    # Heights and curvature are exaggerated.
    w: 15°
    ra: 1.1 + 0.3 * h_A / (h_A + h_B)
    rb: 1.1 + 0.3 * h_B / (h_A + h_B)
  draw:
    - {arc: [0, 0], radius: 1, from: 67°, to: 113°, style: thin}
    - {arc: [0, 0], radius: 1, from: 90° - w, to: 90° + w, style: accent, label: s, side: below}
    - {line: [[-sin(w), cos(w)], [-ra * sin(w), ra * cos(w)]], style: dashed, label: h_A}
    - {line: [[rb * sin(w), rb * cos(w)], [sin(w), cos(w)]], style: dashed, label: h_B}
    - {line: [[-ra * sin(w), ra * cos(w)], [rb * sin(w), rb * cos(w)]], label: d}
    - {point: [-ra * sin(w), ra * cos(w)], label: A, side: above-left}
    - {point: [rb * sin(w), rb * cos(w)], label: B, side: above-right}

steps:
  d0:
    ask:
      en: Horizontal distance at the mean height
      it: Distanza orizzontale alla quota media
    formula: sqrt(d^2 - (h_B - h_A)^2)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The slope distance is a hypotenuse.
      it: La distanza inclinata è un’ipotenusa.
    mistakes:
      - formula: sqrt(d^2 + (h_B - h_A)^2)
        hint:
          en: Subtract the squares. The horizontal distance is the shorter one.
          it: I quadrati vanno sottratti. La distanza orizzontale è la più corta.
  h_m:
    formula: (h_A + h_B) / 2
    unit: m
    decimals: 3
    mistakes:
      - formula: h_A
        credit: 50%
        hint:
          en: Use the mean height of the two ends, not that of $A$.
          it: Serve l’altezza media dei due estremi, non quella di $A$.
  s:
    ask: {en: Distance on the ellipsoid, it: Distanza sull’ellissoide}
    formula: d0 * (R / (R + h_m))
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The two verticals converge towards the centre of the sphere.
      it: Le due verticali convergono verso il centro della sfera.
    explain:
      en: Lengths shrink in proportion to the radius. Arc and chord differ here by under a millimetre.
      it: Le lunghezze si riducono in proporzione al raggio. Qui arco e corda differiscono per meno di un millimetro.
    mistakes:
      - formula: d0 * (R + h_m) / R
        hint:
          en: The ratio is upside down. Going down to the ellipsoid shortens the line.
          it: Il rapporto è capovolto. Scendendo sull’ellissoide la distanza si accorcia.
      - formula: d * R / (R + h_m)
        hint:
          en: Start from the horizontal distance, not from the slope distance.
          it: Si parte dalla distanza orizzontale, non da quella inclinata.
  m:
    ask: {en: Scale factor, it: Modulo di deformazione lineare}
    formula: k0 * (1 + (E - E0)^2 / (2 * k0^2 * R^2))
    tolerance: 0.0000005
    decimals: 7
    hint:
      en: The result is very close to 1.
      it: Il risultato è molto vicino a 1.
    mistakes:
      - formula: k0 * (1 + E^2 / (2 * k0^2 * R^2))
        hint:
          en: Take away the false easting first.
          it: Va prima tolta la falsa origine.
      - formula: 1 + (E - E0)^2 / (2 * k0^2 * R^2)
        credit: 25%
        hint: {en: The leading factor $k_0$ is missing., it: Manca il fattore iniziale $k_0$.}
  s_grid:
    ask: {en: Distance on the grid, it: Distanza sul piano cartografico}
    symbol: s'
    formula: m * s
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The scale factor is grid length over ellipsoid length.
      it: Il modulo è il rapporto tra la lunghezza sulla carta e quella sull’ellissoide.
    explain:
      en: Over a few kilometres the midpoint’s scale holds for the whole line.
      it: Su pochi chilometri il modulo del punto medio vale per tutto il segmento.
    mistakes:
      - formula: s / m
        hint:
          en: Dividing leads from the grid to the ellipsoid. Here, multiply.
          it: Dividendo si passa dalla carta all’ellissoide. Qui si moltiplica.
      - formula: m * d0
        hint:
          en: The scale applies to the distance on the ellipsoid.
          it: Il modulo si applica alla distanza sull’ellissoide.

examples:
  - source: pyproj, a 5 km geodesic centred on 45° N, 11° E in UTM zone 32
    given: {d: 5030.685, h_A: 400, h_B: 950, R: 6378100, E: 657630}
    expect: {s: 5000.000, s_grid: 4999.528}
