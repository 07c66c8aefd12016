title:
  en: Spherical excess and Legendre’s theorem
  it: Eccesso sferico e teorema di Legendre
  es: Exceso esférico y teorema de Legendre
  fr: Excès sphérique et théorème de Legendre
  de: Sphärischer Exzess und Satz von Legendre
  pt: Excesso esférico e teorema de Legendre

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, range: [-60°, 60°], step: 1′}
  AB: {range: [45000, 85000], step: 0.001, unit: m, symbol: AB}
  alpha: {kind: angle, range: [40°, 80°], step: 0.01″}
  beta: {kind: angle, range: [40°, 80°], step: 0.01″}

require:
  - abs(phi) > 15°
  - 40° < gamma < 80°
  # Between equal angles, skipping Legendre's reduction would change nothing.
  - abs(alpha - gamma) > 6°
  - abs(beta - gamma) > 6°

assume:
  - that: alpha > 0 and beta > 0 and alpha + beta < 180°
    otherwise:
      en: These two angles do not make a triangle.
      it: Questi due angoli non formano un triangolo.
      es: Estos dos ángulos no forman un triángulo.
      fr: Ces deux angles ne forment pas un triangle.
      de: Diese beiden Winkel ergeben kein Dreieck.
      pt: Estes dois ângulos não formam um triângulo.

statement:
  en: |
    A geodetic triangle on the {{ ell }} ellipsoid has mean latitude $\varphi$ = {{ phi }}.
    Its side $AB$ is {{ AB }} long, and its angles at $A$ and $B$ are $\alpha$ = {{ alpha }} and
    $\beta$ = {{ beta }}. Find the third angle $\gamma$ and the other sides on the local sphere,
    with Legendre’s theorem.
    For the excess, the area of the plane triangle with these elements is close enough.
  it: |
    Un triangolo geodetico dell’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }} ha latitudine media $\varphi$ = {{ phi }}.
    Il lato $AB$ misura {{ AB }} e gli angoli in $A$ e in $B$ sono $\alpha$ = {{ alpha }} e
    $\beta$ = {{ beta }}. Calcolare il terzo angolo $\gamma$ e gli altri lati sulla sfera locale,
    con il teorema di Legendre.
    Per l’eccesso basta l’area del triangolo piano con gli stessi elementi.
  es: |
    Un triángulo geodésico del elipsoide {{ ell }} tiene latitud media $\varphi$ = {{ phi }}. Su lado
    $AB$ mide {{ AB }}, y sus ángulos en $A$ y $B$ son $\alpha$ = {{ alpha }} y $\beta$ = {{ beta }}.
    Calcula el tercer ángulo $\gamma$ y los otros lados en la esfera local, con el teorema de
    Legendre. Para el exceso basta el área del triángulo plano con estos elementos.
  fr: |
    Un triangle géodésique de l’ellipsoïde {{ ell }} a pour latitude moyenne $\varphi$ = {{ phi }}.
    Son côté $AB$ mesure {{ AB }}, et ses angles en $A$ et $B$ sont $\alpha$ = {{ alpha }} et
    $\beta$ = {{ beta }}. Calculez le troisième angle $\gamma$ et les autres côtés sur la sphère
    locale, par le théorème de Legendre. Pour l’excès, l’aire du triangle plan ayant ces éléments
    suffit.
  de: |
    Ein geodätisches Dreieck auf dem Ellipsoid {{ ell }} hat die mittlere Breite
    $\varphi$ = {{ phi }}. Seine Seite $AB$ ist {{ AB }} lang, die Winkel in $A$ und $B$ sind
    $\alpha$ = {{ alpha }} und $\beta$ = {{ beta }}. Berechnen Sie mit dem Satz von Legendre den
    dritten Winkel $\gamma$ und die übrigen Seiten auf der Schmiegungskugel. Für den Exzess genügt die
    Fläche des ebenen Dreiecks mit diesen Stücken.
  pt: |
    Um triângulo geodésico no elipsoide {{ ell }} tem latitude média $\varphi$ = {{ phi }}. O lado
    $AB$ mede {{ AB }}, e os ângulos em $A$ e $B$ são $\alpha$ = {{ alpha }} e $\beta$ = {{ beta }}.
    Calcule o terceiro ângulo $\gamma$ e os outros lados na esfera local, pelo teorema de Legendre.
    Para o excesso, basta a área do triângulo plano com estes elementos.

