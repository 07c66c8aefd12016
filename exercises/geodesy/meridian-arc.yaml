title: {en: Length of a meridian arc, it: Lunghezza di un arco di meridiano,
        es: Longitud de un arco de meridiano,
        fr: Longueur d’un arc de méridien,
        de: Länge eines Meridianbogens,
        pt: Comprimento de um arco de meridiano}

given:
  ell: {kind: ellipsoid, choose: [hayford, wgs84, bessel, clarke1866, airy, krassowsky]}
  phi1: {kind: latitude, range: [-70°, 62°], step: 0.1″}
  span: {kind: angle, range: [2°, 8°], step: 0.1″, hidden: true}
  phi2: {kind: latitude, formula: phi1 + span, step: 0.1″}

require:
  - abs(phi1) > 12°
  - abs(phi2) > 12°

statement:
  en: |
    On the {{ ell }} ellipsoid, find the length of the meridian between the latitudes
    $\varphi_1$ = {{ phi1 }} and $\varphi_2$ = {{ phi2 }}. With $\varphi$ in radians, the arc from
    the equator, negative in the south, is

    $$B = a\,(A_0\,\varphi - A_2\,\sin 2\varphi + A_4\,\sin 4\varphi - A_6\,\sin 6\varphi)$$

    $$A_0 = 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256} \qquad A_2 = \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}$$

    $$A_4 = \frac{15e^4}{256} + \frac{45e^6}{1024} \qquad A_6 = \frac{35e^6}{3072}$$
  it: |
    Sull’ellissoide {% if ell and ell != "wgs84" and ell != "grs80" %}di {% endif %}{{ ell }}, calcolare la lunghezza dell’arco di meridiano tra le latitudini
    $\varphi_1$ = {{ phi1 }} e $\varphi_2$ = {{ phi2 }}. Con $\varphi$ in radianti, l’arco contato
    dall’equatore, negativo a sud, è

    $$B = a\,(A_0\,\varphi - A_2\,\sin 2\varphi + A_4\,\sin 4\varphi - A_6\,\sin 6\varphi)$$

    $$A_0 = 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256} \qquad A_2 = \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}$$

    $$A_4 = \frac{15e^4}{256} + \frac{45e^6}{1024} \qquad A_6 = \frac{35e^6}{3072}$$
  es: |
    En el elipsoide {{ ell }}, calcula la longitud del arco de meridiano entre las latitudes
    $\varphi_1$ = {{ phi1 }} y $\varphi_2$ = {{ phi2 }}. Con $\varphi$ en radianes, el arco desde el
    ecuador, negativo al sur, es

    $$B = a\,(A_0\,\varphi - A_2\,\sin 2\varphi + A_4\,\sin 4\varphi - A_6\,\sin 6\varphi)$$

    $$A_0 = 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256} \qquad A_2 = \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}$$

    $$A_4 = \frac{15e^4}{256} + \frac{45e^6}{1024} \qquad A_6 = \frac{35e^6}{3072}$$
  fr: |
    Sur l’ellipsoïde {{ ell }}, calculez la longueur du méridien entre les latitudes
    $\varphi_1$ = {{ phi1 }} et $\varphi_2$ = {{ phi2 }}. Avec $\varphi$ en radians, l’arc depuis
    l’équateur, négatif au sud, est

    $$B = a\,(A_0\,\varphi - A_2\,\sin 2\varphi + A_4\,\sin 4\varphi - A_6\,\sin 6\varphi)$$

    $$A_0 = 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256} \qquad A_2 = \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}$$

    $$A_4 = \frac{15e^4}{256} + \frac{45e^6}{1024} \qquad A_6 = \frac{35e^6}{3072}$$
  de: |
    Berechnen Sie auf dem Ellipsoid {{ ell }} die Länge des Meridianbogens zwischen den Breiten
    $\varphi_1$ = {{ phi1 }} und $\varphi_2$ = {{ phi2 }}. Mit $\varphi$ im Bogenmaß ist der Bogen ab
    dem Äquator, im Süden negativ,

    $$B = a\,(A_0\,\varphi - A_2\,\sin 2\varphi + A_4\,\sin 4\varphi - A_6\,\sin 6\varphi)$$

    $$A_0 = 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256} \qquad A_2 = \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}$$

    $$A_4 = \frac{15e^4}{256} + \frac{45e^6}{1024} \qquad A_6 = \frac{35e^6}{3072}$$
  pt: |
    No elipsoide {{ ell }}, calcule o comprimento do meridiano entre as latitudes
    $\varphi_1$ = {{ phi1 }} e $\varphi_2$ = {{ phi2 }}. Com $\varphi$ em radianos, o arco desde o
    equador, negativo ao sul, é

    $$B = a\,(A_0\,\varphi - A_2\,\sin 2\varphi + A_4\,\sin 4\varphi - A_6\,\sin 6\varphi)$$

    $$A_0 = 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256} \qquad A_2 = \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}$$

    $$A_4 = \frac{15e^4}{256} + \frac{45e^6}{1024} \qquad A_6 = \frac{35e^6}{3072}$$

