title: {en: Highest latitude of a geodesic, it: Latitudine massima di una geodetica,
        es: Latitud máxima de una geodésica,
        fr: Latitude maximale d’une géodésique,
        de: Höchste Breite einer geodätischen Linie,
        pt: Latitude máxima de uma geodésica}

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi: {kind: latitude, range: [-58°, 58°], step: 0.1″}
  alpha: {kind: azimuth, range: [0°, 360°], step: 1″}

require:
  - abs(phi) > 15°
  - 0.35 < abs(sin(2 * alpha)) < 0.99

assume:
  - that: C > 0.001 and abs(cos(alpha)) > 1e-9
    otherwise:
      en: The geodesic is a meridian, or the point is already one of its vertices.
      it: La geodetica è un meridiano, oppure il punto è già uno dei suoi vertici.
      es: La geodésica es un meridiano, o el punto ya es uno de sus vértices.
      fr: La géodésique est un méridien, ou le point est déjà l’un de ses sommets.
      de: Die geodätische Linie ist ein Meridian, oder der Punkt ist schon einer ihrer Scheitel.
      pt: A geodésica é um meridiano, ou o ponto já é um dos seus vértices.

statement:
  en: |
    On the {{ ell }} ellipsoid, a geodesic leaves a point at latitude $\varphi$ = {{ phi }} with
    azimuth $\alpha$ = {{ alpha }}. Prolonged, it swings between two parallels, which it touches at
    its vertices. Find how far north it reaches.
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, una geodetica esce da un punto di latitudine $\varphi$ = {{ phi }} con
    azimut $\alpha$ = {{ alpha }}. Prolungata, oscilla tra due paralleli, ai quali è tangente nei
    suoi vertici. Calcolare fin dove si spinge verso nord.
  es: |
    En el elipsoide {{ ell }}, una geodésica sale de un punto de latitud $\varphi$ = {{ phi }} con
    acimut $\alpha$ = {{ alpha }}. Prolongada, oscila entre dos paralelos, a los que toca en sus
    vértices. Calcula hasta dónde llega hacia el norte.
  fr: |
    Sur l’ellipsoïde {{ ell }}, une géodésique part d’un point de latitude $\varphi$ = {{ phi }} avec
    l’azimut $\alpha$ = {{ alpha }}. Prolongée, elle oscille entre deux parallèles, qu’elle touche en
    ses sommets. Calculez jusqu’où elle monte vers le nord.
  de: |
    Auf dem Ellipsoid {{ ell }} verlässt eine geodätische Linie einen Punkt der Breite
    $\varphi$ = {{ phi }} im Azimut $\alpha$ = {{ alpha }}. Verlängert pendelt sie zwischen zwei
    Parallelkreisen, die sie in ihren Scheiteln berührt. Berechnen Sie, wie weit sie nach Norden
    reicht.
  pt: |
    No elipsoide {{ ell }}, uma geodésica sai de um ponto de latitude $\varphi$ = {{ phi }} com
    azimute $\alpha$ = {{ alpha }}. Prolongada, oscila entre dois paralelos, que tangencia nos seus
    vértices. Calcule até onde ela chega ao norte.

