title: {en: Parameters of an ellipsoid, it: Parametri di un ellissoide,
        es: Parámetros de un elipsoide,
        fr: Paramètres d’un ellipsoïde,
        de: Parameter eines Ellipsoids,
        pt: Parâmetros de um elipsoide}

given:
  # Only the ellipsoid can vary, so each student gets an invented one.
  ell:
    kind: ellipsoid
    a: {range: [6376000, 6380000], step: 0.001}
    inv_f: {range: [293, 302], step: 0.001}
    parameters: [a, inv_f]

statement:
  en: |
    An ellipsoid of revolution is defined by its semi-major axis $a$ and its flattening $f$.
    Find its other parameters.
  it: |
    Un ellissoide di rotazione è definito dal semiasse maggiore $a$ e dallo schiacciamento $f$.
    Calcolarne gli altri parametri.
  es: |
    Un elipsoide de revolución se define por su semieje mayor $a$ y su aplanamiento $f$. Calcula sus
    demás parámetros.
  fr: |
    Un ellipsoïde de révolution est défini par son demi-grand axe $a$ et son aplatissement $f$.
    Calculez ses autres paramètres.
  de: |
    Ein Rotationsellipsoid ist durch seine große Halbachse $a$ und seine Abplattung $f$ festgelegt.
    Berechnen Sie die übrigen Parameter.
  pt: |
    Um elipsoide de revolução é definido pelo semieixo maior $a$ e pelo achatamento $f$. Calcule os
    demais parâmetros.