steps:
  A0:
    formula: 1 - ell.e2 / 4 - 3 * ell.e2^2 / 64 - 5 * ell.e2^3 / 256
    display: 1 - \frac{e^2}{4} - \frac{3e^4}{64} - \frac{5e^6}{256}
    decimals: 12
    explain:
      en: The coefficients depend on the ellipsoid alone, and serve for both latitudes.
      it: I coefficienti dipendono solo dall’ellissoide e valgono per entrambe le latitudini.
      es: Los coeficientes solo dependen del elipsoide y sirven para las dos latitudes.
      fr: Les coefficients ne dépendent que de l’ellipsoïde et servent aux deux latitudes.
      de: Die Koeffizienten hängen nur vom Ellipsoid ab und gelten für beide Breiten.
      pt: Os coeficientes só dependem do elipsoide e servem para as duas latitudes.
    mistakes:
      - formula: 1 - ell.e2 / 4 - 3 * ell.e2^4 / 64
        hint:
          en: $e^4$ is the square of $e^2$, not its fourth power.
          it: $e^4$ è il quadrato di $e^2$, non la sua quarta potenza.
          es: $e^4$ es el cuadrado de $e^2$, no su cuarta potencia.
          fr: $e^4$ est le carré de $e^2$, pas sa puissance quatrième.
          de: $e^4$ ist das Quadrat von $e^2$, nicht dessen vierte Potenz.
          pt: $e^4$ é o quadrado de $e^2$, não a sua quarta potência.
  A2:
    formula: 3 * ell.e2 / 8 + 3 * ell.e2^2 / 32 + 45 * ell.e2^3 / 1024
    display: \frac{3e^2}{8} + \frac{3e^4}{32} + \frac{45e^6}{1024}
    decimals: 12
  A4:
    formula: 15 * ell.e2^2 / 256 + 45 * ell.e2^3 / 1024
    display: \frac{15e^4}{256} + \frac{45e^6}{1024}
    decimals: 12
  A6:
    formula: 35 * ell.e2^3 / 3072
    display: \frac{35e^6}{3072}
    decimals: 12
  B1:
    ask: {en: Arc from the equator to $\varphi_1$, it: Arco dall’equatore a $\varphi_1$,
          es: Arco del ecuador a $\varphi_1$,
          fr: Arc de l’équateur à $\varphi_1$,
          de: Bogen vom Äquator bis $\varphi_1$,
          pt: Arco do equador até $\varphi_1$}
    formula: ell.a * (A0 * phi1 - A2 * sin(2 * phi1) + A4 * sin(4 * phi1) - A6 * sin(6 * phi1))
    unit: m
    tolerance: 1 cm
    hint: &radians
      en: In the first term the latitude must be in radians, with its sign.
      it: Nel primo termine la latitudine va in radianti, con il suo segno.
      es: En el primer término la latitud va en radianes, con su signo.
      fr: Dans le premier terme, la latitude doit être en radians, avec son signe.
      de: Im ersten Term steht die Breite im Bogenmaß, mit Vorzeichen.
      pt: No primeiro termo a latitude entra em radianos, com sinal.
    mistakes:
      - formula: ell.a * phi1
        hint: &sphere
          en: That is the arc of a sphere of radius $a$.
          it: Questo è l’arco su una sfera di raggio $a$.
          es: Ese es el arco de una esfera de radio $a$.
          fr: C’est l’arc d’une sphère de rayon $a$.
          de: Das ist der Bogen auf einer Kugel mit Radius $a$.
          pt: Esse é o arco de uma esfera de raio $a$.
      - formula: ell.a * (A0 * phi1 + A2 * sin(2 * phi1) + A4 * sin(4 * phi1) + A6 * sin(6 * phi1))
        hint: &signs
          en: The signs of the terms alternate.
          it: I termini hanno segni alterni.
          es: Los signos de los términos se alternan.
          fr: Les signes des termes alternent.
          de: Die Vorzeichen der Terme wechseln sich ab.
          pt: Os sinais dos termos se alternam.
  B2:
    ask: {en: Arc from the equator to $\varphi_2$, it: Arco dall’equatore a $\varphi_2$,
          es: Arco del ecuador a $\varphi_2$,
          fr: Arc de l’équateur à $\varphi_2$,
          de: Bogen vom Äquator bis $\varphi_2$,
          pt: Arco do equador até $\varphi_2$}
    formula: ell.a * (A0 * phi2 - A2 * sin(2 * phi2) + A4 * sin(4 * phi2) - A6 * sin(6 * phi2))
    unit: m
    tolerance: 1 cm
    hint: *radians
    mistakes:
      - formula: ell.a * phi2
        hint: *sphere
      - formula: ell.a * (A0 * phi2 + A2 * sin(2 * phi2) + A4 * sin(4 * phi2) + A6 * sin(6 * phi2))
        hint: *signs
  s:
    ask: {en: Length of the arc between the two, it: Lunghezza dell’arco tra le due latitudini,
          es: Longitud del arco entre ambas,
          fr: Longueur de l’arc entre les deux,
          de: Länge des Bogens dazwischen,
          pt: Comprimento do arco entre as duas}
    formula: abs(B2 - B1)
    unit: m
    tolerance: 1 cm
    hint:
      en: Both arcs start from the equator.
      it: Entrambi gli archi partono dall’equatore.
      es: Los dos arcos parten del ecuador.
      fr: Les deux arcs partent de l’équateur.
      de: Beide Bögen beginnen am Äquator.
      pt: Os dois arcos partem do equador.
    explain:
      en: Both arcs start from the equator, so the length is their difference.
      it: Entrambi gli archi partono dall’equatore, quindi la lunghezza è la loro differenza.
      es: Los dos arcos parten del ecuador, así que la longitud es su diferencia.
      fr: 'Les deux arcs partent de l’équateur : la longueur est leur différence.'
      de: Beide Bögen beginnen am Äquator, die Länge ist also ihre Differenz.
      pt: Os dois arcos partem do equador, logo o comprimento é a diferença entre eles.
    mistakes:
      - formula: abs(B2 + B1)
        hint: {en: Subtract the two arcs., it: I due archi vanno sottratti.,
               es: Resta los dos arcos.,
               fr: Soustrayez les deux arcs.,
               de: Subtrahieren Sie die beiden Bögen.,
               pt: Subtraia os dois arcos.}

examples:
  - source: The tests of Rust Geodesy
    given: {ell: grs80, phi1: 10°, phi2: 90°}
    expect: {B1: 1105854.833, B2: 10001965.729}
