title:
  en: Reducing a distance to the ellipsoid and the grid
  it: Riduzione di una distanza all’ellissoide e alla carta
  es: Reducción de una distancia al elipsoide y a la proyección
  fr: Réduction d’une distance à l’ellipsoïde et à la projection
  de: Streckenreduktion auf das Ellipsoid und in die Abbildungsebene
  pt: Redução de uma distância ao elipsoide e ao plano UTM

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
      es: La distancia debe superar el desnivel.
      fr: La distance doit dépasser la dénivelée.
      de: Die Strecke muss größer als der Höhenunterschied sein.
      pt: A distância deve superar o desnível.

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
  es: |
    La distancia geométrica entre $A$ y $B$, de alturas elipsoidales $h_A$ = {{ h_A }} y
    $h_B$ = {{ h_B }}, es $d$ = {{ d }}. Redúcela al elipsoide, tomado como una esfera de radio
    $R$ = {{ R }}, y luego a la proyección UTM. El punto medio de la línea tiene coordenada Este
    $E$ = {{ E }}; con $E_0$ = {{ E0 }} y $k_0$ = {{ k0 }}, el factor de escala en él es

    $$m = k_0 \left(1 + \frac{(E - E_0)^2}{2 k_0^2 R^2}\right)$$
  fr: |
    La distance inclinée entre $A$ et $B$, de hauteurs ellipsoïdales $h_A$ = {{ h_A }} et
    $h_B$ = {{ h_B }}, est $d$ = {{ d }}. Réduisez-la à l’ellipsoïde, assimilé à une sphère de rayon
    $R$ = {{ R }}, puis à la projection UTM. Le milieu de la ligne a pour coordonnée Est
    $E$ = {{ E }} ; avec $E_0$ = {{ E0 }} et $k_0$ = {{ k0 }}, le facteur d’échelle y vaut

    $$m = k_0 \left(1 + \frac{(E - E_0)^2}{2 k_0^2 R^2}\right)$$
  de: |
    Die Schrägstrecke zwischen $A$ und $B$ mit den ellipsoidischen Höhen $h_A$ = {{ h_A }} und
    $h_B$ = {{ h_B }} beträgt $d$ = {{ d }}. Reduzieren Sie sie auf das Ellipsoid, genähert als Kugel
    mit dem Radius $R$ = {{ R }}, und dann in die UTM-Ebene. Die Streckenmitte hat den Ostwert
    $E$ = {{ E }}; mit $E_0$ = {{ E0 }} und $k_0$ = {{ k0 }} ist der Maßstabsfaktor dort

    $$m = k_0 \left(1 + \frac{(E - E_0)^2}{2 k_0^2 R^2}\right)$$
  pt: |
    A distância inclinada entre $A$ e $B$, de altitudes elipsoidais $h_A$ = {{ h_A }} e
    $h_B$ = {{ h_B }}, é $d$ = {{ d }}. Reduza-a ao elipsoide, tomado como uma esfera de raio
    $R$ = {{ R }}, e depois ao plano UTM. O ponto médio da linha tem coordenada Este $E$ = {{ E }};
    com $E_0$ = {{ E0 }} e $k_0$ = {{ k0 }}, o fator de escala nesse ponto é

    $$m = k_0 \left(1 + \frac{(E - E_0)^2}{2 k_0^2 R^2}\right)$$

