title:
  en: From geocentric to local coordinates
  it: Da coordinate geocentriche a locali
  es: De coordenadas geocéntricas a locales
  fr: Des coordonnées géocentriques aux coordonnées locales
  de: Von geozentrischen zu lokalen Koordinaten
  pt: De coordenadas geocêntricas a locais

given:
  ell: {kind: ellipsoid, value: wgs84, hidden: true}
  phi: {kind: latitude, range: [-62°, 62°], step: 0.001″}
  lambda: {kind: longitude, range: [-175°, 175°], step: 0.001″}
  h: {range: [50, 1500], step: 0.001, unit: m, hidden: true}
  N: {formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2), hidden: true}
  X_O: {formula: (N + h) * cos(phi) * cos(lambda), unit: m, decimals: 3}
  Y_O: {formula: (N + h) * cos(phi) * sin(lambda), unit: m, decimals: 3}
  Z_O: {formula: (N * (1 - ell.e2) + h) * sin(phi), unit: m, decimals: 3}
  # A hidden point a few kilometres away gives a realistic baseline.
  dphi: {kind: angle, range: [-0.1°, 0.1°], step: 0.0001″, hidden: true}
  dlambda: {kind: angle, range: [-0.1°, 0.1°], step: 0.0001″, hidden: true}
  h_P: {range: [50, 1500], step: 0.001, unit: m, hidden: true}
  N_P: {formula: ell.a / sqrt(1 - ell.e2 * sin(phi + dphi)^2), hidden: true}
  X_P: {formula: (N_P + h_P) * cos(phi + dphi) * cos(lambda + dlambda), unit: m, decimals: 3}
  Y_P: {formula: (N_P + h_P) * cos(phi + dphi) * sin(lambda + dlambda), unit: m, decimals: 3}
  Z_P: {formula: (N_P * (1 - ell.e2) + h_P) * sin(phi + dphi), unit: m, decimals: 3}

require:
  - abs(phi) > 15°
  - abs(sin(2 * lambda)) > 0.15
  - min(abs(e), abs(n)) > 1500
  - abs(e - n) > 50
  - min(abs(u), abs(dX), abs(dY), abs(dZ)) > 30

assume:
  - that: hypot(e, n) > 0.01
    otherwise:
      en: P is on the normal through O, so it has no azimuth.
      it: P è sulla normale per O, quindi non ha azimut.
      es: P está en la normal de O, así que no tiene acimut.
      fr: 'P est sur la normale de O : il n’a pas d’azimut.'
      de: P liegt auf der Normalen durch O und hat daher kein Azimut.
      pt: P está na normal de O, logo não tem azimute.

