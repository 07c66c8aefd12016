title:
  en: Seven-parameter Helmert transformation
  it: Trasformazione di Helmert a sette parametri

given:
  # A hidden point near the Earth's surface gives realistic coordinates.
  phi: {kind: latitude, range: [-65°, 65°], step: 0.0001″, hidden: true}
  lambda: {kind: longitude, range: [-175°, 175°], step: 0.0001″, hidden: true}
  X: {formula: 6379000 * cos(phi) * cos(lambda), unit: m, decimals: 3}
  Y: {formula: 6379000 * cos(phi) * sin(lambda), unit: m, decimals: 3}
  Z: {formula: 6357600 * sin(phi), unit: m, decimals: 3}
  t_x: {range: [-250, 250], step: 0.01, unit: m}
  t_y: {range: [-250, 250], step: 0.01, unit: m}
  t_z: {range: [-250, 250], step: 0.01, unit: m}
  r_x: {range: [-2.5, 2.5], step: 0.001, unit: arcsec}
  r_y: {range: [-2.5, 2.5], step: 0.001, unit: arcsec}
  r_z: {range: [-2.5, 2.5], step: 0.001, unit: arcsec}
  k: {range: [-12, 12], step: 0.01, unit: ppm}

require:
  # Every term is large enough for a slip in it to show.
  - min(abs(X), abs(Y), abs(Z)) > 500000
  - abs(k) > 1
  - min(abs(w_x), abs(w_y), abs(w_z)) > 1
  - abs(d - hypot(t_x, t_y, t_z)) > 1

statement:
  en: |
    A point has geocentric coordinates $X$ = {{ X }}, $Y$ = {{ Y }}, $Z$ = {{ Z }}.
    Carry it to another datum with these parameters:

    - translations $t_x$ = {{ t_x }}, $t_y$ = {{ t_y }}, $t_z$ = {{ t_z }};
    - rotations $r_x$ = {{ r_x }}, $r_y$ = {{ r_y }}, $r_z$ = {{ r_z }};
    - change of scale $k$ = {{ k }} (parts per million).

    Use the position vector convention, with the rotations in radians:

    $$X' = t_x + (1 + k)(X + r_y Z - r_z Y)$$

    $$Y' = t_y + (1 + k)(Y + r_z X - r_x Z)$$

    $$Z' = t_z + (1 + k)(Z + r_x Y - r_y X)$$
  it: |
    Un punto ha coordinate geocentriche $X$ = {{ X }}, $Y$ = {{ Y }}, $Z$ = {{ Z }}.
    Trasformarlo in un altro datum con i parametri seguenti:

    - traslazioni $t_x$ = {{ t_x }}, $t_y$ = {{ t_y }}, $t_z$ = {{ t_z }};
    - rotazioni $r_x$ = {{ r_x }}, $r_y$ = {{ r_y }}, $r_z$ = {{ r_z }};
    - variazione di scala $k$ = {{ k }} (parti per milione).

    Usare la convenzione del vettore posizione, con le rotazioni in radianti:

    $$X' = t_x + (1 + k)(X + r_y Z - r_z Y)$$

    $$Y' = t_y + (1 + k)(Y + r_z X - r_x Z)$$

    $$Z' = t_z + (1 + k)(Z + r_x Y - r_y X)$$

steps:
  m:
    formula: 1 + k * 1e-6
    decimals: 9
    explain:
      en: The scale factor, from $k$ in parts per million.
      it: Il fattore di scala, da $k$ in parti per milione.
    mistakes:
      - formula: 1
        hint: {en: The change of scale is left out., it: Manca la variazione di scala.}
  w_x:
    formula: (r_y * Z - r_z * Y) * (pi / 648000)
    unit: m
    decimals: 4
    explain:
      en: What the rotations add to each coordinate. The last factor turns arcseconds into radians.
      it: Il contributo delle rotazioni a ogni coordinata. L’ultimo fattore converte i secondi in radianti.
  w_y: {formula: (r_z * X - r_x * Z) * (pi / 648000), unit: m, decimals: 4}
  w_z: {formula: (r_x * Y - r_y * X) * (pi / 648000), unit: m, decimals: 4}
  X_new:
    ask: {en: Transformed $X$, it: $X$ trasformata}
    symbol: X'
    formula: t_x + m * (X + w_x)
    unit: m
    tolerance: 1 cm
    hint: &units
      en: One arcsecond is $\pi/648000$ radians, and 1 ppm is $10^{-6}$.
      it: Un secondo vale $\pi/648000$ radianti, e 1 ppm vale $10^{-6}$.
    mistakes:
      - formula: t_x + m * (X - w_x)
        credit: 50%
        hint: &convention
          en: The rotations have the opposite sign. That is the coordinate frame convention.
          it: Le rotazioni hanno segno opposto. Quella è la convenzione che ruota gli assi.
      - formula: t_x + m * X
        hint: &no_rotation {en: The rotations are left out., it: Mancano le rotazioni.}
  Y_new:
    ask: {en: Transformed $Y$, it: $Y$ trasformata}
    symbol: Y'
    formula: t_y + m * (Y + w_y)
    unit: m
    tolerance: 1 cm
    hint: *units
    mistakes:
      - {formula: t_y + m * (Y - w_y), credit: 50%, hint: *convention}
      - {formula: t_y + m * Y, hint: *no_rotation}
  Z_new:
    ask: {en: Transformed $Z$, it: $Z$ trasformata}
    symbol: Z'
    formula: t_z + m * (Z + w_z)
    unit: m
    tolerance: 1 cm
    hint: *units
    mistakes:
      - {formula: t_z + m * (Z - w_z), credit: 50%, hint: *convention}
      - {formula: t_z + m * Z, hint: *no_rotation}
  d:
    ask:
      en: Length of the shift from old to new coordinates
      it: Modulo dello spostamento tra vecchie e nuove coordinate
    formula: sqrt((X_new - X)^2 + (Y_new - Y)^2 + (Z_new - Z)^2)
    unit: m
    tolerance: 2 cm
    decimals: 3
    hint:
      en: Combine the changes of the three coordinates.
      it: Componi le variazioni delle tre coordinate.
    mistakes:
      - formula: hypot(t_x, t_y, t_z)
        hint:
          en: That is the translation alone; rotation and scale also move the point.
          it: Questa è la sola traslazione; anche rotazioni e scala spostano il punto.

examples:
  - source: GDA2020 Technical Manual 1.2, section 3.1.1, with the rotations’ signs changed to this convention
    given:
      X: -4052051.7643
      Y: 4212836.2017
      Z: -2545106.0245
      t_x: 0.06155
      t_y: -0.01087
      t_z: -0.04019
      r_x: 0.0394924
      r_y: 0.0327221
      r_z: 0.0328979
      k: -0.009994
    expect: {X_new: -4052052.7379, Y_new: 4212835.9897, Z_new: -2545104.5898}
