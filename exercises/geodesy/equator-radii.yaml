title: {en: Radii of curvature on the equator, it: Raggi di curvatura all’equatore,
        es: Radios de curvatura en el ecuador,
        fr: Rayons de courbure à l’équateur,
        de: Krümmungsradien am Äquator,
        pt: Raios de curvatura no equador}

given:
  # On the equator only the ellipsoid can vary, so each student gets an invented one.
  ell:
    kind: ellipsoid
    a: {range: [6376000, 6380000], step: 0.001}
    inv_f: {range: [293, 302], step: 0.001}

statement:
  en: |
    Find the principal radii of curvature at a point on the equator of the ellipsoid below.
  it: |
    Calcolare i raggi principali di curvatura in un punto dell’equatore dell’ellissoide seguente.
  es: |
    Calcula los radios principales de curvatura en un punto del ecuador del elipsoide siguiente.
  fr: |
    Calculez les rayons de courbure principaux en un point de l’équateur de l’ellipsoïde ci-dessous.
  de: |
    Berechnen Sie die Hauptkrümmungsradien in einem Äquatorpunkt des folgenden Ellipsoids.
  pt: |
    Calcule os raios principais de curvatura num ponto do equador do elipsoide abaixo.

steps:
  W:
    formula: sqrt(1 - ell.e2 * sin(0°)^2)
    explain:
      en: On the equator the latitude is 0°, and so is its sine.
      it: All’equatore la latitudine è 0° e il suo seno è nullo.
      es: En el ecuador la latitud es 0°, y su seno es nulo.
      fr: À l’équateur, la latitude est 0°, et son sinus est nul.
      de: Am Äquator ist die Breite 0° und ihr Sinus null.
      pt: No equador a latitude é 0°, e o seu seno é nulo.
    mistakes:
      - formula: sqrt(1 - ell.e2)
        hint:
          en: That is the value at the pole. $W$ holds the sine of the latitude, not the cosine.
          it: Questo è il valore al polo. In $W$ compare il seno della latitudine, non il coseno.
          es: Ese es el valor en el polo. En $W$ va el seno de la latitud, no el coseno.
          fr: C’est la valeur au pôle. $W$ contient le sinus de la latitude, pas le cosinus.
          de: Das ist der Wert am Pol. In $W$ steht der Sinus der Breite, nicht der Kosinus.
          pt: Esse é o valor no polo. Em $W$ entra o seno da latitude, não o cosseno.
  rho:
    ask: {en: Radius of curvature of the meridian, it: Raggio di curvatura del meridiano,
          es: Radio de curvatura del meridiano,
          fr: Rayon de courbure du méridien,
          de: Meridiankrümmungsradius,
          pt: Raio de curvatura do meridiano}
    formula: ell.a * (1 - ell.e2) / W^3
    unit: m
    tolerance: 1 cm
    hint:
      en: Start from $W$ at latitude 0°.
      it: Parti da $W$ alla latitudine di 0°.
      es: Parte de $W$ en la latitud 0°.
      fr: Partez de $W$ à la latitude 0°.
      de: Beginnen Sie mit $W$ in der Breite 0°.
      pt: Parta de $W$ na latitude 0°.
    mistakes:
      - formula: ell.a * (1 - ell.f)
        hint:
          en: That is the semi-minor axis. The factor is $1 - e^2$, not $1 - f$.
          it: Questo è il semiasse minore. Il fattore è $1 - e^2$, non $1 - f$.
          es: Ese es el semieje menor. El factor es $1 - e^2$, no $1 - f$.
          fr: C’est le demi-petit axe. Le facteur est $1 - e^2$, pas $1 - f$.
          de: Das ist die kleine Halbachse. Der Faktor ist $1 - e^2$, nicht $1 - f$.
          pt: Esse é o semieixo menor. O fator é $1 - e^2$, não $1 - f$.
      - formula: ell.a
        hint:
          en: That is $N$. The meridian curves more sharply than the equator.
          it: Questo è $N$. Il meridiano è più curvo dell’equatore.
          es: Eso es $N$. El meridiano se curva más que el ecuador.
          fr: C’est $N$. Le méridien est plus courbé que l’équateur.
          de: Das ist $N$. Der Meridian ist stärker gekrümmt als der Äquator.
          pt: Isso é $N$. O meridiano é mais curvo que o equador.
  N:
    ask: {en: Radius of curvature of the prime vertical, it: Gran normale,
          es: Radio de curvatura del primer vertical,
          fr: Grande normale,
          de: Querkrümmungsradius,
          pt: Raio de curvatura do primeiro vertical}
    formula: ell.a / W
    unit: m
    tolerance: 1 cm
    silence: {answer-given-away: Seeing that N equals a on the equator is the point of the question.}
    hint:
      en: Which curve is the prime vertical of a point on the equator?
      it: Quale curva è il primo verticale di un punto dell’equatore?
      es: ¿Qué curva es el primer vertical de un punto del ecuador?
      fr: Quelle courbe est le premier vertical d’un point de l’équateur ?
      de: Welche Kurve ist der erste Vertikal eines Äquatorpunkts?
      pt: Que curva é o primeiro vertical de um ponto do equador?
    explain:
      en: Here the prime vertical is the equator itself, a circle of radius $a$.
      it: Qui il primo verticale è l’equatore stesso, una circonferenza di raggio $a$.
      es: Aquí el primer vertical es el propio ecuador, un círculo de radio $a$.
      fr: Ici, le premier vertical est l’équateur lui-même, un cercle de rayon $a$.
      de: Hier ist der erste Vertikal der Äquator selbst, ein Kreis mit Radius $a$.
      pt: Aqui o primeiro vertical é o próprio equador, um círculo de raio $a$.

examples:
  - source: Topografia A handout (2006), exercise 2
    given: {ell: wgs84}
    expect: {rho: 6335439.327, N: 6378137.000}
