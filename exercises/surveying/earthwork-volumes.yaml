title: {en: Volume of a cutting, it: Volume di sterro di una trincea,
        es: Volumen de un desmonte,
        fr: Volume d’un déblai,
        de: Volumen eines Einschnitts,
        pt: Volume de um corte}

given:
  soil:
    rows:
      - {name: {en: sand, it: sabbia, es: arena, fr: sable, de: Sand, pt: areia}, n: 2, swell: 12 %}
      - {name: {en: gravel, it: ghiaia, es: grava, fr: gravier, de: Kies, pt: cascalho}, n: 1.5, swell: 15 %}
      - {name: {en: stiff clay, it: argilla compatta,
                es: arcilla firme,
                fr: argile raide,
                de: steifen Ton,
                pt: argila rija}, n: 1.25, swell: 30 %}
      - {name: {en: soft rock, it: roccia tenera,
                es: roca blanda,
                fr: roche tendre,
                de: weichen Fels,
                pt: rocha branda}, n: 0.5, swell: 45 %}
    columns: {n: {symbol: n}, swell: {symbol: r}}
  b: {range: [7, 13], step: 0.5, unit: m}
  D: {choose: [15, 20, 25, 30], unit: m}
  deepest: {range: [2.5, 5.5], step: 0.01, hidden: true}
  # Simpson's rule needs an odd count.
  place: {count: 5, range: [-0.3, 0.3], step: 0.01, hidden: true}
  h:
    formula: deepest * sin(pi * seq(len(place)) / (len(place) + 1)) + place
    unit: m
    decimals: 2
    heading: {en: Depth $h$, it: Profondità $h$,
              es: Profundidad $h$,
              fr: Profondeur $h$,
              de: Tiefe $h$,
              pt: Profundidade $h$}

require:
  - abs(V_s - V) > 5

assume:
  - that: mod(len(h), 2) == 1
    otherwise:
      en: Simpson’s rule needs an odd number of sections.
      it: La formula di Simpson richiede un numero dispari di sezioni.
      es: La regla de Simpson exige un número impar de perfiles.
      fr: La règle de Simpson exige un nombre impair de profils.
      de: Die Simpsonsche Regel braucht eine ungerade Zahl von Profilen.
      pt: A regra de Simpson exige um número ímpar de seções.

statement:
  en: |
    A straight road is cut through {{ soil.name }}. The formation is $b$ = {{ b }} wide, the sides slope
    $n$ = {{ soil.n }} horizontally to 1 vertically, and the ground is level across the road. The
    sections are $D$ = {{ D }} apart. Once dug, the material swells by $r$ = {{ soil.swell }}.

    {{ table("Section", h, across=true) }}
  it: |
    Un tronco stradale rettilineo corre in trincea in {{ soil.name }}. La piattaforma è larga $b$ = {{ b }},
    le scarpate hanno scarpa $n$ = {{ soil.n }} (base su altezza) e il terreno è orizzontale in senso
    trasversale. Le sezioni distano $D$ = {{ D }}. Una volta scavato, il materiale rigonfia di $r$ = {{ soil.swell }}.

    {{ table("Sezione", h, across=true) }}
  es: |
    Una carretera recta se excava en {{ soil.name }}. La plataforma mide $b$ = {{ b }} de ancho, los
    taludes son de $n$ = {{ soil.n }} en horizontal por 1 en vertical, y el terreno es horizontal en
    sentido transversal. Los perfiles distan $D$ = {{ D }}. Una vez excavado, el material se esponja
    un $r$ = {{ soil.swell }}.

    {{ table("Perfil", h, across=true) }}
  fr: |
    Une route droite est creusée en déblai dans un terrain de type {{ soil.name }}. La plate-forme est
    large de $b$ = {{ b }}, les talus sont à $n$ = {{ soil.n }} de base pour 1 de hauteur, et le
    terrain est horizontal en travers. Les profils sont espacés de $D$ = {{ D }}. Une fois extrait, le
    matériau foisonne de $r$ = {{ soil.swell }}.

    {{ table("Profil", h, across=true) }}
  de: |
    Eine gerade Straße führt im Einschnitt durch {{ soil.name }}. Das Planum ist $b$ = {{ b }} breit,
    die Böschungen haben $n$ = {{ soil.n }} waagerecht auf 1 senkrecht, und das Gelände ist quer zur
    Straße waagerecht. Der Profilabstand ist $D$ = {{ D }}. Der Aushub lockert sich um
    $r$ = {{ soil.swell }} auf.

    {{ table("Profil", h, across=true) }}
  pt: |
    Uma estrada reta é aberta em corte em {{ soil.name }}. A plataforma tem $b$ = {{ b }} de largura,
    os taludes são de $n$ = {{ soil.n }} na horizontal para 1 na vertical, e o terreno é horizontal na
    transversal. As seções distam $D$ = {{ D }}. Depois de escavado, o material tem empolamento de
    $r$ = {{ soil.swell }}.

    {{ table("Seção", h, across=true) }}

