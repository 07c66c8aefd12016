title: {en: Three-point resection, it: Intersezione inversa (Snellius-Pothenot),
        es: Intersección inversa,
        fr: Relèvement sur trois points,
        de: Rückwärtsschnitt,
        pt: Interseção a ré}

given:
  east: {range: [3000, 7000], step: 0.001, hidden: true}
  north: {range: [3000, 7000], step: 0.001, hidden: true}
  reach: {names: [A, B, C], range: [700, 1400], step: 0.001, hidden: true}
  first: {range: [0, 360], step: 0.00001, hidden: true}
  apart: {count: 2, range: [38, 80], step: 0.00001, hidden: true}
  sight: {formula: "radians(first + cumsum(join(0, apart)))", decimals: 9, hidden: true}
  E: {formula: east + reach * sin(sight), unit: m, decimals: 3, heading: {en: East $E$, it: Est $E$,
                                                                          es: Este $E$,
                                                                          fr: Est $E$,
                                                                          de: Ost $E$,
                                                                          pt: Este $E$}}
  N: {formula: north + reach * cos(sight), unit: m, decimals: 3, heading: {en: North $N$, it: Nord $N$,
                                                                           es: Norte $N$,
                                                                           fr: Nord $N$,
                                                                           de: Nord $N$,
                                                                           pt: Norte $N$}}
  alpha: {kind: angle, normal: {mean: "radians(apart[1])", sd: 3″}, decimals: 0}
  beta: {kind: angle, normal: {mean: "radians(apart[2])", sd: 3″}, decimals: 0}

require:
  # Well away from the circle through A, B and C, on which P cannot be found.
  - sin(S) > 0.5
  - abs(phi - S / 2) > 1° and abs(omega - 180°) > 5°
  - 0.1 < abs(sin(2 * theta_AP)) < 0.998

assume:
  - that: abs(sin(S)) > 0.0001
    otherwise:
      en: P lies on the circle through A, B and C, where every point sees the same angles.
      it: P sta sulla circonferenza per A, B e C, i cui punti vedono tutti gli stessi angoli.
      es: P está en la circunferencia que pasa por A, B y C, donde todos los puntos ven los mismos ángulos.
      fr: P est sur le cercle passant par A, B et C, dont tous les points voient les mêmes angles.
      de: P liegt auf dem gefährlichen Kreis durch A, B und C, wo jeder Punkt dieselben Winkel sieht.
      pt: P está na circunferência que passa por A, B e C, onde todos os pontos veem os mesmos ângulos.

statement:
  en: |
    From the unknown point $P$, three known points are sighted. Turning clockwise, the angle from $A$
    to $B$ is $\alpha$ = {{ alpha }}, and from $B$ to $C$ it is $\beta$ = {{ beta }}. Find the coordinates of $P$.
    The angles $\varphi$ at $A$, $\omega$ at $B$ and $\psi$ at $C$ lie inside the quadrilateral $PABC$.

    {{ table("Point", E, N) }}
  it: |
    Dal punto incognito $P$ si collimano tre punti noti. In senso orario, l’angolo da $A$ a $B$ è
    $\alpha$ = {{ alpha }} e quello da $B$ a $C$ è $\beta$ = {{ beta }}. Calcolare le coordinate di $P$.
    Gli angoli $\varphi$ in $A$, $\omega$ in $B$ e $\psi$ in $C$ sono interni al quadrilatero $PABC$.

    {{ table("Punto", E, N) }}
  es: |
    Desde el punto desconocido $P$ se visan tres puntos conocidos. En sentido horario, el ángulo de
    $A$ a $B$ es $\alpha$ = {{ alpha }}, y de $B$ a $C$ es $\beta$ = {{ beta }}. Calcula las
    coordenadas de $P$. Los ángulos $\varphi$ en $A$, $\omega$ en $B$ y $\psi$ en $C$ son interiores
    al cuadrilátero $PABC$.

    {{ table("Punto", E, N) }}
  fr: |
    Depuis le point inconnu $P$, on vise trois points connus. En sens horaire, l’angle de $A$ à $B$
    est $\alpha$ = {{ alpha }}, et celui de $B$ à $C$ est $\beta$ = {{ beta }}. Calculez les
    coordonnées de $P$. Les angles $\varphi$ en $A$, $\omega$ en $B$ et $\psi$ en $C$ sont intérieurs
    au quadrilatère $PABC$.

    {{ table("Point", E, N) }}
  de: |
    Vom Neupunkt $P$ aus werden drei Festpunkte angezielt. Im Uhrzeigersinn ist der Winkel von $A$
    nach $B$ gleich $\alpha$ = {{ alpha }} und der von $B$ nach $C$ gleich $\beta$ = {{ beta }}.
    Berechnen Sie die Koordinaten von $P$. Die Winkel $\varphi$ in $A$, $\omega$ in $B$ und $\psi$ in
    $C$ liegen im Inneren des Vierecks $PABC$.

    {{ table("Punkt", E, N) }}
  pt: |
    Do ponto desconhecido $P$ visam-se três pontos conhecidos. No sentido horário, o ângulo de $A$
    para $B$ é $\alpha$ = {{ alpha }}, e de $B$ para $C$ é $\beta$ = {{ beta }}. Calcule as
    coordenadas de $P$. Os ângulos $\varphi$ em $A$, $\omega$ em $B$ e $\psi$ em $C$ são internos ao
    quadrilátero $PABC$.

    {{ table("Ponto", E, N) }}