figure:
  description:
    en: A and B above the ellipsoid, with the slope distance d and the arc s beneath it.
    it: A e B sopra l’ellissoide, con la distanza inclinata d e l’arco s sotto di essa.
    es: A y B sobre el elipsoide, con la distancia geométrica d y, debajo, el arco s.
    fr: A et B au-dessus de l’ellipsoïde, avec la distance inclinée d et, dessous, l’arc s.
    de: A und B über dem Ellipsoid, mit der Schrägstrecke d und dem Bogen s darunter.
    pt: A e B acima do elipsoide, com a distância inclinada d e, abaixo, o arco s.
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
      es: Distancia horizontal a la altura media
      fr: Distance horizontale à la hauteur moyenne
      de: Horizontalstrecke in mittlerer Höhe
      pt: Distância horizontal na altitude média
    formula: sqrt(d^2 - (h_B - h_A)^2)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The slope distance is a hypotenuse.
      it: La distanza inclinata è un’ipotenusa.
      es: La distancia geométrica es una hipotenusa.
      fr: La distance inclinée est une hypoténuse.
      de: Die Schrägstrecke ist eine Hypotenuse.
      pt: A distância inclinada é uma hipotenusa.
    mistakes:
      - formula: sqrt(d^2 + (h_B - h_A)^2)
        hint:
          en: Subtract the squares. The horizontal distance is the shorter one.
          it: I quadrati vanno sottratti. La distanza orizzontale è la più corta.
          es: Resta los cuadrados. La distancia horizontal es la más corta.
          fr: Soustrayez les carrés. La distance horizontale est la plus courte.
          de: Subtrahieren Sie die Quadrate. Die Horizontalstrecke ist die kürzere.
          pt: Subtraia os quadrados. A distância horizontal é a menor.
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
          es: Usa la altura media de los dos extremos, no la de $A$.
          fr: Utilisez la hauteur moyenne des deux extrémités, pas celle de $A$.
          de: Verwenden Sie die mittlere Höhe beider Endpunkte, nicht die von $A$.
          pt: Use a altitude média dos dois extremos, não a de $A$.
  s:
    ask: {en: Distance on the ellipsoid, it: Distanza sull’ellissoide,
          es: Distancia sobre el elipsoide,
          fr: Distance sur l’ellipsoïde,
          de: Strecke auf dem Ellipsoid,
          pt: Distância sobre o elipsoide}
    formula: d0 * (R / (R + h_m))
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The two verticals converge towards the centre of the sphere.
      it: Le due verticali convergono verso il centro della sfera.
      es: Las dos verticales convergen hacia el centro de la esfera.
      fr: Les deux verticales convergent vers le centre de la sphère.
      de: Die beiden Lotlinien laufen im Kugelmittelpunkt zusammen.
      pt: As duas verticais convergem para o centro da esfera.
    explain:
      en: Lengths shrink in proportion to the radius. Arc and chord differ here by under a millimetre.
      it: Le lunghezze si riducono in proporzione al raggio. Qui arco e corda differiscono per meno di un millimetro.
      es: Las longitudes disminuyen en proporción al radio. Aquí arco y cuerda difieren menos de un milímetro.
      fr: Les longueurs diminuent en proportion du rayon. Ici, arc et corde diffèrent de moins d’un millimètre.
      de: Längen schrumpfen proportional zum Radius. Bogen und Sehne unterscheiden sich hier um weniger als einen Millimeter.
      pt: Os comprimentos diminuem na proporção do raio. Aqui, arco e corda diferem menos de um milímetro.
    mistakes:
      - formula: d0 * (R + h_m) / R
        hint:
          en: The ratio is upside down. Going down to the ellipsoid shortens the line.
          it: Il rapporto è capovolto. Scendendo sull’ellissoide la distanza si accorcia.
          es: La razón está invertida. Al bajar al elipsoide, la línea se acorta.
          fr: Le rapport est inversé. Descendre sur l’ellipsoïde raccourcit la ligne.
          de: Der Bruch ist umgekehrt. Hinab auf das Ellipsoid wird die Strecke kürzer.
          pt: A razão está invertida. Descer ao elipsoide encurta a linha.
      - formula: d * R / (R + h_m)
        hint:
          en: Start from the horizontal distance, not from the slope distance.
          it: Si parte dalla distanza orizzontale, non da quella inclinata.
          es: Parte de la distancia horizontal, no de la geométrica.
          fr: Partez de la distance horizontale, pas de la distance inclinée.
          de: Gehen Sie von der Horizontalstrecke aus, nicht von der Schrägstrecke.
          pt: Parta da distância horizontal, não da inclinada.
  m:
    ask: {en: Scale factor, it: Modulo di deformazione lineare,
          es: Factor de escala,
          fr: Facteur d’échelle,
          de: Maßstabsfaktor,
          pt: Fator de escala}
    formula: k0 * (1 + (E - E0)^2 / (2 * k0^2 * R^2))
    tolerance: 0.0000005
    decimals: 7
    hint:
      en: The result is very close to 1.
      it: Il risultato è molto vicino a 1.
      es: El resultado es muy próximo a 1.
      fr: Le résultat est très proche de 1.
      de: Das Ergebnis liegt sehr nahe bei 1.
      pt: O resultado é muito próximo de 1.
    mistakes:
      - formula: k0 * (1 + E^2 / (2 * k0^2 * R^2))
        hint:
          en: Take away the false easting first.
          it: Va prima tolta la falsa origine.
          es: Resta primero el falso Este.
          fr: Retranchez d’abord la constante Est.
          de: Ziehen Sie zuerst den Ostwertzuschlag ab.
          pt: Subtraia primeiro o falso Este.
      - formula: 1 + (E - E0)^2 / (2 * k0^2 * R^2)
        credit: 25%
        hint: {en: The leading factor $k_0$ is missing., it: Manca il fattore iniziale $k_0$.,
               es: Falta el factor inicial $k_0$.,
               fr: Il manque le facteur $k_0$ en tête.,
               de: Der Vorfaktor $k_0$ fehlt.,
               pt: Falta o fator inicial $k_0$.}
  s_grid:
    ask: {en: Distance on the grid, it: Distanza sul piano cartografico,
          es: Distancia en la proyección,
          fr: Distance en projection,
          de: Strecke in der Abbildungsebene,
          pt: Distância no plano UTM}
    symbol: s'
    formula: m * s
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: The scale factor is grid length over ellipsoid length.
      it: Il modulo è il rapporto tra la lunghezza sulla carta e quella sull’ellissoide.
      es: El factor de escala es la longitud en la proyección entre la longitud en el elipsoide.
      fr: Le facteur d’échelle est la longueur en projection divisée par la longueur sur l’ellipsoïde.
      de: Der Maßstabsfaktor ist die Länge in der Ebene geteilt durch die auf dem Ellipsoid.
      pt: O fator de escala é o comprimento no plano dividido pelo comprimento no elipsoide.
    explain:
      en: Over a few kilometres the midpoint’s scale holds for the whole line.
      it: Su pochi chilometri il modulo del punto medio vale per tutto il segmento.
      es: En pocos kilómetros, la escala del punto medio vale para toda la línea.
      fr: Sur quelques kilomètres, l’échelle du milieu vaut pour toute la ligne.
      de: Über wenige Kilometer gilt der Maßstab der Mitte für die ganze Strecke.
      pt: Em poucos quilômetros, a escala do ponto médio vale para toda a linha.
    mistakes:
      - formula: s / m
        hint:
          en: Dividing leads from the grid to the ellipsoid. Here, multiply.
          it: Dividendo si passa dalla carta all’ellissoide. Qui si moltiplica.
          es: Dividir lleva de la proyección al elipsoide. Aquí, multiplica.
          fr: Diviser mène de la projection à l’ellipsoïde. Ici, multipliez.
          de: Teilen führt von der Ebene zum Ellipsoid. Hier müssen Sie multiplizieren.
          pt: Dividir leva do plano ao elipsoide. Aqui, multiplique.
      - formula: m * d0
        hint:
          en: The scale applies to the distance on the ellipsoid.
          it: Il modulo si applica alla distanza sull’ellissoide.
          es: La escala se aplica a la distancia sobre el elipsoide.
          fr: L’échelle s’applique à la distance sur l’ellipsoïde.
          de: Der Maßstab gilt für die Strecke auf dem Ellipsoid.
          pt: A escala se aplica à distância sobre o elipsoide.

examples:
  - source: pyproj, a 5 km geodesic centred on 45° N, 11° E in UTM zone 32
    given: {d: 5030.685, h_A: 400, h_B: 950, R: 6378100, E: 657630}
    expect: {s: 5000.000, s_grid: 4999.528}
