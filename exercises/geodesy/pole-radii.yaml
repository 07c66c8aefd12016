title: {en: Radii of curvature at the pole, it: Raggi di curvatura al polo}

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

steps:
  W:
    formula: sqrt(1 - ell.e2 * sin(90°)^2)
    decimals: 12
    explain:
      en: At the pole the latitude is 90°, and its sine is 1.
      it: Al polo la latitudine è 90° e il suo seno vale 1.
    mistakes:
      - formula: 1
        hint:
          en: That is the value at the equator, where $W = 1$.
          it: Questo è il valore all’equatore, dove $W = 1$.
      - formula: sqrt(1 - ell.e2^2)
        hint:
          en: $e^2$ is already a square; do not square it again.
          it: $e^2$ è già un quadrato; non va elevato di nuovo.
  rho:
    ask: {en: Radius of curvature of the meridian, it: Raggio di curvatura del meridiano}
    formula: ell.a * (1 - ell.e2) / W^3
    unit: m
    tolerance: 1 cm
    hint:
      en: Start from $W$ at latitude 90°.
      it: Parti da $W$ alla latitudine di 90°.
    mistakes:
      - formula: ell.a * (1 - ell.e2) / W
        hint:
          en: $W$ must be cubed. What you found is the semi-minor axis.
          it: $W$ va elevato al cubo. Quello trovato è il semiasse minore.
  N:
    ask: {en: Radius of curvature of the prime vertical, it: Gran normale}
    formula: ell.a / W
    unit: m
    tolerance: 1 cm
    hint:
      en: At the pole every normal section is a meridian.
      it: Al polo ogni sezione normale è un meridiano.
    explain:
      en: Every normal section through the pole is a meridian, so both radii equal $a^2/b$.
      it: Ogni sezione normale per il polo è un meridiano, quindi i due raggi valgono $a^2/b$.
    mistakes:
      - formula: ell.a * W
        hint:
          en: Divide $a$ by $W$. Multiplying gives the semi-minor axis.
          it: $a$ va diviso per $W$. Moltiplicando si ottiene il semiasse minore.

examples:
  - source: Topografia A handout (2006), exercise 1
    given: {ell: hayford}
    expect: {W: 0.996633, rho: 6399936.608, N: 6399936.608}