statement:
  en: |
    A GNSS survey gives the geocentric coordinates of a station $O$ and of a point $P$:

    | | $X$ | $Y$ | $Z$ |
    |---|--:|--:|--:|
    | $O$ | {{ X_O }} | {{ Y_O }} | {{ Z_O }} |
    | $P$ | {{ X_P }} | {{ Y_P }} | {{ Z_P }} |

    The station has latitude $\varphi$ = {{ phi }} and longitude $\lambda$ = {{ lambda }}.
    Find the coordinates $e$, $n$ and $u$ of $P$ in the east-north-up frame at $O$. With differences taken as $P - O$,
    and south and west negative:

    $$e = -\Delta X\,\sin\lambda + \Delta Y\,\cos\lambda \qquad q = \Delta X\,\cos\lambda + \Delta Y\,\sin\lambda$$

    $$n = -q\,\sin\varphi + \Delta Z\,\cos\varphi \qquad u = q\,\cos\varphi + \Delta Z\,\sin\varphi$$
  it: |
    Un rilievo GNSS fornisce le coordinate geocentriche di una stazione $O$ e di un punto $P$:

    | | $X$ | $Y$ | $Z$ |
    |---|--:|--:|--:|
    | $O$ | {{ X_O }} | {{ Y_O }} | {{ Z_O }} |
    | $P$ | {{ X_P }} | {{ Y_P }} | {{ Z_P }} |

    La stazione ha latitudine $\varphi$ = {{ phi }} e longitudine $\lambda$ = {{ lambda }}.
    Calcolare le coordinate $e$, $n$ e $u$ di $P$ nella terna euleriana (est, nord, alto) con origine in $O$.
    Con le differenze prese come $P - O$, e con sud e ovest negativi:

    $$e = -\Delta X\,\sin\lambda + \Delta Y\,\cos\lambda \qquad q = \Delta X\,\cos\lambda + \Delta Y\,\sin\lambda$$

    $$n = -q\,\sin\varphi + \Delta Z\,\cos\varphi \qquad u = q\,\cos\varphi + \Delta Z\,\sin\varphi$$
  es: |
    Un levantamiento GNSS da las coordenadas geocéntricas de una estación $O$ y de un punto $P$:

    | | $X$ | $Y$ | $Z$ |
    |---|--:|--:|--:|
    | $O$ | {{ X_O }} | {{ Y_O }} | {{ Z_O }} |
    | $P$ | {{ X_P }} | {{ Y_P }} | {{ Z_P }} |

    La estación tiene latitud $\varphi$ = {{ phi }} y longitud $\lambda$ = {{ lambda }}. Calcula las
    coordenadas $e$, $n$ y $u$ de $P$ en el sistema local este-norte-arriba de $O$. Con las
    diferencias tomadas como $P - O$, y con sur y oeste negativos:

    $$e = -\Delta X\,\sin\lambda + \Delta Y\,\cos\lambda \qquad q = \Delta X\,\cos\lambda + \Delta Y\,\sin\lambda$$

    $$n = -q\,\sin\varphi + \Delta Z\,\cos\varphi \qquad u = q\,\cos\varphi + \Delta Z\,\sin\varphi$$
  fr: |
    Un levé GNSS donne les coordonnées géocentriques d’une station $O$ et d’un point $P$ :

    | | $X$ | $Y$ | $Z$ |
    |---|--:|--:|--:|
    | $O$ | {{ X_O }} | {{ Y_O }} | {{ Z_O }} |
    | $P$ | {{ X_P }} | {{ Y_P }} | {{ Z_P }} |

    La station a pour latitude $\varphi$ = {{ phi }} et pour longitude $\lambda$ = {{ lambda }}.
    Calculez les coordonnées $e$, $n$ et $u$ de $P$ dans le repère local est-nord-haut en $O$. Les
    différences étant prises comme $P - O$, le sud et l’ouest négatifs :

    $$e = -\Delta X\,\sin\lambda + \Delta Y\,\cos\lambda \qquad q = \Delta X\,\cos\lambda + \Delta Y\,\sin\lambda$$

    $$n = -q\,\sin\varphi + \Delta Z\,\cos\varphi \qquad u = q\,\cos\varphi + \Delta Z\,\sin\varphi$$
  de: |
    Eine GNSS-Messung liefert die geozentrischen Koordinaten einer Station $O$ und eines Punktes $P$:

    | | $X$ | $Y$ | $Z$ |
    |---|--:|--:|--:|
    | $O$ | {{ X_O }} | {{ Y_O }} | {{ Z_O }} |
    | $P$ | {{ X_P }} | {{ Y_P }} | {{ Z_P }} |

    Die Station hat die Breite $\varphi$ = {{ phi }} und die Länge $\lambda$ = {{ lambda }}. Berechnen
    Sie die Koordinaten $e$, $n$ und $u$ von $P$ im lokalen System (Ost, Nord, oben) in $O$. Mit den
    Differenzen $P - O$, Süd und West negativ, gilt:

    $$e = -\Delta X\,\sin\lambda + \Delta Y\,\cos\lambda \qquad q = \Delta X\,\cos\lambda + \Delta Y\,\sin\lambda$$

    $$n = -q\,\sin\varphi + \Delta Z\,\cos\varphi \qquad u = q\,\cos\varphi + \Delta Z\,\sin\varphi$$
  pt: |
    Um levantamento GNSS fornece as coordenadas geocêntricas de uma estação $O$ e de um ponto $P$:

    | | $X$ | $Y$ | $Z$ |
    |---|--:|--:|--:|
    | $O$ | {{ X_O }} | {{ Y_O }} | {{ Z_O }} |
    | $P$ | {{ X_P }} | {{ Y_P }} | {{ Z_P }} |

    A estação tem latitude $\varphi$ = {{ phi }} e longitude $\lambda$ = {{ lambda }}. Calcule as
    coordenadas $e$, $n$ e $u$ de $P$ no sistema local leste-norte-vertical em $O$. Com as diferenças
    tomadas como $P - O$, e com sul e oeste negativos:

    $$e = -\Delta X\,\sin\lambda + \Delta Y\,\cos\lambda \qquad q = \Delta X\,\cos\lambda + \Delta Y\,\sin\lambda$$

    $$n = -q\,\sin\varphi + \Delta Z\,\cos\varphi \qquad u = q\,\cos\varphi + \Delta Z\,\sin\varphi$$

