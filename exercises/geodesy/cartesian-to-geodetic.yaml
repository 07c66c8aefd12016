title:
  en: From geocentric to geodetic coordinates
  it: Da coordinate geocentriche a geodetiche
  es: De coordenadas geocéntricas a geodésicas
  fr: Des coordonnées géocentriques aux coordonnées géodésiques
  de: Von geozentrischen zu geodätischen Koordinaten
  pt: De coordenadas geocêntricas a geodésicas

given:
  ell: {kind: ellipsoid, choose: [wgs84, hayford, bessel, clarke1866, airy, krassowsky]}
  # A hidden point gives realistic coordinates. The key comes from X, Y and Z as printed.
  phi0: {kind: latitude, range: [-62°, 62°], step: 0.0001″, hidden: true}
  lambda0: {kind: longitude, range: [-175°, 175°], step: 0.0001″, hidden: true}
  h0: {range: [150, 2500], step: 0.001, unit: m, hidden: true}
  N0: {formula: ell.a / sqrt(1 - ell.e2 * sin(phi0)^2), hidden: true}
  X: {formula: (N0 + h0) * cos(phi0) * cos(lambda0), unit: m, decimals: 3}
  Y: {formula: (N0 + h0) * cos(phi0) * sin(lambda0), unit: m, decimals: 3}
  Z: {formula: (N0 * (1 - ell.e2) + h0) * sin(phi0), unit: m, decimals: 3}

require:
  # Towards the equator, dividing by sin(phi) magnifies every rounding in h.
  - abs(phi0) > 30°
  - 0.15 < abs(sin(2 * lambda0)) < 0.99

assume:
  - that: R > 1
    otherwise:
      en: The point is on the polar axis, where the longitude and tan ϑ are undefined.
      it: Il punto è sull’asse polare, dove la longitudine e tan ϑ non sono definite.
      es: El punto está en el eje polar, donde la longitud y tan ϑ no están definidas.
      fr: Le point est sur l’axe des pôles, où la longitude et tan ϑ ne sont pas définies.
      de: Der Punkt liegt auf der Polachse, wo Länge und tan ϑ nicht definiert sind.
      pt: O ponto está no eixo polar, onde a longitude e tan ϑ não são definidas.

statement:
  en: |
    A point has geocentric coordinates $X$ = {{ X }}, $Y$ = {{ Y }} and $Z$ = {{ Z }}.
    Use Bencini’s iteration to find its geodetic coordinates on the {{ ell }} ellipsoid.
  it: |
    Un punto ha coordinate geocentriche $X$ = {{ X }}, $Y$ = {{ Y }} e $Z$ = {{ Z }}.
    Calcolarne le coordinate geodetiche sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }} con il procedimento di Bencini.
  es: |
    Un punto tiene coordenadas geocéntricas $X$ = {{ X }}, $Y$ = {{ Y }} y $Z$ = {{ Z }}. Calcula con
    la iteración de Bencini sus coordenadas geodésicas en el elipsoide {{ ell }}.
  fr: |
    Un point a pour coordonnées géocentriques $X$ = {{ X }}, $Y$ = {{ Y }} et $Z$ = {{ Z }}. Calculez
    par l’itération de Bencini ses coordonnées géodésiques sur l’ellipsoïde {{ ell }}.
  de: |
    Ein Punkt hat die geozentrischen Koordinaten $X$ = {{ X }}, $Y$ = {{ Y }} und $Z$ = {{ Z }}.
    Berechnen Sie mit der Iteration nach Bencini seine geodätischen Koordinaten auf dem Ellipsoid
    {{ ell }}.
  pt: |
    Um ponto tem coordenadas geocêntricas $X$ = {{ X }}, $Y$ = {{ Y }} e $Z$ = {{ Z }}. Calcule pela
    iteração de Bencini as suas coordenadas geodésicas no elipsoide {{ ell }}.