figure:
  description:
    en: The sights from P to A, B and C, with north upwards.
    it: Le visuali da P verso A, B e C, con il nord in alto.
    es: Las visuales de P a A, B y C, con el norte arriba.
    fr: Les visées de P vers A, B et C, le nord en haut.
    de: Die Visuren von P nach A, B und C; Norden ist oben.
    pt: As visadas de P para A, B e C, com o norte para cima.
  let:
    way: 90° - atan2(E - E_P, N - N_P)
    size: min(hypot(E - E_P, N - N_P)) / 4
  draw:
    - {line: [E, N]}
    - {lines: [[E_P, N_P], [E, N]], style: accent}
    - {arc: [E_P, N_P], radius: size, from: "way[1] - alpha", to: "way[1]", style: thin, label: α}
    - {arc: [E_P, N_P], radius: 1.2 * size, from: "way[3]", to: "way[3] + beta", style: thin, label: β}
    - {points: [E, N], side: way}
    - {point: [E_P, N_P], label: P, side: "way[2] + 180°"}

steps:
  a:
    ask: {en: Length of $AB$, it: Lunghezza di $AB$,
          es: Longitud de $AB$,
          fr: Longueur de $AB$,
          de: Länge von $AB$,
          pt: Comprimento de $AB$}
    formula: sqrt((E[2] - E[1])^2 + (N[2] - N[1])^2)
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 0.5
    hint: &differences
      en: Use the differences of the coordinates.
      it: Usa le differenze delle coordinate.
      es: Usa las diferencias de coordenadas.
      fr: Utilisez les différences de coordonnées.
      de: Verwenden Sie die Koordinatendifferenzen.
      pt: Use as diferenças de coordenadas.
  b:
    ask: {en: Length of $BC$, it: Lunghezza di $BC$,
          es: Longitud de $BC$,
          fr: Longueur de $BC$,
          de: Länge von $BC$,
          pt: Comprimento de $BC$}
    formula: sqrt((E[3] - E[2])^2 + (N[3] - N[2])^2)
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 0.5
    hint: *differences
  theta_AB: {kind: azimuth, formula: "atan2(E[2] - E[1], N[2] - N[1])", decimals: 1}
  theta_BC: {kind: azimuth, formula: "atan2(E[3] - E[2], N[3] - N[2])", decimals: 1}
  omega:
    ask: {en: Angle at $B$, it: Angolo in $B$,
          es: Ángulo en $B$,
          fr: Angle en $B$,
          de: Winkel in $B$,
          pt: Ângulo em $B$}
    kind: angle
    formula: mod(theta_AB + 180° - theta_BC, 360°)
    tolerance: 2″
    decimals: 1
    hint:
      en: It is the difference between the azimuths from $B$ to $A$ and from $B$ to $C$.
      it: È la differenza tra gli azimut da $B$ verso $A$ e da $B$ verso $C$.
      es: Es la diferencia entre los acimuts de $B$ a $A$ y de $B$ a $C$.
      fr: C’est la différence entre les gisements de $B$ vers $A$ et de $B$ vers $C$.
      de: Er ist die Differenz der Richtungswinkel von $B$ nach $A$ und von $B$ nach $C$.
      pt: É a diferença entre os azimutes de $B$ para $A$ e de $B$ para $C$.
    mistakes:
      - formula: mod(theta_BC - theta_AB - 180°, 360°)
        hint:
          en: That is the angle outside the quadrilateral.
          it: Questo è l’angolo esterno al quadrilatero.
          es: Ese es el ángulo exterior al cuadrilátero.
          fr: C’est l’angle extérieur au quadrilatère.
          de: Das ist der Winkel außerhalb des Vierecks.
          pt: Esse é o ângulo externo ao quadrilátero.
  S:
    kind: angle
    formula: 360° - alpha - beta - omega
    decimals: 1
    explain:
      en: The quadrilateral’s angles make a full turn, which gives the sum $S = \varphi + \psi$.
      it: Gli angoli del quadrilatero formano un angolo giro; se ne ricava la somma $S = \varphi + \psi$.
      es: Los ángulos del cuadrilátero suman una vuelta, lo que da la suma $S = \varphi + \psi$.
      fr: Les angles du quadrilatère font un tour complet, d’où la somme $S = \varphi + \psi$.
      de: Die Winkel des Vierecks ergeben einen Vollwinkel; daraus folgt die Summe $S = \varphi + \psi$.
      pt: Os ângulos do quadrilátero somam uma volta, o que dá a soma $S = \varphi + \psi$.
  phi:
    ask: {en: Angle at $A$, it: Angolo in $A$,
          es: Ángulo en $A$,
          fr: Angle en $A$,
          de: Winkel in $A$,
          pt: Ângulo em $A$}
    kind: angle
    formula: mod(atan2(b * sin(alpha) * sin(S), a * sin(beta) + b * sin(alpha) * cos(S)), 180°)
    display: \arctan \frac{b \sin\alpha \sin S}{a \sin\beta + b \sin\alpha \cos S}
    tolerance: 3″
    decimals: 1
    points: 2
    hint:
      en: Write $BP$ by the law of sines in both triangles, and put $\psi = S - \varphi$.
      it: Scrivi $BP$ con il teorema dei seni nei due triangoli e poni $\psi = S - \varphi$.
      es: Expresa $BP$ con el teorema del seno en los dos triángulos y pon $\psi = S - \varphi$.
      fr: Exprimez $BP$ par la loi des sinus dans les deux triangles, et posez $\psi = S - \varphi$.
      de: Drücken Sie $BP$ in beiden Dreiecken mit dem Sinussatz aus und setzen Sie $\psi = S - \varphi$.
      pt: Escreva $BP$ pela lei dos senos nos dois triângulos e faça $\psi = S - \varphi$.
    explain:
      en: The two triangles share $BP$, so $a \sin\varphi / \sin\alpha = b \sin(S - \varphi) / \sin\beta$.
      it: I due triangoli hanno in comune $BP$, quindi $a \sin\varphi / \sin\alpha = b \sin(S - \varphi) / \sin\beta$.
      es: Los dos triángulos comparten $BP$, así que $a \sin\varphi / \sin\alpha = b \sin(S - \varphi) / \sin\beta$.
      fr: Les deux triangles ont $BP$ en commun, donc $a \sin\varphi / \sin\alpha = b \sin(S - \varphi) / \sin\beta$.
      de: Beide Dreiecke haben $BP$ gemeinsam, also gilt $a \sin\varphi / \sin\alpha = b \sin(S - \varphi) / \sin\beta$.
      pt: Os dois triângulos têm $BP$ em comum, logo $a \sin\varphi / \sin\alpha = b \sin(S - \varphi) / \sin\beta$.
    mistakes:
      - formula: mod(atan2(a * sin(beta) * sin(S), b * sin(alpha) + a * sin(beta) * cos(S)), 180°)
        hint:
          en: That is $\psi$, the angle at $C$.
          it: Questo è $\psi$, l’angolo in $C$.
          es: Eso es $\psi$, el ángulo en $C$.
          fr: C’est $\psi$, l’angle en $C$.
          de: Das ist $\psi$, der Winkel in $C$.
          pt: Isso é $\psi$, o ângulo em $C$.
  AP:
    ask: {en: Distance from $A$ to $P$, it: Distanza da $A$ a $P$,
          es: Distancia de $A$ a $P$,
          fr: Distance de $A$ à $P$,
          de: Strecke von $A$ nach $P$,
          pt: Distância de $A$ a $P$}
    symbol: AP
    formula: a * sin(alpha + phi) / sin(alpha)
    unit: m
    tolerance: 2 cm
    decimals: 3
    hint:
      en: Use the law of sines in the triangle $PAB$.
      it: Usa il teorema dei seni nel triangolo $PAB$.
      es: Usa el teorema del seno en el triángulo $PAB$.
      fr: Utilisez la loi des sinus dans le triangle $PAB$.
      de: Verwenden Sie den Sinussatz im Dreieck $PAB$.
      pt: Use a lei dos senos no triângulo $PAB$.
    mistakes:
      - formula: a * sin(phi) / sin(alpha)
        when: abs(sin(phi) - sin(alpha + phi)) > 0.001
        hint:
          en: That is $BP$. The side $AP$ faces the angle at $B$.
          it: Questo è $BP$. Il lato $AP$ è opposto all’angolo in $B$.
          es: Eso es $BP$. El lado $AP$ se opone al ángulo en $B$.
          fr: C’est $BP$. Le côté $AP$ est opposé à l’angle en $B$.
          de: Das ist $BP$. Die Seite $AP$ liegt dem Winkel in $B$ gegenüber.
          pt: Isso é $BP$. O lado $AP$ é oposto ao ângulo em $B$.
  theta_AP:
    kind: azimuth
    formula: theta_AB + phi
    decimals: 1
    mistakes:
      - formula: theta_AB - phi
        hint:
          en: Seen from $A$, the point $P$ is to the right of $B$, so $\varphi$ is added.
          it: Visto da $A$, il punto $P$ è a destra di $B$, quindi $\varphi$ va sommato.
          es: Visto desde $A$, el punto $P$ queda a la derecha de $B$, así que $\varphi$ se suma.
          fr: Vu de $A$, le point $P$ est à droite de $B$, donc $\varphi$ s’ajoute.
          de: Von $A$ aus gesehen liegt $P$ rechts von $B$, also wird $\varphi$ addiert.
          pt: Visto de $A$, o ponto $P$ fica à direita de $B$, logo $\varphi$ é somado.
  E_P:
    ask: {en: East coordinate of $P$, it: Coordinata Est di $P$,
          es: Coordenada Este de $P$,
          fr: Coordonnée Est de $P$,
          de: Ostwert von $P$,
          pt: Coordenada Este de $P$}
    formula: E[1] + AP * sin(theta_AP)
    also:
      - E[2] + a * sin(phi) / sin(alpha) * sin(theta_AB + phi + alpha)
      - E[3] + b * sin(beta + S - phi) / sin(beta) * sin(theta_BC + 180° - S + phi)
    unit: m
    tolerance: 2 cm
    decimals: 3
    hint: &polar
      en: Start from $A$, with the distance and the azimuth to $P$.
      it: Parti da $A$, con la distanza e l’azimut verso $P$.
      es: Parte de $A$, con la distancia y el acimut a $P$.
      fr: Partez de $A$, avec la distance et le gisement vers $P$.
      de: Gehen Sie von $A$ aus, mit Strecke und Richtungswinkel nach $P$.
      pt: Parta de $A$, com a distância e o azimute para $P$.
    explain:
      en: Repeating the work from $B$ or from $C$ checks the result.
      it: Ripetendo il calcolo da $B$ o da $C$ si ha un controllo.
      es: Repetir el cálculo desde $B$ o desde $C$ comprueba el resultado.
      fr: Refaire le calcul depuis $B$ ou depuis $C$ contrôle le résultat.
      de: Die Rechnung von $B$ oder $C$ aus dient als Probe.
      pt: Repetir o cálculo a partir de $B$ ou de $C$ confere o resultado.
  N_P:
    ask: {en: North coordinate of $P$, it: Coordinata Nord di $P$,
          es: Coordenada Norte de $P$,
          fr: Coordonnée Nord de $P$,
          de: Nordwert von $P$,
          pt: Coordenada Norte de $P$}
    formula: N[1] + AP * cos(theta_AP)
    also:
      - N[2] + a * sin(phi) / sin(alpha) * cos(theta_AB + phi + alpha)
      - N[3] + b * sin(beta + S - phi) / sin(beta) * cos(theta_BC + 180° - S + phi)
    unit: m
    tolerance: 2 cm
    decimals: 3
    hint: *polar

examples:
  - source: Ferris State University, SURE 215 notes on resection, as quoted in PyGeodesy’s tests
    given: {E: [1000, 2200, 3100], N: [5300, 6300, 5000], alpha: 109°30′45″, beta: 115°05′20″}
    expect: {E_P: 2128.390, N_P: 5578.144}