steps:
  r:
    formula: ell.a * cos(phi) / sqrt(1 - ell.e2 * sin(phi)^2)
    unit: m
    decimals: 3
    explain:
      en: The radius of the parallel through the point.
      it: Il raggio del parallelo per il punto.
      es: El radio del paralelo del punto.
      fr: Le rayon du parallèle du point.
      de: Der Radius des Parallelkreises durch den Punkt.
      pt: O raio do paralelo do ponto.
    mistakes:
      - formula: ell.a * cos(phi)
        hint:
          en: That holds on a sphere. On the ellipsoid $r = N\cos\varphi$.
          it: Questo vale sulla sfera. Sull’ellissoide $r = N\cos\varphi$.
          es: Eso vale en una esfera. En el elipsoide, $r = N\cos\varphi$.
          fr: Cela vaut sur une sphère. Sur l’ellipsoïde, $r = N\cos\varphi$.
          de: Das gilt auf der Kugel. Auf dem Ellipsoid ist $r = N\cos\varphi$.
          pt: Isso vale numa esfera. No elipsoide, $r = N\cos\varphi$.
  C:
    ask: {en: 'Clairaut’s constant, without sign', it: 'Costante di Clairaut, senza segno',
          es: 'Constante de Clairaut, sin signo',
          fr: 'Constante de Clairaut, sans signe',
          de: 'Clairaut-Konstante, ohne Vorzeichen',
          pt: 'Constante de Clairaut, sem sinal'}
    formula: r * abs(sin(alpha))
    unit: m
    tolerance: 1 cm
    hint:
      en: It is made of the parallel’s radius and the azimuth.
      it: Si ottiene dal raggio del parallelo e dall’azimut.
      es: Se forma con el radio del paralelo y el acimut.
      fr: Elle se forme avec le rayon du parallèle et l’azimut.
      de: Sie ergibt sich aus Parallelkreisradius und Azimut.
      pt: É formada pelo raio do paralelo e pelo azimute.
    mistakes:
      - formula: r * abs(cos(alpha))
        hint:
          en: Use the sine of the azimuth, not the cosine.
          it: Serve il seno dell’azimut, non il coseno.
          es: Usa el seno del acimut, no el coseno.
          fr: Utilisez le sinus de l’azimut, pas le cosinus.
          de: Verwenden Sie den Sinus des Azimuts, nicht den Kosinus.
          pt: Use o seno do azimute, não o cosseno.
  alpha0:
    ask:
      en: Acute angle with the meridian at the equator
      it: Angolo acuto con il meridiano all’equatore
      es: Ángulo agudo con el meridiano en el ecuador
      fr: Angle aigu avec le méridien à l’équateur
      de: Spitzer Winkel zum Meridian am Äquator
      pt: Ângulo agudo com o meridiano no equador
    kind: angle
    formula: asin(C / ell.a)
    tolerance: 0.01″
    decimals: 3
    hint:
      en: The radius of the equator is $a$.
      it: Il raggio dell’equatore è $a$.
      es: El radio del ecuador es $a$.
      fr: Le rayon de l’équateur est $a$.
      de: Der Äquatorradius ist $a$.
      pt: O raio do equador é $a$.
    explain:
      en: On the equator $r = a$, so $a\sin\alpha_0 = C$.
      it: All’equatore $r = a$, quindi $a\sin\alpha_0 = C$.
      es: En el ecuador $r = a$, así que $a\sin\alpha_0 = C$.
      fr: À l’équateur $r = a$, donc $a\sin\alpha_0 = C$.
      de: Am Äquator ist $r = a$, also $a\sin\alpha_0 = C$.
      pt: No equador $r = a$, logo $a\sin\alpha_0 = C$.
  beta_max:
    kind: latitude
    formula: acos(C / ell.a)
    also:
      - 90° - alpha0
    explain:
      en: At a vertex the azimuth is a right angle, so $r = C$; and $r = a\cos\beta$, where $\beta$ is the reduced latitude.
      it: Nel vertice l’azimut è retto, quindi $r = C$; inoltre $r = a\cos\beta$, dove $\beta$ è la latitudine ridotta.
      es: En un vértice el acimut es un ángulo recto, así que $r = C$; y $r = a\cos\beta$, donde $\beta$ es la latitud reducida.
      fr: En un sommet, l’azimut est un angle droit, donc $r = C$ ; et $r = a\cos\beta$, où $\beta$ est la latitude réduite.
      de: Im Scheitel ist das Azimut ein rechter Winkel, also $r = C$; zudem ist $r = a\cos\beta$ mit der reduzierten Breite $\beta$.
      pt: Num vértice o azimute é um ângulo reto, logo $r = C$; e $r = a\cos\beta$, em que $\beta$ é a latitude reduzida.
  phi_max:
    ask: {en: Latitude of the northern vertex, it: Latitudine del vertice nord,
          es: Latitud del vértice norte,
          fr: Latitude du sommet nord,
          de: Breite des nördlichen Scheitels,
          pt: Latitude do vértice norte}
    kind: latitude
    formula: atan(tan(beta_max) / sqrt(1 - ell.e2))
    tolerance: 0.01″
    decimals: 3
    points: 2
    hint:
      en: There the geodesic runs along the parallel. Go through the reduced latitude.
      it: Lì la geodetica è tangente al parallelo. Passa per la latitudine ridotta.
      es: Allí la geodésica es tangente al paralelo. Pasa por la latitud reducida.
      fr: La géodésique y est tangente au parallèle. Passez par la latitude réduite.
      de: Dort berührt die Linie den Parallelkreis. Rechnen Sie über die reduzierte Breite.
      pt: Ali a geodésica é tangente ao paralelo. Passe pela latitude reduzida.
    mistakes:
      - formula: beta_max
        credit: 50%
        hint:
          en: That is the reduced latitude, which still has to be converted.
          it: Questa è la latitudine ridotta, ancora da convertire.
          es: Esa es la latitud reducida, que aún hay que convertir.
          fr: C’est la latitude réduite, qu’il reste à convertir.
          de: Das ist die reduzierte Breite, die noch umzurechnen ist.
          pt: Essa é a latitude reduzida, que ainda deve ser convertida.
      - formula: atan(tan(beta_max) * sqrt(1 - ell.e2))
        credit: 25%
        hint:
          en: From reduced to geodetic latitude, divide by $\sqrt{1 - e^2}$.
          it: Dalla latitudine ridotta a quella geodetica si divide per $\sqrt{1 - e^2}$.
          es: De latitud reducida a geodésica, divide entre $\sqrt{1 - e^2}$.
          fr: De la latitude réduite à la latitude géodésique, divisez par $\sqrt{1 - e^2}$.
          de: Von der reduzierten zur geodätischen Breite teilen Sie durch $\sqrt{1 - e^2}$.
          pt: Da latitude reduzida à geodésica, divida por $\sqrt{1 - e^2}$.
  first:
    ask:
      en: What does the geodesic meet first after leaving the point?
      it: Che cosa incontra per primo la geodetica, uscendo dal punto?
      es: ¿Qué encuentra primero la geodésica al salir del punto?
      fr: Que rencontre d’abord la géodésique en quittant le point ?
      de: Was erreicht die geodätische Linie vom Punkt aus zuerst?
      pt: O que a geodésica encontra primeiro ao sair do ponto?
    options:
      - text: {en: Its northern vertex, it: Il vertice nord,
               es: Su vértice norte,
               fr: Son sommet nord,
               de: Ihren nördlichen Scheitel,
               pt: O seu vértice norte}
        correct: phi >= 0 and cos(alpha) > 0
      - text: {en: Its southern vertex, it: Il vertice sud,
               es: Su vértice sur,
               fr: Son sommet sud,
               de: Ihren südlichen Scheitel,
               pt: O seu vértice sul}
        correct: phi <= 0 and cos(alpha) < 0
      - text: {en: The equator, it: L’equatore,
               es: El ecuador,
               fr: L’équateur,
               de: Den Äquator,
               pt: O equador}
        correct: phi * cos(alpha) < 0
    hint:
      en: Does the azimuth point towards the equator or away from it?
      it: L’azimut punta verso l’equatore o dalla parte opposta?
      es: ¿El acimut apunta hacia el ecuador o se aleja de él?
      fr: L’azimut pointe-t-il vers l’équateur ou s’en éloigne-t-il ?
      de: Zeigt das Azimut zum Äquator hin oder von ihm weg?
      pt: O azimute aponta para o equador ou para longe dele?
    explain:
      en: Heading away from the equator, it meets the vertex of its own hemisphere first; otherwise, the equator.
      it: Se si allontana dall’equatore incontra prima il vertice del proprio emisfero; altrimenti l’equatore.
      es: Si se aleja del ecuador, encuentra primero el vértice de su hemisferio; si no, el ecuador.
      fr: Si elle s’éloigne de l’équateur, elle rencontre d’abord le sommet de son hémisphère ; sinon, l’équateur.
      de: Führt sie vom Äquator weg, erreicht sie zuerst den Scheitel ihrer Halbkugel, sonst den Äquator.
      pt: Afastando-se do equador, encontra primeiro o vértice do seu hemisfério; caso contrário, o equador.

examples:
  - source: Karney (2013), Algorithms for geodesics, table 2, for α₀; GeographicLib for the vertex
    given: {ell: wgs84, phi: 40°, alpha: 30°}
    expect: {alpha0: 22.55394020262°, phi_max: 67°30′50.902″}