figure:
  description:
    en: The triangle ABC, with its known side AB and its three angles.
    it: Il triangolo ABC, con il lato noto AB e i tre angoli.
    es: El triángulo ABC, con su lado conocido AB y sus tres ángulos.
    fr: Le triangle ABC, avec son côté connu AB et ses trois angles.
    de: Das Dreieck ABC mit der bekannten Seite AB und seinen drei Winkeln.
    pt: O triângulo ABC, com o lado conhecido AB e os três ângulos.
  let:
    cx: AC / AB * cos(alpha)
    cy: AC / AB * sin(alpha)
  draw:
    - {line: [[0, 0], [cx, cy], [1, 0]]}
    - {line: [[0, 0], [1, 0]], style: accent}
    - {arc: [0, 0], radius: 0.17, to: alpha, style: thin, label: α}
    - {arc: [1, 0], radius: 0.17, from: 180° - beta, to: 180°, style: thin, label: β}
    - {arc: [cx, cy], radius: 0.17, from: 180° + alpha, to: 360° - beta, style: thin, label: γ}
    - {point: [0, 0], label: A, side: below-left}
    - {point: [1, 0], label: B, side: below-right}
    - {point: [cx, cy], label: C, side: above}

steps:
  R:
    ask: {en: Radius of the local sphere, it: Raggio della sfera locale,
          es: Radio de la esfera local,
          fr: Rayon de la sphère locale,
          de: Radius der Gaußschen Schmiegungskugel,
          pt: Raio da esfera local}
    formula: ell.a * sqrt(1 - ell.e2) / (1 - ell.e2 * sin(phi)^2)
    unit: m
    tolerance: 1 m
    hint:
      en: It is the geometric mean of $\rho$ and $N$.
      it: È la media geometrica di $\rho$ e $N$.
      es: Es la media geométrica de $\rho$ y $N$.
      fr: C’est la moyenne géométrique de $\rho$ et de $N$.
      de: Er ist das geometrische Mittel von $\rho$ und $N$.
      pt: É a média geométrica de $\rho$ e $N$.
    explain:
      en: This is $\sqrt{\rho N}$ at the mean latitude.
      it: È $\sqrt{\rho N}$ alla latitudine media.
      es: Es $\sqrt{\rho N}$ en la latitud media.
      fr: C’est $\sqrt{\rho N}$ à la latitude moyenne.
      de: Das ist $\sqrt{\rho N}$ in der mittleren Breite.
      pt: É $\sqrt{\rho N}$ na latitude média.
    mistakes:
      - formula: ell.a / sqrt(1 - ell.e2 * sin(phi)^2)
        hint:
          en: That is $N$. The local sphere takes $\sqrt{\rho N}$.
          it: Questa è la gran normale $N$. La sfera locale ha raggio $\sqrt{\rho N}$.
          es: Eso es $N$. La esfera local usa $\sqrt{\rho N}$.
          fr: C’est $N$. La sphère locale utilise $\sqrt{\rho N}$.
          de: Das ist $N$. Die Schmiegungskugel hat den Radius $\sqrt{\rho N}$.
          pt: Isso é $N$. A esfera local usa $\sqrt{\rho N}$.
  S:
    formula: AB^2 * sin(alpha) * sin(beta) / (2 * sin(alpha + beta))
    display: \frac{\overline{AB}^2\,\sin\alpha\,\sin\beta}{2\,\sin(\alpha + \beta)}
    unit: m²
    decimals: 0
    explain:
      en: The area, from one side and the two angles beside it.
      it: L’area, da un lato e dai due angoli adiacenti.
      es: El área, a partir de un lado y los dos ángulos adyacentes.
      fr: L’aire, à partir d’un côté et des deux angles adjacents.
      de: Die Fläche aus einer Seite und den beiden anliegenden Winkeln.
      pt: A área, a partir de um lado e dos dois ângulos adjacentes.
    mistakes:
      - formula: AB^2 * sin(alpha) * sin(beta) / sin(alpha + beta)
        hint:
          en: The area is twice too large; the factor ½ is missing.
          it: L’area è doppia; manca il fattore ½.
          es: El área sale doble; falta el factor ½.
          fr: L’aire est deux fois trop grande ; il manque le facteur ½.
          de: Die Fläche ist doppelt so groß; der Faktor ½ fehlt.
          pt: A área saiu em dobro; falta o fator ½.
  epsilon:
    ask: {en: 'Spherical excess, in arcseconds', it: 'Eccesso sferico, in secondi sessagesimali',
          es: 'Exceso esférico, en segundos de arco',
          fr: 'Excès sphérique, en secondes d’arc',
          de: Sphärischer Exzess in Bogensekunden,
          pt: 'Excesso esférico, em segundos de arco'}
    formula: S / R^2 * (648000 / pi)
    unit: arcsec
    tolerance: 0.01
    hint:
      en: In radians it is the area divided by $R^2$.
      it: In radianti è l’area divisa per $R^2$.
      es: En radianes es el área dividida entre $R^2$.
      fr: En radians, c’est l’aire divisée par $R^2$.
      de: Im Bogenmaß ist er die Fläche geteilt durch $R^2$.
      pt: Em radianos, é a área dividida por $R^2$.
    explain:
      en: The area over $R^2$ is in radians; the last factor turns it into arcseconds.
      it: L’area divisa per $R^2$ è in radianti; l’ultimo fattore la converte in secondi.
      es: El área entre $R^2$ está en radianes; el último factor la convierte en segundos de arco.
      fr: L’aire divisée par $R^2$ est en radians ; le dernier facteur la convertit en secondes d’arc.
      de: Die Fläche durch $R^2$ ergibt Bogenmaß; der letzte Faktor macht daraus Bogensekunden.
      pt: A área sobre $R^2$ está em radianos; o último fator a converte em segundos de arco.
  gamma:
    ask: {en: Angle at $C$ on the ellipsoid, it: Angolo in $C$ sull’ellissoide,
          es: Ángulo en $C$ sobre el elipsoide,
          fr: Angle en $C$ sur l’ellipsoïde,
          de: Winkel in $C$ auf dem Ellipsoid,
          pt: Ângulo em $C$ no elipsoide}
    kind: angle
    formula: 180° + epsilon * 1″ - alpha - beta
    display: 180\text{°} + \varepsilon - \alpha - \beta
    tolerance: 0.02″
    hint:
      en: The three angles add up to more than a straight angle.
      it: La somma dei tre angoli supera l’angolo piatto.
      es: Los tres ángulos suman más que un ángulo llano.
      fr: La somme des trois angles dépasse un angle plat.
      de: Die Winkelsumme ist größer als ein gestreckter Winkel.
      pt: Os três ângulos somam mais que um ângulo raso.
    mistakes:
      - formula: 180° - alpha - beta
        hint:
          en: That holds in the plane. Here the angles add up to a straight angle plus the excess.
          it: Questo vale nel piano. Qui la somma degli angoli è l’angolo piatto più l’eccesso.
          es: Eso vale en el plano. Aquí los ángulos suman un ángulo llano más el exceso.
          fr: Cela vaut dans le plan. Ici, la somme des angles est un angle plat plus l’excès.
          de: Das gilt in der Ebene. Hier ist die Winkelsumme ein gestreckter Winkel plus der Exzess.
          pt: Isso vale no plano. Aqui os ângulos somam um ângulo raso mais o excesso.
  BC:
    ask: {en: Side opposite $A$, it: Lato opposto ad $A$,
          es: Lado opuesto a $A$,
          fr: Côté opposé à $A$,
          de: Seite gegenüber $A$,
          pt: Lado oposto a $A$}
    symbol: BC
    formula: AB * sin(alpha - epsilon * 1″ / 3) / sin(gamma - epsilon * 1″ / 3)
    display: AB \cdot \frac{\sin(\alpha - \varepsilon/3)}{\sin(\gamma - \varepsilon/3)}
    unit: m
    tolerance: 1 cm
    hint: &thirds
      en: Take a third of the excess off each angle, then use the law of sines.
      it: Togli a ogni angolo un terzo dell’eccesso, poi usa il teorema dei seni.
      es: Resta a cada ángulo un tercio del exceso y usa el teorema del seno.
      fr: Retranchez un tiers de l’excès à chaque angle, puis utilisez la loi des sinus.
      de: Ziehen Sie von jedem Winkel ein Drittel des Exzesses ab und verwenden Sie den Sinussatz.
      pt: Subtraia de cada ângulo um terço do excesso e use a lei dos senos.
    explain:
      en: With a third of the excess off each angle, the plane triangle has the same sides.
      it: Tolto a ogni angolo un terzo dell’eccesso, il triangolo piano ha gli stessi lati.
      es: Restando a cada ángulo un tercio del exceso, el triángulo plano tiene los mismos lados.
      fr: Chaque angle étant diminué d’un tiers de l’excès, le triangle plan a les mêmes côtés.
      de: Mit Winkeln, die um je ein Drittel des Exzesses kleiner sind, hat das ebene Dreieck dieselben Seiten.
      pt: Tirando de cada ângulo um terço do excesso, o triângulo plano tem os mesmos lados.
    mistakes:
      - formula: AB * sin(alpha) / sin(gamma)
        credit: 25%
        hint: &unreduced
          en: The angles were not reduced by a third of the excess.
          it: Gli angoli non sono stati ridotti di un terzo dell’eccesso.
          es: No se ha restado a los ángulos un tercio del exceso.
          fr: Les angles n’ont pas été diminués d’un tiers de l’excès.
          de: Die Winkel wurden nicht um ein Drittel des Exzesses verkleinert.
          pt: Os ângulos não foram reduzidos de um terço do excesso.
      - formula: AB * sin(alpha - epsilon * 1″) / sin(gamma - epsilon * 1″)
        credit: 25%
        hint: &whole
          en: Each angle loses a third of the excess, not all of it.
          it: A ogni angolo si toglie un terzo dell’eccesso, non tutto.
          es: Cada ángulo pierde un tercio del exceso, no todo.
          fr: Chaque angle perd un tiers de l’excès, pas sa totalité.
          de: Jeder Winkel verliert ein Drittel des Exzesses, nicht den ganzen.
          pt: Cada ângulo perde um terço do excesso, não todo ele.
  AC:
    ask: {en: Side opposite $B$, it: Lato opposto a $B$,
          es: Lado opuesto a $B$,
          fr: Côté opposé à $B$,
          de: Seite gegenüber $B$,
          pt: Lado oposto a $B$}
    symbol: AC
    formula: AB * sin(beta - epsilon * 1″ / 3) / sin(gamma - epsilon * 1″ / 3)
    also:
      - BC * sin(beta - epsilon * 1″ / 3) / sin(alpha - epsilon * 1″ / 3)
    display: AB \cdot \frac{\sin(\beta - \varepsilon/3)}{\sin(\gamma - \varepsilon/3)}
    unit: m
    tolerance: 1 cm
    hint: *thirds
    mistakes:
      - formula: AB * sin(beta) / sin(gamma)
        credit: 25%
        hint: *unreduced
      - formula: AB * sin(beta - epsilon * 1″) / sin(gamma - epsilon * 1″)
        credit: 25%
        hint: *whole

examples:
  - source: GeographicLib, a triangle of three geodesics
    given: {ell: hayford, phi: 44°59′, AB: 60000, alpha: 65°, beta: 49°22′46.754″}
    expect: {epsilon: 6.893, gamma: 65°37′20.139″, BC: 59701.171, AC: 50000.000}
