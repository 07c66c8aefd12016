title: {en: Area from coordinates, it: Area con le formule di Gauss,
        es: Superficie por coordenadas,
        fr: Surface par coordonnées,
        de: Fläche aus Koordinaten,
        pt: Área por coordenadas}

given:
  # The corners lie clockwise around a centre. For more, extend the two lists of names.
  radius: {names: [A, B, C, D, E], range: [55, 120], step: 0.001, hidden: true}
  shift: {names: radius, range: [-0.2, 0.2], step: 0.00001, hidden: true}
  turn: {range: [0, 1], step: 0.00001, hidden: true}
  around: {formula: 2 * pi * (turn + (seq(len(radius)) + shift) / len(radius)), decimals: 9, hidden: true}
  centre: {count: 2, range: [150, 400], hidden: true}
  E: {formula: "centre[1] + radius * sin(around)", unit: m, decimals: 2, heading: {en: East $E$, it: Est $E$,
                                                                                   es: Este $E$,
                                                                                   fr: Est $E$,
                                                                                   de: Ost $E$,
                                                                                   pt: Este $E$}}
  N: {formula: "centre[2] + radius * cos(around)", unit: m, decimals: 2, heading: {en: North $N$, it: Nord $N$,
                                                                                   es: Norte $N$,
                                                                                   fr: Nord $N$,
                                                                                   de: Nord $N$,
                                                                                   pt: Norte $N$}}
  m: {choose: [500, 1000, 2000]}

statement:
  en: |
    The corners of a parcel have these coordinates. Find its sides and its area, and the area
    that it covers on a map at a scale of 1 : {{ m }}.

    {{ table("Corner", E, N) }}
  it: |
    I vertici di una particella hanno le coordinate seguenti. Calcolarne i lati, l’area e la
    superficie che occupa su una mappa in scala 1 : {{ m }}.

    {{ table("Vertice", E, N) }}
  es: |
    Los vértices de una parcela tienen estas coordenadas. Calcula sus lados, su superficie y la que
    ocupa en un plano a escala 1 : {{ m }}.

    {{ table("Vértice", E, N) }}
  fr: |
    Les sommets d’une parcelle ont ces coordonnées. Calculez ses côtés, sa surface et celle qu’elle
    occupe sur un plan à l’échelle 1 : {{ m }}.

    {{ table("Sommet", E, N) }}
  de: |
    Die Eckpunkte eines Flurstücks haben diese Koordinaten. Berechnen Sie seine Seiten, seine Fläche
    und die Fläche, die es in einer Karte im Maßstab 1 : {{ m }} einnimmt.

    {{ table("Eckpunkt", E, N) }}
  pt: |
    Os vértices de um lote têm estas coordenadas. Calcule os lados, a área e a área que ele ocupa numa
    planta na escala 1 : {{ m }}.

    {{ table("Vértice", E, N) }}

figure:
  description:
    en: The parcel, with north upwards.
    it: La particella, con il nord in alto.
    es: La parcela, con el norte arriba.
    fr: La parcelle, le nord en haut.
    de: Das Flurstück; Norden ist oben.
    pt: O lote, com o norte para cima.
  draw:
    - {polygon: [E, N], style: accent}
    - {points: [E, N], side: "atan2(N - mean(N), E - mean(E))"}