figure:
  image: cutting.svg
  description:
    en: A cross-section of the cutting, with its width b, depth h and side slopes.
    it: Sezione trasversale della trincea, con la larghezza b, la profondità h e le scarpate.
    es: Un perfil transversal del desmonte, con su ancho b, su profundidad h y sus taludes.
    fr: Un profil en travers du déblai, avec sa largeur b, sa profondeur h et ses talus.
    de: Ein Querprofil des Einschnitts mit der Breite b, der Tiefe h und den Böschungen.
    pt: Uma seção transversal do corte, com a largura b, a profundidade h e os taludes.
  width: 100 mm
  labels:
    - {text: "b = {{ b }}", at: [50%, 89%]}
    - {text: h, at: [51%, 42%], side: right}
    - {text: "{{ soil.n }}", at: [77%, 68%]}
    - {text: "1", at: [84.5%, 45%]}

steps:
  A:
    ask: {en: Areas of the sections, it: Aree delle sezioni,
          es: Áreas de los perfiles,
          fr: Surfaces des profils,
          de: Profilflächen,
          pt: Áreas das seções}
    formula: h * (b + soil.n * h)
    unit: m²
    tolerance: 0.02
    decimals: 2
    points: 2
    hint:
      en: Each section is a trapezium. How wide is it at the top?
      it: Ogni sezione è un trapezio. Quanto è largo in sommità?
      es: Cada perfil es un trapecio. ¿Cuánto mide de ancho arriba?
      fr: Chaque profil est un trapèze. Quelle est sa largeur en haut ?
      de: Jedes Profil ist ein Trapez. Wie breit ist es oben?
      pt: Cada seção é um trapézio. Qual é a largura no topo?
    explain:
      en: A rectangle $b h$, and two triangles of $n h^2 / 2$ each.
      it: Un rettangolo $b h$ e due triangoli, ciascuno di area $n h^2 / 2$.
      es: Un rectángulo $b h$ y dos triángulos de $n h^2 / 2$ cada uno.
      fr: Un rectangle $b h$ et deux triangles de $n h^2 / 2$ chacun.
      de: Ein Rechteck $b h$ und zwei Dreiecke von je $n h^2 / 2$.
      pt: Um retângulo $b h$ e dois triângulos de $n h^2 / 2$ cada.
    mistakes:
      - formula: h * (b + h / soil.n)
        hint:
          en: The slope is $n$ across for 1 up, so each side is $n h$ wide.
          it: La scarpa è base su altezza, quindi ogni scarpata è larga $n h$.
          es: El talud es $n$ en horizontal por 1 en vertical, así que cada lado mide $n h$ de ancho.
          fr: 'Le talus est à $n$ de base pour 1 de hauteur : chaque côté est large de $n h$.'
          de: Die Böschung hat $n$ waagerecht auf 1 senkrecht, ist also je Seite $n h$ breit.
          pt: O talude é $n$ na horizontal para 1 na vertical, logo cada lado tem $n h$ de largura.
      - formula: h * (b + soil.n * h / 2)
        hint:
          en: There is a slope on each side.
          it: Le scarpate sono due.
          es: Hay un talud a cada lado.
          fr: Il y a un talus de chaque côté.
          de: Auf jeder Seite liegt eine Böschung.
          pt: Há um talude de cada lado.
  V:
    ask: {en: Volume by average end areas, it: Volume con le sezioni ragguagliate,
          es: Volumen por la media de las áreas,
          fr: Volume par la moyenne des aires,
          de: Volumen aus gemittelten Profilflächen,
          pt: Volume pelas áreas médias}
    formula: D * (sum(A) - (A[1] + A[len(A)]) / 2)
    unit: m³
    tolerance: 1
    decimals: 1
    hint:
      en: Between two sections, multiply their mean area by their distance.
      it: Tra due sezioni, moltiplica la media delle aree per la loro distanza.
      es: Entre dos perfiles, multiplica su área media por su distancia.
      fr: Entre deux profils, multipliez leur surface moyenne par leur distance.
      de: Multiplizieren Sie zwischen zwei Profilen die mittlere Fläche mit dem Abstand.
      pt: Entre duas seções, multiplique a área média pela distância.
    explain:
      en: Every section counts in two stretches, but for the first and the last.
      it: Ogni sezione entra in due tratti, tranne la prima e l’ultima.
      es: Cada perfil cuenta en dos tramos, salvo el primero y el último.
      fr: Chaque profil compte dans deux tronçons, sauf le premier et le dernier.
      de: Jedes Profil zählt in zwei Abschnitten, außer dem ersten und dem letzten.
      pt: Cada seção conta em dois trechos, exceto a primeira e a última.
    mistakes:
      - formula: D * sum(A)
        hint:
          en: The first and the last section count only half.
          it: La prima e l’ultima sezione contano solo per metà.
          es: El primer perfil y el último cuentan solo la mitad.
          fr: Le premier et le dernier profil ne comptent que pour moitié.
          de: Das erste und das letzte Profil zählen nur halb.
          pt: A primeira e a última seção contam só pela metade.
  w:
    formula: join(1, 3 + (-1)^seq(2, len(h) - 1), 1)
    display: 1, 4, 2, \ldots, 4, 1
    decimals: 0
    explain:
      en: Simpson’s rule takes the stretches in pairs, and gives the sections these weights.
      it: La formula di Simpson prende i tratti a due a due e dà alle sezioni questi pesi.
      es: La regla de Simpson toma los tramos de dos en dos y da a los perfiles estos pesos.
      fr: La règle de Simpson prend les tronçons deux à deux et donne ces poids aux profils.
      de: Die Simpsonsche Regel fasst je zwei Abschnitte zusammen und gibt den Profilen diese Gewichte.
      pt: A regra de Simpson toma os trechos aos pares e dá estes pesos às seções.
  V_s:
    ask: {en: Volume by Simpson’s (prismoidal) rule, it: Volume con la formula di Cavalieri-Simpson,
          es: Volumen por la regla de Simpson (prismatoide),
          fr: Volume par la règle de Simpson (trois niveaux),
          de: Volumen nach der Simpsonschen Regel (Prismatoid),
          pt: Volume pela regra de Simpson (prismoide)}
    formula: D / 3 * sum(w * A)
    unit: m³
    tolerance: 1
    decimals: 1
    hint:
      en: A prismoid spans two stretches, with its middle section counted four times.
      it: Un prismoide copre due tratti, e la sua sezione mediana conta quattro volte.
      es: Un prismatoide abarca dos tramos, y su perfil central cuenta cuatro veces.
      fr: Un prismatoïde couvre deux tronçons, et son profil médian compte quatre fois.
      de: Ein Prismatoid umfasst zwei Abschnitte; sein Mittelprofil zählt vierfach.
      pt: Um prismoide abrange dois trechos, e a seção do meio conta quatro vezes.
    mistakes:
      - formula: D / 6 * sum(w * A)
        hint:
          en: Each prismoid is $2D$ long, so the factor is $D/3$.
          it: Ogni prismoide è lungo $2D$, quindi il fattore è $D/3$.
          es: Cada prismatoide mide $2D$, así que el factor es $D/3$.
          fr: 'Chaque prismatoïde est long de $2D$ : le facteur est $D/3$.'
          de: Jedes Prismatoid ist $2D$ lang, der Faktor ist also $D/3$.
          pt: Cada prismoide mede $2D$, logo o fator é $D/3$.
  V_r:
    ask:
      en: Loose volume to haul away, from Simpson’s volume
      it: Volume sciolto da trasportare, da quello di Simpson
      es: Volumen esponjado que hay que transportar, a partir del de Simpson
      fr: Volume foisonné à évacuer, d’après le volume de Simpson
      de: Abzufahrendes aufgelockertes Volumen, aus dem Volumen nach Simpson
      pt: Volume solto a transportar, a partir do volume de Simpson
    formula: V_s * (1 + soil.swell / 100)
    unit: m³
    tolerance: 2
    decimals: 0
    hint:
      en: Dug material takes more room than it did in the ground.
      it: Il materiale scavato occupa più spazio che in banco.
      es: El material excavado ocupa más que en el terreno.
      fr: Le matériau extrait occupe plus de volume qu’en place.
      de: Aushub braucht mehr Platz als der gewachsene Boden.
      pt: O material escavado ocupa mais espaço do que no terreno.
    mistakes:
      - formula: V_s * soil.swell / 100
        hint:
          en: That is the increase alone.
          it: Questo è solo l’aumento di volume.
          es: Eso es solo el aumento.
          fr: C’est l’augmentation seule.
          de: Das ist nur der Zuwachs.
          pt: Isso é só o acréscimo.

examples:
  - source: scipy.integrate’s trapezoid and simpson
    given: {soil: gravel, b: 13.0, D: 20, h: [2.63, 4.00, 4.91, 4.50, 2.18]}
    expect: {A: [44.57, 76.00, 99.99, 88.88, 35.47], V: 6097.7, V_s: 6263.5, V_r: 7203}
