title:
  en: Seven-parameter Helmert transformation
  it: Trasformazione di Helmert a sette parametri
  es: Transformación de Helmert de siete parámetros
  fr: Transformation de Helmert à sept paramètres
  de: Helmert-Transformation mit sieben Parametern
  pt: Transformação de Helmert de sete parâmetros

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
  es: |
    Un punto tiene coordenadas geocéntricas $X$ = {{ X }}, $Y$ = {{ Y }}, $Z$ = {{ Z }}. Transfórmalo
    a otro datum con estos parámetros:

    - traslaciones $t_x$ = {{ t_x }}, $t_y$ = {{ t_y }}, $t_z$ = {{ t_z }};
    - rotaciones $r_x$ = {{ r_x }}, $r_y$ = {{ r_y }}, $r_z$ = {{ r_z }};
    - cambio de escala $k$ = {{ k }} (partes por millón).

    Usa el convenio del vector de posición, con las rotaciones en radianes:

    $$X' = t_x + (1 + k)(X + r_y Z - r_z Y)$$

    $$Y' = t_y + (1 + k)(Y + r_z X - r_x Z)$$

    $$Z' = t_z + (1 + k)(Z + r_x Y - r_y X)$$
  fr: |
    Un point a pour coordonnées géocentriques $X$ = {{ X }}, $Y$ = {{ Y }}, $Z$ = {{ Z }}.
    Transformez-le dans un autre système géodésique avec ces paramètres :

    - translations $t_x$ = {{ t_x }}, $t_y$ = {{ t_y }}, $t_z$ = {{ t_z }} ;
    - rotations $r_x$ = {{ r_x }}, $r_y$ = {{ r_y }}, $r_z$ = {{ r_z }} ;
    - variation d’échelle $k$ = {{ k }} (parties par million).

    Utilisez la convention du vecteur position, avec les rotations en radians :

    $$X' = t_x + (1 + k)(X + r_y Z - r_z Y)$$

    $$Y' = t_y + (1 + k)(Y + r_z X - r_x Z)$$

    $$Z' = t_z + (1 + k)(Z + r_x Y - r_y X)$$
  de: |
    Ein Punkt hat die geozentrischen Koordinaten $X$ = {{ X }}, $Y$ = {{ Y }}, $Z$ = {{ Z }}.
    Überführen Sie ihn mit diesen Parametern in ein anderes Datum:

    - Translationen $t_x$ = {{ t_x }}, $t_y$ = {{ t_y }}, $t_z$ = {{ t_z }};
    - Rotationen $r_x$ = {{ r_x }}, $r_y$ = {{ r_y }}, $r_z$ = {{ r_z }};
    - Maßstabsänderung $k$ = {{ k }} (Millionstel).

    Verwenden Sie die Ortsvektor-Konvention (Position Vector), mit den Rotationen im Bogenmaß:

    $$X' = t_x + (1 + k)(X + r_y Z - r_z Y)$$

    $$Y' = t_y + (1 + k)(Y + r_z X - r_x Z)$$

    $$Z' = t_z + (1 + k)(Z + r_x Y - r_y X)$$
  pt: |
    Um ponto tem coordenadas geocêntricas $X$ = {{ X }}, $Y$ = {{ Y }}, $Z$ = {{ Z }}. Transforme-o
    para outro datum com estes parâmetros:

    - translações $t_x$ = {{ t_x }}, $t_y$ = {{ t_y }}, $t_z$ = {{ t_z }};
    - rotações $r_x$ = {{ r_x }}, $r_y$ = {{ r_y }}, $r_z$ = {{ r_z }};
    - variação de escala $k$ = {{ k }} (partes por milhão).

    Use a convenção do vetor posição, com as rotações em radianos:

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
      es: El factor de escala, a partir de $k$ en partes por millón.
      fr: Le facteur d’échelle, à partir de $k$ en parties par million.
      de: Der Maßstabsfaktor, aus $k$ in Millionsteln.
      pt: O fator de escala, a partir de $k$ em partes por milhão.
    mistakes:
      - formula: 1
        hint: {en: The change of scale is left out., it: Manca la variazione di scala.,
               es: Falta el cambio de escala.,
               fr: Il manque la variation d’échelle.,
               de: Die Maßstabsänderung fehlt.,
               pt: Falta a variação de escala.}
  w_x:
    formula: (r_y * Z - r_z * Y) * (pi / 648000)
    unit: m
    decimals: 4
    explain:
      en: What the rotations add to each coordinate. The last factor turns arcseconds into radians.
      it: Il contributo delle rotazioni a ogni coordinata. L’ultimo fattore converte i secondi in radianti.
      es: Lo que las rotaciones añaden a cada coordenada. El último factor convierte segundos de arco en radianes.
      fr: Ce que les rotations ajoutent à chaque coordonnée. Le dernier facteur convertit les secondes d’arc en radians.
      de: Der Beitrag der Rotationen zu jeder Koordinate. Der letzte Faktor wandelt Bogensekunden ins Bogenmaß um.
      pt: O que as rotações somam a cada coordenada. O último fator converte segundos de arco em radianos.
  w_y: {formula: (r_z * X - r_x * Z) * (pi / 648000), unit: m, decimals: 4}
  w_z: {formula: (r_x * Y - r_y * X) * (pi / 648000), unit: m, decimals: 4}
  X_new:
    ask: {en: Transformed $X$, it: $X$ trasformata,
          es: $X$ transformada,
          fr: $X$ transformé,
          de: Transformiertes $X$,
          pt: $X$ transformado}
    symbol: X'
    formula: t_x + m * (X + w_x)
    unit: m
    tolerance: 1 cm
    hint: &units
      en: One arcsecond is $\pi/648000$ radians, and 1 ppm is $10^{-6}$.
      it: Un secondo vale $\pi/648000$ radianti, e 1 ppm vale $10^{-6}$.
      es: Un segundo de arco son $\pi/648000$ radianes, y 1 ppm es $10^{-6}$.
      fr: Une seconde d’arc vaut $\pi/648000$ radian, et 1 ppm vaut $10^{-6}$.
      de: Eine Bogensekunde ist $\pi/648000$ rad, und 1 ppm ist $10^{-6}$.
      pt: Um segundo de arco vale $\pi/648000$ radiano, e 1 ppm vale $10^{-6}$.
    mistakes:
      - formula: t_x + m * (X - w_x)
        credit: 50%
        hint: &convention
          en: The rotations have the opposite sign. That is the coordinate frame convention.
          it: Le rotazioni hanno segno opposto. Quella è la convenzione che ruota gli assi.
          es: Las rotaciones tienen el signo opuesto. Ese es el convenio del marco de coordenadas.
          fr: Les rotations ont le signe opposé. C’est la convention de rotation du repère.
          de: Die Rotationen haben das umgekehrte Vorzeichen. Das ist die Konvention Coordinate Frame.
          pt: As rotações estão com o sinal oposto. Essa é a convenção de rotação dos eixos.
      - formula: t_x + m * X
        hint: &no_rotation {en: The rotations are left out., it: Mancano le rotazioni.,
                            es: Faltan las rotaciones.,
                            fr: Il manque les rotations.,
                            de: Die Rotationen fehlen.,
                            pt: Faltam as rotações.}
  Y_new:
    ask: {en: Transformed $Y$, it: $Y$ trasformata,
          es: $Y$ transformada,
          fr: $Y$ transformé,
          de: Transformiertes $Y$,
          pt: $Y$ transformado}
    symbol: Y'
    formula: t_y + m * (Y + w_y)
    unit: m
    tolerance: 1 cm
    hint: *units
    mistakes:
      - {formula: t_y + m * (Y - w_y), credit: 50%, hint: *convention}
      - {formula: t_y + m * Y, hint: *no_rotation}
  Z_new:
    ask: {en: Transformed $Z$, it: $Z$ trasformata,
          es: $Z$ transformada,
          fr: $Z$ transformé,
          de: Transformiertes $Z$,
          pt: $Z$ transformado}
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
      es: Longitud del desplazamiento entre las coordenadas antiguas y las nuevas
      fr: Longueur du déplacement des anciennes aux nouvelles coordonnées
      de: Länge der Verschiebung von den alten zu den neuen Koordinaten
      pt: Comprimento do deslocamento das coordenadas antigas às novas
    formula: sqrt((X_new - X)^2 + (Y_new - Y)^2 + (Z_new - Z)^2)
    unit: m
    tolerance: 2 cm
    decimals: 3
    hint:
      en: Combine the changes of the three coordinates.
      it: Componi le variazioni delle tre coordinate.
      es: Combina los cambios de las tres coordenadas.
      fr: Combinez les variations des trois coordonnées.
      de: Fassen Sie die Änderungen der drei Koordinaten zusammen.
      pt: Combine as variações das três coordenadas.
    mistakes:
      - formula: hypot(t_x, t_y, t_z)
        hint:
          en: That is the translation alone; rotation and scale also move the point.
          it: Questa è la sola traslazione; anche rotazioni e scala spostano il punto.
          es: Esa es solo la traslación; la rotación y la escala también mueven el punto.
          fr: C’est la translation seule ; rotation et échelle déplacent aussi le point.
          de: Das ist nur die Translation; auch Rotation und Maßstab verschieben den Punkt.
          pt: Essa é só a translação; a rotação e a escala também movem o ponto.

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
