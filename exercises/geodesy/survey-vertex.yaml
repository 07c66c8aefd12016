title: {en: Radii at a survey vertex, it: Raggi in un vertice trigonometrico,
        es: Radios en un vértice geodésico,
        fr: Rayons en un point géodésique,
        de: Radien in einem trigonometrischen Punkt,
        pt: Raios num vértice geodésico}

given:
  ell: {kind: ellipsoid, choose: [hayford, bessel, wgs84]}
  phi: {kind: latitude, range: [37°, 46.5°], step: 0.001″}
  lambda: {kind: longitude, range: [-5.5°, 5.5°], step: 0.001″}

statement:
  # Monte Mario is the origin of longitudes only in Roma 40, which uses Hayford's ellipsoid.
  en: |
    A first-order vertex {% if ell == "hayford" %}of the Italian network {% endif %}has latitude
    $\varphi$ = {{ phi }} and longitude $\lambda$ = {{ lambda }} on the {{ ell }} ellipsoid.
    {% if ell == "hayford" %}The longitude counts from Monte Mario, which is 12°27′08.400″ east of
    Greenwich. {% endif %}Find the radii at the vertex.
  it: |
    Un vertice del primo ordine {% if ell == "hayford" %}della rete italiana {% endif %}ha latitudine
    $\varphi$ = {{ phi }} e longitudine $\lambda$ = {{ lambda }}
    sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}.
    {% if ell == "hayford" %}La longitudine è contata da Monte Mario, che si trova 12°27′08,400″ a est
    di Greenwich. {% endif %}Calcolare i raggi nel vertice.
  es: |
    Un vértice de primer orden {% if ell == "hayford" %}de la red italiana {% endif %}tiene latitud
    $\varphi$ = {{ phi }} y longitud $\lambda$ = {{ lambda }} en el elipsoide {{ ell }}.
    {% if ell == "hayford" %}La longitud se cuenta desde Monte Mario, que está 12°27′08,400″ al este
    de Greenwich. {% endif %}Calcula los radios en el vértice.
  fr: |
    Un point de premier ordre {% if ell == "hayford" %}du réseau italien {% endif %}a pour latitude
    $\varphi$ = {{ phi }} et pour longitude $\lambda$ = {{ lambda }} sur l’ellipsoïde {{ ell }}.
    {% if ell == "hayford" %}La longitude se compte depuis Monte Mario, situé à 12°27′08,400″ à l’est
    de Greenwich. {% endif %}Calculez les rayons en ce point.
  de: |
    Ein Festpunkt erster Ordnung {% if ell == "hayford" %}des italienischen Netzes {% endif %}hat die
    Breite $\varphi$ = {{ phi }} und die Länge $\lambda$ = {{ lambda }} auf dem Ellipsoid {{ ell }}.
    {% if ell == "hayford" %}Die Länge zählt ab Monte Mario, 12°27′08,400″ östlich von Greenwich.
    {% endif %}Berechnen Sie die Radien in diesem Punkt.
  pt: |
    Um vértice de primeira ordem {% if ell == "hayford" %}da rede italiana {% endif %}tem latitude
    $\varphi$ = {{ phi }} e longitude $\lambda$ = {{ lambda }} no elipsoide {{ ell }}.
    {% if ell == "hayford" %}A longitude conta-se de Monte Mario, que fica 12°27′08,400″ a leste de
    Greenwich. {% endif %}Calcule os raios no vértice.