steps:
  R:
    ask: {en: Distance from the polar axis, it: Distanza dall’asse polare,
          es: Distancia al eje polar,
          fr: Distance à l’axe des pôles,
          de: Abstand von der Polachse,
          pt: Distância ao eixo polar}
    formula: sqrt(X^2 + Y^2)
    unit: m
    tolerance: 1 cm
    hint: {en: Only $X$ and $Y$ matter., it: Contano solo $X$ e $Y$.,
           es: Solo cuentan $X$ e $Y$.,
           fr: Seuls $X$ et $Y$ comptent.,
           de: Nur $X$ und $Y$ zählen.,
           pt: Só importam $X$ e $Y$.}
    mistakes:
      - formula: sqrt(X^2 + Y^2 + Z^2)
        hint:
          en: That is the distance from the centre, not from the axis.
          it: Questa è la distanza dal centro, non dall’asse.
          es: Esa es la distancia al centro, no al eje.
          fr: C’est la distance au centre, pas à l’axe.
          de: Das ist der Abstand vom Mittelpunkt, nicht von der Achse.
          pt: Essa é a distância ao centro, não ao eixo.
  theta0:
    formula: atan(Z / (R * sqrt(1 - ell.e2)))
    unit: rad
    decimals: 9
    explain:
      en: A first approximation of the reduced latitude, exact for a point on the ellipsoid.
      it: Prima approssimazione della latitudine ridotta, esatta per un punto sull’ellissoide.
      es: Una primera aproximación de la latitud reducida, exacta para un punto del elipsoide.
      fr: Une première approximation de la latitude réduite, exacte pour un point de l’ellipsoïde.
      de: Eine erste Näherung der reduzierten Breite, exakt für einen Punkt auf dem Ellipsoid.
      pt: Uma primeira aproximação da latitude reduzida, exata para um ponto do elipsoide.
  theta:
    ask:
      en: Reduced latitude, once it has settled
      it: Latitudine ridotta, a convergenza raggiunta
      es: Latitud reducida, tras converger
      fr: Latitude réduite, après convergence
      de: Reduzierte Breite am Ende der Iteration
      pt: Latitude reduzida, após convergir
    iterate:
      start: theta0
      correction: >
        (Z / ell.a * sqrt(1 - ell.e2) + ell.e2 * sin(theta) - R / ell.a * tan(theta))
        / (R / ell.a * (1 + tan(theta)^2) - ell.e2 * cos(theta))
      until: 1e-12
    unit: rad
    tolerance: 0.000000003
    decimals: 9
    hint:
      en: Start as if the point were on the ellipsoid, then correct until nothing changes.
      it: Parti come se il punto fosse sull’ellissoide, poi correggi finché nulla cambia.
      es: Empieza como si el punto estuviera en el elipsoide y corrige hasta que nada cambie.
      fr: Partez d’un point supposé sur l’ellipsoïde, puis corrigez jusqu’à ce que rien ne change.
      de: Beginnen Sie, als läge der Punkt auf dem Ellipsoid, und verbessern Sie, bis sich nichts mehr ändert.
      pt: Comece como se o ponto estivesse no elipsoide e corrija até nada mudar.
    explain:
      en: Add the correction, and repeat until it no longer matters.
      it: Si somma la correzione e si ripete finché diventa trascurabile.
      es: Se suma la corrección y se repite hasta que sea despreciable.
      fr: On ajoute la correction et on répète jusqu’à ce qu’elle soit négligeable.
      de: Man addiert die Korrektur und wiederholt, bis sie vernachlässigbar ist.
      pt: Soma-se a correção e repete-se até ela ser desprezível.
    mistakes:
      - formula: theta0
        credit: 50%
        hint:
          en: That is only the first approximation; the correction is still to be applied.
          it: È solo la prima approssimazione; resta da applicare la correzione.
          es: Esa es solo la primera aproximación; falta aplicar la corrección.
          fr: Ce n’est que la première approximation ; il reste à appliquer la correction.
          de: Das ist nur die erste Näherung; die Korrektur fehlt noch.
          pt: Essa é só a primeira aproximação; falta aplicar a correção.
  phi:
    ask: {en: Latitude, it: Latitudine, es: Latitud, fr: Latitude, de: Breite, pt: Latitude}
    kind: latitude
    formula: atan(tan(theta) / sqrt(1 - ell.e2))
    tolerance: 0.001″
    hint:
      en: The tangents of the reduced and the geodetic latitude are in a fixed ratio.
      it: Le tangenti della latitudine ridotta e di quella geodetica stanno in un rapporto fisso.
      es: Las tangentes de las latitudes reducida y geodésica guardan una razón fija.
      fr: Les tangentes des latitudes réduite et géodésique sont dans un rapport constant.
      de: Die Tangenswerte der reduzierten und der geodätischen Breite stehen in festem Verhältnis.
      pt: As tangentes das latitudes reduzida e geodésica têm razão constante.
    mistakes:
      - formula: theta
        hint:
          en: That is the reduced latitude, which still has to be converted.
          it: Questa è la latitudine ridotta, ancora da convertire.
          es: Esa es la latitud reducida, que aún hay que convertir.
          fr: C’est la latitude réduite, qu’il reste à convertir.
          de: Das ist die reduzierte Breite, die noch umzurechnen ist.
          pt: Essa é a latitude reduzida, que ainda deve ser convertida.
      - formula: atan(Z / R)
        hint: {en: That is the geocentric latitude., it: Questa è la latitudine geocentrica.,
               es: Esa es la latitud geocéntrica.,
               fr: C’est la latitude géocentrique.,
               de: Das ist die geozentrische Breite.,
               pt: Essa é a latitude geocêntrica.}
      - formula: atan2(Y, X)
        hint:
          en: That is the longitude; the two are swapped.
          it: Questa è la longitudine; le due sono scambiate.
          es: Esa es la longitud; están intercambiadas.
          fr: C’est la longitude ; les deux sont permutées.
          de: Das ist die Länge; beide sind vertauscht.
          pt: Essa é a longitude; as duas estão trocadas.
  lambda:
    ask: {en: Longitude, it: Longitudine, es: Longitud, fr: Longitude, de: Länge, pt: Longitude}
    kind: longitude
    formula: atan2(Y, X)
    tolerance: 0.001″
    hint:
      en: The signs of $X$ and $Y$ tell the quadrant.
      it: I segni di $X$ e $Y$ indicano il quadrante.
      es: Los signos de $X$ e $Y$ indican el cuadrante.
      fr: Les signes de $X$ et de $Y$ donnent le quadrant.
      de: Die Vorzeichen von $X$ und $Y$ bestimmen den Quadranten.
      pt: Os sinais de $X$ e $Y$ indicam o quadrante.
    explain:
      en: The arctangent of $Y/X$, in the quadrant that their signs show.
      it: L’arcotangente di $Y/X$, nel quadrante indicato dai loro segni.
      es: La arcotangente de $Y/X$, en el cuadrante que indican sus signos.
      fr: L’arc tangente de $Y/X$, dans le quadrant que donnent leurs signes.
      de: Der Arkustangens von $Y/X$, im Quadranten, den die Vorzeichen angeben.
      pt: O arco tangente de $Y/X$, no quadrante que os sinais indicam.
    mistakes:
      - formula: atan(X / Y)
        hint:
          en: The ratio is upside down. It is $Y/X$, though some notes print $X/Y$.
          it: Il rapporto è capovolto. È $Y/X$, anche se alcune dispense riportano $X/Y$.
          es: La razón está invertida. Es $Y/X$, aunque algunos apuntes ponen $X/Y$.
          fr: Le rapport est inversé. C’est $Y/X$, même si certains polycopiés donnent $X/Y$.
          de: Der Bruch ist umgekehrt. Richtig ist $Y/X$, auch wenn in manchen Skripten $X/Y$ steht.
          pt: A razão está invertida. É $Y/X$, embora algumas apostilas tragam $X/Y$.
      - formula: phi
        hint:
          en: That is the latitude; the two are swapped.
          it: Questa è la latitudine; le due sono scambiate.
          es: Esa es la latitud; están intercambiadas.
          fr: C’est la latitude ; les deux sont permutées.
          de: Das ist die Breite; beide sind vertauscht.
          pt: Essa é a latitude; as duas estão trocadas.
  N:
    formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
    unit: m
    decimals: 3
  h:
    ask: {en: Ellipsoidal height, it: Altezza ellissoidica,
          es: Altura elipsoidal,
          fr: Hauteur ellipsoïdale,
          de: Ellipsoidische Höhe,
          pt: Altitude elipsoidal}
    # On the equator the usual formula is 0/0.
    formula: if(abs(Z) < 0.0005, R - ell.a, Z / sin(phi) - N * (1 - ell.e2))
    also:
      - R / cos(phi) - N
    display: \frac{Z}{\sin\varphi} - N \cdot (1 - e^2)
    unit: m
    tolerance: 2 cm
    hint:
      en: Solve the equation of $Z$ for $h$.
      it: Ricava $h$ dall’equazione di $Z$.
      es: En la ecuación de $Z$, despeja $h$.
      fr: Dans l’équation de $Z$, isolez $h$.
      de: Lösen Sie die Gleichung für $Z$ nach $h$ auf.
      pt: Na equação de $Z$, isole $h$.
    mistakes:
      - formula: Z / sin(phi) - N
        hint:
          en: The factor $1 - e^2$ is missing.
          it: Manca il fattore $1 - e^2$.
          es: Falta el factor $1 - e^2$.
          fr: Il manque le facteur $1 - e^2$.
          de: Der Faktor $1 - e^2$ fehlt.
          pt: Falta o fator $1 - e^2$.

examples:
  - source: Topografia A handout (2006), exercise 5, with its longitude corrected
    given: {ell: wgs84, X: 4472544.488, Y: 601634.185, Z: 4492545.119}
    expect:
      R: 4512828.148
      theta0: 0.784825057
      theta: 0.784824893
      phi: 45°03′48.1186″
      lambda: 7°39′40.6046″
      h: 310.764