steps:
  b:
    ask: {en: Semi-minor axis, it: Semiasse minore,
          es: Semieje menor,
          fr: Demi-petit axe,
          de: Kleine Halbachse,
          pt: Semieixo menor}
    formula: ell.a * (1 - ell.f)
    unit: m
    tolerance: 1 cm
    hint:
      en: The flattening is $(a - b)/a$.
      it: Lo schiacciamento è $(a - b)/a$.
      es: El aplanamiento es $(a - b)/a$.
      fr: L’aplatissement est $(a - b)/a$.
      de: Die Abplattung ist $(a - b)/a$.
      pt: O achatamento é $(a - b)/a$.
    explain:
      en: Solve the definition $f = (a - b)/a$ for $b$.
      it: Si ricava $b$ dalla definizione $f = (a - b)/a$.
      es: En la definición $f = (a - b)/a$ se despeja $b$.
      fr: Dans la définition $f = (a - b)/a$, on isole $b$.
      de: Man löst die Definition $f = (a - b)/a$ nach $b$ auf.
      pt: Na definição $f = (a - b)/a$, isola-se $b$.
    mistakes:
      - formula: ell.a / (1 + ell.f)
        hint:
          en: The flattening compares $a - b$ with $a$, not with $b$.
          it: Lo schiacciamento rapporta $a - b$ ad $a$, non a $b$.
          es: El aplanamiento compara $a - b$ con $a$, no con $b$.
          fr: L’aplatissement rapporte $a - b$ à $a$, pas à $b$.
          de: Die Abplattung bezieht $a - b$ auf $a$, nicht auf $b$.
          pt: O achatamento compara $a - b$ com $a$, não com $b$.
      - formula: ell.a * sqrt(1 - ell.f)
        hint:
          en: The square root goes with $1 - e^2$, not with $1 - f$.
          it: La radice quadrata si applica a $1 - e^2$, non a $1 - f$.
          es: La raíz cuadrada va con $1 - e^2$, no con $1 - f$.
          fr: La racine carrée va avec $1 - e^2$, pas avec $1 - f$.
          de: Die Wurzel gehört zu $1 - e^2$, nicht zu $1 - f$.
          pt: A raiz quadrada vai com $1 - e^2$, não com $1 - f$.
  e2:
    ask: {en: Square of the first eccentricity, it: Quadrato della prima eccentricità,
          es: Cuadrado de la primera excentricidad,
          fr: Carré de la première excentricité,
          de: Quadrat der ersten Exzentrizität,
          pt: Quadrado da primeira excentricidade}
    symbol: e^2
    formula: (ell.a^2 - b^2) / ell.a^2
    tolerance: 0.000000005
    decimals: 10
    hint:
      en: Compare the squares of the two semi-axes.
      it: Confronta i quadrati dei due semiassi.
      es: Compara los cuadrados de los dos semiejes.
      fr: Comparez les carrés des deux demi-axes.
      de: Vergleichen Sie die Quadrate der beiden Halbachsen.
      pt: Compare os quadrados dos dois semieixos.
    explain:
      en: The same value comes straight from the flattening, as $2f - f^2$.
      it: Lo stesso valore si ottiene direttamente dallo schiacciamento, come $2f - f^2$.
      es: El mismo valor sale directamente del aplanamiento, como $2f - f^2$.
      fr: La même valeur se tire directement de l’aplatissement, par $2f - f^2$.
      de: Derselbe Wert folgt direkt aus der Abplattung, als $2f - f^2$.
      pt: O mesmo valor sai diretamente do achatamento, como $2f - f^2$.
    mistakes:
      - formula: 2 * ell.f
        credit: 25%
        hint:
          en: $2f$ is only an approximation; subtract $f^2$.
          it: $2f$ è solo un’approssimazione; va sottratto $f^2$.
          es: $2f$ es solo una aproximación; resta $f^2$.
          fr: $2f$ n’est qu’une approximation ; retranchez $f^2$.
          de: $2f$ ist nur eine Näherung; ziehen Sie $f^2$ ab.
          pt: $2f$ é só uma aproximação; subtraia $f^2$.
      - formula: sqrt(ell.a^2 - b^2) / ell.a
        credit: 50%
        hint:
          en: That is $e$; its square is asked.
          it: Questa è $e$; ne è richiesto il quadrato.
          es: Eso es $e$; se pide su cuadrado.
          fr: C’est $e$ ; on demande son carré.
          de: Das ist $e$; gefragt ist das Quadrat.
          pt: Isso é $e$; pede-se o seu quadrado.
  ep2:
    ask: {en: Square of the second eccentricity, it: Quadrato della seconda eccentricità,
          es: Cuadrado de la segunda excentricidad,
          fr: Carré de la seconde excentricité,
          de: Quadrat der zweiten Exzentrizität,
          pt: Quadrado da segunda excentricidade}
    symbol: e'^2
    formula: e2 / (1 - e2)
    also:
      - (ell.a^2 - b^2) / b^2
    tolerance: 0.000000005
    decimals: 10
    hint:
      en: It is like the first, with $b^2$ as the denominator.
      it: È come la prima, con $b^2$ al denominatore.
      es: Es como la primera, con $b^2$ en el denominador.
      fr: Elle est comme la première, avec $b^2$ au dénominateur.
      de: Wie die erste, aber mit $b^2$ im Nenner.
      pt: É como a primeira, com $b^2$ no denominador.
    explain:
      en: This equals $(a^2 - b^2)/b^2$.
      it: Equivale a $(a^2 - b^2)/b^2$.
      es: Equivale a $(a^2 - b^2)/b^2$.
      fr: Cela équivaut à $(a^2 - b^2)/b^2$.
      de: Das ist gleich $(a^2 - b^2)/b^2$.
      pt: Equivale a $(a^2 - b^2)/b^2$.
    mistakes:
      - formula: e2 / (1 + e2)
        hint:
          en: The denominator is $1 - e^2$. The second eccentricity is the larger one.
          it: Il denominatore è $1 - e^2$. La seconda eccentricità è la maggiore delle due.
          es: El denominador es $1 - e^2$. La segunda excentricidad es la mayor.
          fr: Le dénominateur est $1 - e^2$. La seconde excentricité est la plus grande.
          de: Der Nenner ist $1 - e^2$. Die zweite Exzentrizität ist die größere.
          pt: O denominador é $1 - e^2$. A segunda excentricidade é a maior.
  R_p:
    ask: {en: Polar radius of curvature, it: Raggio di curvatura polare,
          es: Radio de curvatura polar,
          fr: Rayon de courbure polaire,
          de: Polkrümmungsradius,
          pt: Raio de curvatura polar}
    formula: ell.a^2 / b
    also:
      - ell.a / sqrt(1 - e2)
      - ell.a * sqrt(1 + ep2)
    unit: m
    tolerance: 1 cm
    hint:
      en: The ellipsoid is flattest at the poles, so this radius exceeds $a$.
      it: Ai poli l’ellissoide è meno curvo, quindi questo raggio supera $a$.
      es: El elipsoide es más plano en los polos, así que este radio supera a $a$.
      fr: 'L’ellipsoïde est le plus plat aux pôles : ce rayon dépasse $a$.'
      de: An den Polen ist das Ellipsoid am flachsten, dieser Radius also größer als $a$.
      pt: O elipsoide é mais plano nos polos, logo este raio supera $a$.
    mistakes:
      - formula: b^2 / ell.a
        hint:
          en: That is the meridian’s radius of curvature on the equator.
          it: Questo è il raggio di curvatura del meridiano all’equatore.
          es: Ese es el radio de curvatura del meridiano en el ecuador.
          fr: C’est le rayon de courbure du méridien à l’équateur.
          de: Das ist der Meridiankrümmungsradius am Äquator.
          pt: Esse é o raio de curvatura do meridiano no equador.

examples:
  - source: pyproj for b and e², and the tests of pymap3d for the polar radius
    given: {ell: wgs84}
    expect: {b: 6356752.314, e2: 0.0066943800, R_p: 6399593.6258}
