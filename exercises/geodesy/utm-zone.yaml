title:
  en: UTM zone, convergence and scale
  it: Fuso UTM, convergenza e modulo di deformazione

given:
  # Short of 56° N, where the zones around Norway stop being regular.
  phi: {kind: latitude, range: [-55°, 55°], step: 0.1″}
  lambda: {kind: longitude, range: [-179°, 179°], step: 0.1″}
  k0: 0.9996

require:
  - abs(phi) > 25°
  - abs(abs(phi) - 45°) > 0.5°
  - 0.8° < abs(dlambda) < 2.8°

assume:
  - that: -80° <= phi <= 84°
    otherwise:
      en: UTM covers only the latitudes from 80° S to 84° N.
      it: Il sistema UTM copre solo le latitudini da 80° S a 84° N.

statement:
  en: |
    A point has WGS84 latitude $\varphi$ = {{ phi }} and longitude $\lambda$ = {{ lambda }}.
    UTM zones are 6° wide and numbered eastwards from 180° W. On a zone’s central meridian
    $\lambda_0$ the scale is $k_0$ = {{ k0 }}. With $\Delta\lambda = \lambda - \lambda_0$ in radians,
    and south and west negative, the convergence of the meridian and the scale factor are

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$
  it: |
    Un punto ha latitudine $\varphi$ = {{ phi }} e longitudine $\lambda$ = {{ lambda }} in WGS84.
    I fusi UTM sono ampi 6° e numerati verso est a partire da 180° W. Sul meridiano centrale
    $\lambda_0$ il fattore di contrazione è $k_0$ = {{ k0 }}. Con $\Delta\lambda = \lambda - \lambda_0$
    in radianti, e con sud e ovest negativi, la convergenza del meridiano e il modulo di
    deformazione lineare sono

    $$\gamma = \Delta\lambda\,\sin\varphi \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{3}\right) \qquad m = k_0 \left(1 + \frac{\Delta\lambda^2\,\cos^2\varphi}{2}\right)$$

steps:
  zone:
    ask: {en: Number of the zone, it: Numero del fuso}
    symbol: n
    formula: mod(floor(round((lambda + 180°) / 6°, 12)), 60) + 1
    display: \left\lfloor \frac{\lambda + 180\text{°}}{6\text{°}} \right\rfloor + 1
    tolerance: 0
    hint:
      en: Zone 1 runs from 180° W to 174° W.
      it: Il fuso 1 va da 180° W a 174° W.
    explain:
      en: Count the whole zones west of the point, and add one.
      it: Si contano i fusi interi a ovest del punto e si aggiunge uno.
    mistakes:
      - formula: floor((lambda + 180°) / 6°)
        hint:
          en: The zones are numbered from 1, not from 0.
          it: I fusi sono numerati da 1, non da 0.
      - formula: floor((180° - lambda) / 6°) + 1
        hint:
          en: The longitude has the wrong sign. West is negative.
          it: La longitudine ha il segno sbagliato. L’ovest è negativo.
  lambda0:
    ask: {en: Longitude of the central meridian, it: Longitudine del meridiano centrale}
    kind: longitude
    notation: degrees
    formula: zone * 6° - 183°
    tolerance: 0.1°
    decimals: 1
    hint:
      en: It is 3° from either edge of the zone.
      it: Dista 3° da ciascun bordo del fuso.
    mistakes:
      - formula: zone * 6° - 180°
        hint:
          en: That is the zone’s eastern edge.
          it: Questo è il bordo orientale del fuso.
  dlambda:
    symbol: \Delta\lambda
    formula: mod(lambda - lambda0 + pi, 2 * pi) - pi
    display: \lambda - \lambda_0
    unit: rad
    decimals: 9
  gamma:
    ask: {en: 'Convergence, with its sign', it: 'Convergenza, con il segno'}
    kind: angle
    formula: dlambda * sin(phi) * (1 + dlambda^2 * cos(phi)^2 / 3)
    tolerance: 0.2″
    hint:
      en: The formula gives radians; convert the result.
      it: La formula dà radianti; converti il risultato.
    explain:
      en: It is positive where grid north lies east of true north.
      it: È positiva dove il nord del reticolato è a est del nord geografico.
    mistakes:
      - formula: dlambda * cos(phi) * (1 + dlambda^2 * cos(phi)^2 / 3)
        hint:
          en: The leading factor is the sine of the latitude.
          it: Il fattore principale è il seno della latitudine.
  m:
    ask: {en: Scale factor, it: Modulo di deformazione lineare}
    formula: k0 * (1 + dlambda^2 * cos(phi)^2 / 2)
    # Wide enough for the rigorous value, which has terms in the eccentricity.
    tolerance: 0.000007
    decimals: 6
    hint:
      en: $\Delta\lambda$ must be in radians. The result is very close to 1.
      it: $\Delta\lambda$ va in radianti. Il risultato è molto vicino a 1.
    explain:
      en: The scale grows with the square of the distance from the central meridian.
      it: Il modulo cresce con il quadrato della distanza dal meridiano centrale.
    mistakes:
      - formula: 1 + dlambda^2 * cos(phi)^2 / 2
        credit: 25%
        hint: {en: The factor $k_0$ is missing., it: Manca il fattore $k_0$.}
      - formula: k0 * (1 + dlambda^2 * cos(phi)^2)
        hint:
          en: The second term must be halved.
          it: Il secondo termine va diviso per 2.

examples:
  - source: pyproj, at the IGM point Trieste Molo Sartorio
    given: {phi: 45°38′49.879″, lambda: 13°45′34.397″}
    expect: {zone: 33, lambda0: 15°, gamma: −0°53′13.37″, m: 0.999715}