steps:
  dX:
    symbol: \Delta X
    formula: X_P - X_O
    unit: m
    decimals: 3
    explain:
      en: First move the origin to the station.
      it: Per prima cosa si trasla l’origine nella stazione.
      es: Primero se traslada el origen a la estación.
      fr: On déplace d’abord l’origine sur la station.
      de: Zuerst verschiebt man den Ursprung in die Station.
      pt: Primeiro leva-se a origem para a estação.
  dY: {symbol: \Delta Y, formula: Y_P - Y_O, unit: m, decimals: 3}
  dZ: {symbol: \Delta Z, formula: Z_P - Z_O, unit: m, decimals: 3}
  e:
    ask: {en: East coordinate, it: Coordinata est,
          es: Coordenada Este,
          fr: Coordonnée Est,
          de: Ostkoordinate,
          pt: Coordenada Este}
    formula: -dX * sin(lambda) + dY * cos(lambda)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: Subtract the station’s coordinates from those of $P$, and mind the sign of $\lambda$.
      it: Sottrai le coordinate della stazione da quelle di $P$, e attenzione al segno di $\lambda$.
      es: Resta las coordenadas de la estación de las de $P$, y cuida el signo de $\lambda$.
      fr: Retranchez les coordonnées de la station de celles de $P$, et attention au signe de $\lambda$.
      de: Ziehen Sie die Koordinaten der Station von denen von $P$ ab und beachten Sie das Vorzeichen von $\lambda$.
      pt: Subtraia as coordenadas da estação das de $P$, com atenção ao sinal de $\lambda$.
    explain:
      en: A rotation by $\lambda$ about the polar axis gives $e$, and $q$ in the meridian plane.
      it: Una rotazione di $\lambda$ attorno all’asse polare dà $e$, e $q$ nel piano meridiano.
      es: Un giro de $\lambda$ en torno al eje polar da $e$, y $q$ en el plano meridiano.
      fr: Une rotation de $\lambda$ autour de l’axe des pôles donne $e$, et $q$ dans le plan méridien.
      de: Eine Drehung um die Polachse mit dem Winkel $\lambda$ liefert $e$ sowie $q$ in der Meridianebene.
      pt: Uma rotação de $\lambda$ em torno do eixo polar dá $e$, e $q$ no plano meridiano.
    mistakes:
      - formula: dX * sin(lambda) + dY * cos(lambda)
        hint:
          en: The term in $\sin\lambda$ has the wrong sign. West is negative.
          it: Il termine in $\sin\lambda$ ha il segno sbagliato. L’ovest è negativo.
          es: El término en $\sin\lambda$ tiene el signo cambiado. El oeste es negativo.
          fr: Le terme en $\sin\lambda$ a le mauvais signe. L’ouest est négatif.
          de: Der Term mit $\sin\lambda$ hat das falsche Vorzeichen. West ist negativ.
          pt: O termo em $\sin\lambda$ está com o sinal errado. Oeste é negativo.
  q:
    formula: dX * cos(lambda) + dY * sin(lambda)
    unit: m
    decimals: 4
    mistakes:
      - formula: dX * cos(lambda) - dY * sin(lambda)
        hint:
          en: In $q$ the term in $\sin\lambda$ has the wrong sign. West is negative.
          it: In $q$ il termine in $\sin\lambda$ ha il segno sbagliato. L’ovest è negativo.
          es: En $q$, el término en $\sin\lambda$ tiene el signo cambiado. El oeste es negativo.
          fr: Dans $q$, le terme en $\sin\lambda$ a le mauvais signe. L’ouest est négatif.
          de: In $q$ hat der Term mit $\sin\lambda$ das falsche Vorzeichen. West ist negativ.
          pt: Em $q$, o termo em $\sin\lambda$ está com o sinal errado. Oeste é negativo.
  n:
    ask: {en: North coordinate, it: Coordinata nord,
          es: Coordenada Norte,
          fr: Coordonnée Nord,
          de: Nordkoordinate,
          pt: Coordenada Norte}
    formula: -q * sin(phi) + dZ * cos(phi)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: Compute $q$ first; it serves for both $n$ and $u$.
      it: Calcola prima $q$; serve sia per $n$ sia per $u$.
      es: Calcula primero $q$; sirve para $n$ y para $u$.
      fr: Calculez d’abord $q$ ; il sert pour $n$ et pour $u$.
      de: Berechnen Sie zuerst $q$; Sie brauchen es für $n$ und $u$.
      pt: Calcule primeiro $q$; serve para $n$ e para $u$.
    explain:
      en: A rotation by $\varphi$ in the meridian plane gives $n$ and $u$.
      it: Una rotazione di $\varphi$ nel piano meridiano dà $n$ e $u$.
      es: Un giro de $\varphi$ en el plano meridiano da $n$ y $u$.
      fr: Une rotation de $\varphi$ dans le plan méridien donne $n$ et $u$.
      de: Eine Drehung um $\varphi$ in der Meridianebene liefert $n$ und $u$.
      pt: Uma rotação de $\varphi$ no plano meridiano dá $n$ e $u$.
    mistakes:
      - formula: q * sin(phi) + dZ * cos(phi)
        hint: &south
          en: The term in $\sin\varphi$ has the wrong sign. South is negative.
          it: Il termine in $\sin\varphi$ ha il segno sbagliato. Il sud è negativo.
          es: El término en $\sin\varphi$ tiene el signo cambiado. El sur es negativo.
          fr: Le terme en $\sin\varphi$ a le mauvais signe. Le sud est négatif.
          de: Der Term mit $\sin\varphi$ hat das falsche Vorzeichen. Süd ist negativ.
          pt: O termo em $\sin\varphi$ está com o sinal errado. Sul é negativo.
  u:
    ask: {en: Up coordinate, it: Coordinata verso l’alto,
          es: Coordenada vertical,
          fr: Coordonnée verticale,
          de: Vertikalkoordinate,
          pt: Coordenada vertical}
    formula: q * cos(phi) + dZ * sin(phi)
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: As a check, the baseline has the same length in both frames.
      it: Per controllo, la base ha la stessa lunghezza nelle due terne.
      es: Como comprobación, la línea base mide lo mismo en los dos sistemas.
      fr: Pour vérifier, la ligne de base a la même longueur dans les deux repères.
      de: Zur Probe muss die Basislinie in beiden Systemen gleich lang sein.
      pt: Como verificação, a linha de base tem o mesmo comprimento nos dois sistemas.
    mistakes:
      - formula: q * cos(phi) - dZ * sin(phi)
        hint: *south
  alpha:
    ask: {en: Azimuth of $P$ from $O$, it: Azimut di $P$ da $O$,
          es: Acimut de $P$ desde $O$,
          fr: Azimut de $P$ depuis $O$,
          de: Azimut nach $P$ von $O$ aus,
          pt: Azimute de $P$ a partir de $O$}
    kind: azimuth
    formula: atan2(e, n)
    tolerance: 1″
    hint:
      en: It runs clockwise from north; the signs of $e$ and $n$ tell the quadrant.
      it: Si conta dal nord in senso orario; i segni di $e$ e $n$ indicano il quadrante.
      es: Se cuenta desde el norte en sentido horario; los signos de $e$ y $n$ indican el cuadrante.
      fr: Il se compte depuis le nord, en sens horaire ; les signes de $e$ et de $n$ donnent le quadrant.
      de: Es zählt von Nord im Uhrzeigersinn; die Vorzeichen von $e$ und $n$ bestimmen den Quadranten.
      pt: Conta-se do norte, no sentido horário; os sinais de $e$ e $n$ indicam o quadrante.
    explain:
      en: The arctangent of $e/n$, in the quadrant that their signs show.
      it: L’arcotangente di $e/n$, nel quadrante indicato dai loro segni.
      es: La arcotangente de $e/n$, en el cuadrante que indican sus signos.
      fr: L’arc tangente de $e/n$, dans le quadrant que donnent leurs signes.
      de: Der Arkustangens von $e/n$, im Quadranten, den die Vorzeichen angeben.
      pt: O arco tangente de $e/n$, no quadrante que os sinais indicam.
    mistakes:
      - formula: atan2(n, e)
        hint:
          en: That angle counts from east. The azimuth takes $e/n$.
          it: Quest’angolo è contato dall’est. Per l’azimut serve $e/n$.
          es: Ese ángulo se cuenta desde el este. El acimut usa $e/n$.
          fr: Cet angle se compte depuis l’est. L’azimut utilise $e/n$.
          de: Dieser Winkel zählt von Ost. Das Azimut folgt aus $e/n$.
          pt: Esse ângulo conta-se do leste. O azimute usa $e/n$.
      - formula: atan2(-e, -n)
        credit: 50%
        hint:
          en: Right tangent, wrong quadrant. Look at the signs of $e$ and $n$.
          it: Tangente giusta, quadrante sbagliato. Guarda i segni di $e$ e $n$.
          es: Tangente correcta, cuadrante equivocado. Mira los signos de $e$ y $n$.
          fr: Bonne tangente, mauvais quadrant. Regardez les signes de $e$ et de $n$.
          de: Richtiger Tangens, falscher Quadrant. Beachten Sie die Vorzeichen von $e$ und $n$.
          pt: Tangente certa, quadrante errado. Veja os sinais de $e$ e $n$.

examples:
  - source: IOGP Guidance Note 7-2, geocentric to topocentric
    given: {phi: 55°, lambda: 5°, h: 200, X_P: 3771793.968, Y_P: 140253.342, Z_P: 5124304.349}
    expect: {e: -189013.869, n: -128642.040, u: -4220.171}