steps:
  W:
    formula: sqrt(1 - ell.e2 * sin(phi)^2)
    decimals: 12
    explain:
      en: The radii depend on the latitude alone; the longitude is not needed.
      it: I raggi dipendono solo dalla latitudine; la longitudine non serve.
      es: Los radios solo dependen de la latitud; la longitud no hace falta.
      fr: Les rayons ne dépendent que de la latitude ; la longitude est inutile.
      de: Die Radien hängen nur von der Breite ab; die Länge wird nicht gebraucht.
      pt: Os raios só dependem da latitude; a longitude não é necessária.
    mistakes:
      - formula: sqrt(1 - ell.e2 * sin(lambda)^2)
        hint:
          en: $W$ takes the latitude, not the longitude.
          it: In $W$ va la latitudine, non la longitudine.
          es: En $W$ va la latitud, no la longitud.
          fr: $W$ utilise la latitude, pas la longitude.
          de: In $W$ gehört die Breite, nicht die Länge.
          pt: Em $W$ entra a latitude, não a longitude.
      - formula: sqrt(1 - ell.e2 * sin(phi))
        hint:
          en: In $W$ the sine must be squared.
          it: In $W$ il seno va elevato al quadrato.
          es: En $W$ el seno va al cuadrado.
          fr: Dans $W$, le sinus doit être au carré.
          de: In $W$ muss der Sinus quadriert werden.
          pt: Em $W$ o seno vai ao quadrado.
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
      en: Compute $W$ first, and keep all its digits.
      it: Calcola prima $W$ e conservane tutte le cifre.
      es: Calcula primero $W$ y conserva todas sus cifras.
      fr: Calculez d’abord $W$ et gardez tous ses chiffres.
      de: Berechnen Sie zuerst $W$ und behalten Sie alle Stellen.
      pt: Calcule primeiro $W$ e guarde todos os algarismos.
  rho:
    ask: {en: Radius of curvature of the meridian, it: Raggio di curvatura del meridiano,
          es: Radio de curvatura del meridiano,
          fr: Rayon de courbure du méridien,
          de: Meridiankrümmungsradius,
          pt: Raio de curvatura do meridiano}
    formula: ell.a * (1 - ell.e2) / W^3
    also:
      - N^3 * (1 - ell.e2) / ell.a^2
    unit: m
    tolerance: 1 cm
    hint:
      en: It uses the same $W$, and is smaller than $N$.
      it: Usa lo stesso $W$ ed è minore di $N$.
      es: Usa el mismo $W$ y es menor que $N$.
      fr: Il utilise le même $W$ et est plus petit que $N$.
      de: Er enthält dasselbe $W$ und ist kleiner als $N$.
      pt: Usa o mesmo $W$ e é menor que $N$.
    mistakes:
      - formula: ell.a * (1 - ell.e2) / W
        hint: {en: $W$ must be cubed., it: $W$ va elevato al cubo.,
               es: $W$ va al cubo.,
               fr: $W$ doit être au cube.,
               de: $W$ muss in der dritten Potenz stehen.,
               pt: $W$ vai ao cubo.}
  R:
    ask: {en: Radius of the local sphere, it: Raggio della sfera locale,
          es: Radio de la esfera local,
          fr: Rayon de la sphère locale,
          de: Radius der Gaußschen Schmiegungskugel,
          pt: Raio da esfera local}
    formula: sqrt(rho * N)
    also:
      - N^2 * sqrt(1 - ell.e2) / ell.a
    unit: m
    tolerance: 1 cm
    hint:
      en: It is a mean of the two principal radii.
      it: È una media dei due raggi principali.
      es: Es una media de los dos radios principales.
      fr: C’est une moyenne des deux rayons principaux.
      de: Er ist ein Mittel der beiden Hauptkrümmungsradien.
      pt: É uma média dos dois raios principais.
    explain:
      en: The local sphere takes the geometric mean of the principal radii.
      it: La sfera locale ha per raggio la media geometrica dei raggi principali.
      es: La esfera local tiene por radio la media geométrica de los radios principales.
      fr: La sphère locale a pour rayon la moyenne géométrique des rayons principaux.
      de: Der Radius der Schmiegungskugel ist das geometrische Mittel der Hauptkrümmungsradien.
      pt: A esfera local tem por raio a média geométrica dos raios principais.
    mistakes:
      - formula: (rho + N) / 2
        credit: 25%
        hint:
          en: That is the arithmetic mean; the geometric mean is needed.
          it: Questa è la media aritmetica; serve quella geometrica.
          es: Esa es la media aritmética; hace falta la geométrica.
          fr: C’est la moyenne arithmétique ; il faut la moyenne géométrique.
          de: Das ist das arithmetische Mittel; gebraucht wird das geometrische.
          pt: Essa é a média aritmética; é preciso a geométrica.
  r:
    ask: {en: Radius of the parallel, it: Raggio del parallelo,
          es: Radio del paralelo,
          fr: Rayon du parallèle,
          de: Parallelkreisradius,
          pt: Raio do paralelo}
    formula: N * cos(phi)
    unit: m
    tolerance: 1 cm
    hint:
      en: Project the normal onto the plane of the parallel.
      it: Proietta la gran normale sul piano del parallelo.
      es: Proyecta la normal sobre el plano del paralelo.
      fr: Projetez la normale sur le plan du parallèle.
      de: Projizieren Sie die Normale in die Ebene des Parallelkreises.
      pt: Projete a normal no plano do paralelo.
    mistakes:
      - formula: R * cos(phi)
        hint:
          en: The parallel’s radius comes from $N$, not from the local sphere.
          it: Il raggio del parallelo si ricava da $N$, non dalla sfera locale.
          es: El radio del paralelo se obtiene de $N$, no de la esfera local.
          fr: Le rayon du parallèle se déduit de $N$, pas de la sphère locale.
          de: Der Parallelkreisradius folgt aus $N$, nicht aus der Schmiegungskugel.
          pt: O raio do paralelo vem de $N$, não da esfera local.

examples:
  - source: Topografia A handout (2006), the Superga vertex
    given: {ell: hayford, phi: 45°04′48.308″, lambda: −4°41′03.307″}
    expect: {N: 6389165.170, rho: 6367676.650, R: 6378411.861, r: 4511502.791}