steps:
  d:
    ask: {en: Lengths of the sides, it: Lunghezze dei lati,
          es: Longitudes de los lados,
          fr: Longueurs des côtés,
          de: Seitenlängen,
          pt: Comprimentos dos lados}
    names: [AB, BC, CD, DE, EA]
    formula: sqrt((roll(E, -1) - E)^2 + (roll(N, -1) - N)^2)
    display: \sqrt{(E_{i+1} - E_i)^2 + (N_{i+1} - N_i)^2}
    unit: m
    tolerance: 1 cm
    decimals: 2
    points: 2
    hint:
      en: Use the differences of the coordinates from each corner to the next.
      it: Usa le differenze di coordinate tra ogni vertice e il successivo.
      es: Usa las diferencias de coordenadas de cada vértice al siguiente.
      fr: Utilisez les différences de coordonnées de chaque sommet au suivant.
      de: Verwenden Sie die Koordinatendifferenzen von jedem Eckpunkt zum nächsten.
      pt: Use as diferenças de coordenadas de cada vértice ao seguinte.
  q:
    formula: E * (roll(N, 1) - roll(N, -1))
    display: E_i (N_{i-1} - N_{i+1})
    unit: m²
    decimals: 2
    explain:
      en: Multiply each easting by the northing of the corner before, less that of the corner after.
      it: Si moltiplica ogni coordinata Est per la differenza tra la Nord del vertice precedente e quella del successivo.
      es: Cada coordenada Este se multiplica por la Norte del vértice anterior menos la del siguiente.
      fr: On multiplie chaque coordonnée Est par la coordonnée Nord du sommet précédent moins celle du suivant.
      de: Jeder Ostwert wird mit der Differenz aus vorigem und folgendem Nordwert multipliziert.
      pt: Multiplica-se cada coordenada Este pela Norte do vértice anterior menos a do seguinte.
  S:
    ask: {en: Area, it: Area, es: Superficie, fr: Surface, de: Fläche, pt: Área}
    formula: abs(sum(q)) / 2
    unit: m²
    tolerance: 0.5
    decimals: 1
    points: 3
    hint:
      en: Use the shoelace formula, and remember to return to the first corner.
      it: Usa la formula di Gauss, e ricorda di tornare al primo vertice.
      es: Usa la fórmula de Gauss, sin olvidar volver al primer vértice.
      fr: Utilisez la formule de Gauss, sans oublier de revenir au premier sommet.
      de: Verwenden Sie die Gaußsche Flächenformel und kehren Sie zum ersten Eckpunkt zurück.
      pt: Use a fórmula de Gauss, sem esquecer de voltar ao primeiro vértice.
    explain:
      en: The products add up to twice the area. Going round the other way changes only the sign.
      it: La somma dei prodotti è il doppio dell’area. Girando nel verso opposto cambia solo il segno.
      es: Los productos suman el doble de la superficie. Recorrerla al revés solo cambia el signo.
      fr: La somme des produits vaut deux fois la surface. Tourner dans l’autre sens ne change que le signe.
      de: Die Produkte ergeben die doppelte Fläche. Der umgekehrte Umlaufsinn ändert nur das Vorzeichen.
      pt: Os produtos somam o dobro da área. Percorrer no outro sentido só muda o sinal.
    mistakes:
      - formula: abs(sum(q))
        credit: 50%
        hint:
          en: That is twice the area.
          it: Questo è il doppio dell’area.
          es: Eso es el doble de la superficie.
          fr: C’est le double de la surface.
          de: Das ist die doppelte Fläche.
          pt: Isso é o dobro da área.
      - formula: abs(sum(q) - (E[1] * N[len(N)] - E[len(E)] * N[1])) / 2
        when: abs(E[1] * N[len(N)] - E[len(E)] * N[1]) > 2 and abs(2 * sum(q) - (E[1] * N[len(N)] - E[len(E)] * N[1])) > 2
        hint:
          en: The last side, back to the first corner, is missing.
          it: Manca l’ultimo lato, quello che torna al primo vertice.
          es: Falta el último lado, de vuelta al primer vértice.
          fr: Il manque le dernier côté, qui ramène au premier sommet.
          de: Die letzte Seite, zurück zum ersten Eckpunkt, fehlt.
          pt: Falta o último lado, de volta ao primeiro vértice.
  S_map:
    ask: {en: On the map the parcel covers, it: Sulla mappa la particella occupa,
          es: En el plano la parcela ocupa,
          fr: 'Sur le plan, la parcelle occupe',
          de: In der Karte bedeckt das Flurstück,
          pt: Na planta o lote ocupa}
    symbol: s
    formula: 10000 * S / m^2
    unit: cm²
    options: 4
    hint:
      en: The scale applies to lengths. What does it do to an area?
      it: La scala vale per le lunghezze. Che effetto ha su un’area?
      es: La escala se aplica a longitudes. ¿Qué le hace a una superficie?
      fr: L’échelle s’applique aux longueurs. Que fait-elle à une surface ?
      de: Der Maßstab gilt für Längen. Wie wirkt er auf eine Fläche?
      pt: A escala se aplica a comprimentos. O que ela faz com uma área?
    explain:
      en: Areas shrink with the square of the scale, and a square metre has 10 000 cm².
      it: Le aree si riducono con il quadrato della scala, e un metro quadrato vale 10 000 cm².
      es: Las superficies se reducen con el cuadrado de la escala, y un metro cuadrado tiene 10 000 cm².
      fr: Les surfaces diminuent avec le carré de l’échelle, et un mètre carré vaut 10 000 cm².
      de: Flächen schrumpfen mit dem Quadrat des Maßstabs, und ein Quadratmeter hat 10 000 cm².
      pt: As áreas diminuem com o quadrado da escala, e um metro quadrado tem 10 000 cm².
    mistakes:
      - formula: 100 * S / m^2
        hint:
          en: A square metre has 10 000 cm², not 100.
          it: Un metro quadrato vale 10 000 cm², non 100.
          es: Un metro cuadrado tiene 10 000 cm², no 100.
          fr: Un mètre carré vaut 10 000 cm², pas 100.
          de: Ein Quadratmeter hat 10 000 cm², nicht 100.
          pt: Um metro quadrado tem 10 000 cm², não 100.

examples:
  - source: pyproj’s polygon area, on a sphere that is large enough to be flat
    given:
      E: [131.25, 251.78, 208.81, 133.82, 88.78]
      N: [443.30, 403.92, 289.09, 269.88, 362.58]
      m: 1000
    expect: {d: [126.80, 122.61, 77.41, 103.06, 91.21], S: 18079.7}
