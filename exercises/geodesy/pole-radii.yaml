title: {en: Radii of curvature at the pole, it: Raggi di curvatura al polo,
        es: Radios de curvatura en el polo,
        fr: Rayons de courbure au pôle,
        de: Krümmungsradien am Pol,
        pt: Raios de curvatura no polo}

given:
  # At the pole only the ellipsoid can vary, so each student gets an invented one.
  ell:
    kind: ellipsoid
    a: {range: [6376000, 6380000], step: 0.001}
    inv_f: {range: [293, 302], step: 0.001}

statement:
  en: |
    Find the principal radii of curvature at the North Pole of the ellipsoid below.
  it: |
    Calcolare i raggi principali di curvatura al Polo Nord dell’ellissoide seguente.
  es: |
    Calcula los radios principales de curvatura en el polo norte del elipsoide siguiente.
  fr: |
    Calculez les rayons de courbure principaux au pôle Nord de l’ellipsoïde ci-dessous.
  de: |
    Berechnen Sie die Hauptkrümmungsradien am Nordpol des folgenden Ellipsoids.
  pt: |
    Calcule os raios principais de curvatura no polo Norte do elipsoide abaixo.

steps:
  W:
    formula: sqrt(1 - ell.e2 * sin(90°)^2)
    decimals: 12
    explain:
      en: At the pole the latitude is 90°, and its sine is 1.
      it: Al polo la latitudine è 90° e il suo seno vale 1.
      es: En el polo la latitud es 90°, y su seno es 1.
      fr: Au pôle, la latitude est 90°, et son sinus vaut 1.
      de: Am Pol ist die Breite 90° und ihr Sinus 1.
      pt: No polo a latitude é 90°, e o seu seno é 1.
    mistakes:
      - formula: 1
        hint:
          en: That is the value at the equator, where $W = 1$.
          it: Questo è il valore all’equatore, dove $W = 1$.
          es: Ese es el valor en el ecuador, donde $W = 1$.
          fr: C’est la valeur à l’équateur, où $W = 1$.
          de: Das ist der Wert am Äquator, wo $W = 1$ gilt.
          pt: Esse é o valor no equador, onde $W = 1$.
      - formula: sqrt(1 - ell.e2^2)
        hint:
          en: $e^2$ is already a square; do not square it again.
          it: $e^2$ è già un quadrato; non va elevato di nuovo.
          es: $e^2$ ya es un cuadrado; no lo eleves otra vez.
          fr: $e^2$ est déjà un carré ; ne l’élevez pas de nouveau au carré.
          de: $e^2$ ist schon ein Quadrat; quadrieren Sie nicht noch einmal.
          pt: $e^2$ já é um quadrado; não o eleve de novo.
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
      en: Start from $W$ at latitude 90°.
      it: Parti da $W$ alla latitudine di 90°.
      es: Parte de $W$ en la latitud 90°.
      fr: Partez de $W$ à la latitude 90°.
      de: Beginnen Sie mit $W$ in der Breite 90°.
      pt: Parta de $W$ na latitude 90°.
    mistakes:
      - formula: ell.a * (1 - ell.e2) / W
        hint:
          en: $W$ must be cubed. What you found is the semi-minor axis.
          it: $W$ va elevato al cubo. Quello trovato è il semiasse minore.
          es: $W$ va al cubo. Lo que has obtenido es el semieje menor.
          fr: $W$ doit être au cube. Vous avez trouvé le demi-petit axe.
          de: $W$ muss in der dritten Potenz stehen. Ihr Ergebnis ist die kleine Halbachse.
          pt: $W$ vai ao cubo. O que você obteve é o semieixo menor.
  N:
    ask: {en: Radius of curvature of the prime vertical, it: Gran normale,
          es: Radio de curvatura del primer vertical,
          fr: Grande normale,
          de: Querkrümmungsradius,
          pt: Raio de curvatura do primeiro vertical}
    formula: ell.a / W
    unit: m
    tolerance: 1 cm
    hint:
      en: At the pole every normal section is a meridian.
      it: Al polo ogni sezione normale è un meridiano.
      es: En el polo toda sección normal es un meridiano.
      fr: Au pôle, toute section normale est un méridien.
      de: Am Pol ist jeder Normalschnitt ein Meridian.
      pt: No polo toda seção normal é um meridiano.
    explain:
      en: Every normal section through the pole is a meridian, so both radii equal $a^2/b$.
      it: Ogni sezione normale per il polo è un meridiano, quindi i due raggi valgono $a^2/b$.
      es: Toda sección normal por el polo es un meridiano, así que los dos radios valen $a^2/b$.
      fr: 'Toute section normale au pôle est un méridien : les deux rayons valent $a^2/b$.'
      de: Jeder Normalschnitt durch den Pol ist ein Meridian, beide Radien sind also $a^2/b$.
      pt: Toda seção normal pelo polo é um meridiano, logo os dois raios valem $a^2/b$.
    mistakes:
      - formula: ell.a * W
        hint:
          en: Divide $a$ by $W$. Multiplying gives the semi-minor axis.
          it: $a$ va diviso per $W$. Moltiplicando si ottiene il semiasse minore.
          es: Divide $a$ entre $W$. Multiplicar da el semieje menor.
          fr: Divisez $a$ par $W$. Multiplier donne le demi-petit axe.
          de: Teilen Sie $a$ durch $W$. Multiplizieren ergibt die kleine Halbachse.
          pt: Divida $a$ por $W$. Multiplicar dá o semieixo menor.

examples:
  - source: Topografia A handout (2006), exercise 1
    given: {ell: hayford}
    expect: {W: 0.996633, rho: 6399936.608, N: 6399936.608}
