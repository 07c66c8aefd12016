title:
  en: Mean and uncertainty of repeated measurements
  it: Media e incertezza di misure ripetute

given:
  length: {range: [40, 400], step: 0.001, unit: m, hidden: true}
  spread: {range: [0.008, 0.04], step: 0.001, unit: m, hidden: true}
  u1: &error {range: [-1, 1], step: 0.001, hidden: true}
  u2: *error
  u3: *error
  u4: *error
  u5: *error
  u6: *error
  x1: {formula: length + spread * u1, unit: m, decimals: 3}
  x2: {formula: length + spread * u2, unit: m, decimals: 3}
  x3: {formula: length + spread * u3, unit: m, decimals: 3}
  x4: {formula: length + spread * u4, unit: m, decimals: 3}
  x5: {formula: length + spread * u5, unit: m, decimals: 3}
  x6: {formula: length + spread * u6, unit: m, decimals: 3}
  t: 2.571

require:
  - s > 4
  # The mean is neither one of the measurements nor the middle of their range.
  - min(abs(x1 - mean), abs(x2 - mean), abs(x3 - mean), abs(x4 - mean), abs(x5 - mean), abs(x6 - mean)) > 0.0003
  - abs((min(x1, x2, x3, x4, x5, x6) + max(x1, x2, x3, x4, x5, x6)) / 2 - mean) > 0.0003

statement:
  en: |
    A distance was measured six times, independently and with equal care:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Estimate the distance and its uncertainty. For 95% confidence and 5 degrees of freedom,
    use Student’s $t$ = {{ t }}.
  it: |
    Una distanza è stata misurata sei volte, in modo indipendente e con uguale precisione:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Stimare la distanza e la sua incertezza. Con confidenza del 95% e 5 gradi di libertà,
    usare per la variabile di Student $t$ = {{ t }}.

steps:
  mean:
    ask: {en: Mean, it: Media}
    symbol: \bar{x}
    formula: (x1 + x2 + x3 + x4 + x5 + x6) / 6
    unit: m
    tolerance: 0.1 mm
    decimals: 4
    hint:
      en: The measurements have equal weight.
      it: Le misure hanno lo stesso peso.
    mistakes:
      - formula: (min(x1, x2, x3, x4, x5, x6) + max(x1, x2, x3, x4, x5, x6)) / 2
        hint:
          en: That is halfway between the extremes. The mean uses all six values.
          it: Questo è il punto medio tra gli estremi. La media usa tutti e sei i valori.
  Q:
    formula: >
      1e6 * ((x1 - mean)^2 + (x2 - mean)^2 + (x3 - mean)^2
      + (x4 - mean)^2 + (x5 - mean)^2 + (x6 - mean)^2)
    display: \sum (x_i - \bar{x})^2
    unit: mm²
    decimals: 2
    explain:
      en: Add the squares of the residuals, taken in millimetres.
      it: Si sommano i quadrati degli scarti, espressi in millimetri.
  s:
    ask:
      en: Sample standard deviation
      it: Scarto quadratico medio campionario
    formula: sqrt(Q / 5)
    unit: mm
    tolerance: 0.05
    decimals: 2
    hint:
      en: Start from the residuals, in millimetres.
      it: Parti dagli scarti, in millimetri.
    explain:
      en: Estimating the mean uses up one degree of freedom, and leaves five.
      it: La stima della media impegna un grado di libertà; ne restano cinque.
    mistakes:
      - formula: sqrt(Q / 6)
        credit: 50%
        hint:
          en: For a sample, divide by $n - 1$, not by $n$.
          it: Per un campione si divide per $n - 1$, non per $n$.
      - formula: Q / 5
        hint:
          en: That is the variance; take its square root.
          it: Questa è la varianza; va estratta la radice quadrata.
  s_mean:
    ask: {en: Standard deviation of the mean, it: Scarto quadratico medio della media}
    symbol: s_{\bar{x}}
    formula: s / sqrt(6)
    unit: mm
    tolerance: 0.03
    decimals: 2
    hint:
      en: A mean is more precise than one measurement.
      it: La media è più precisa della singola misura.
    mistakes:
      - formula: s / 6
        hint: &root
          en: Divide by $\sqrt{n}$, where $n$ is the number of measurements.
          it: Si divide per $\sqrt{n}$, dove $n$ è il numero delle misure.
      - {formula: s / sqrt(5), credit: 50%, hint: *root}
  margin:
    ask:
      en: Half-width of the mean’s 95% confidence interval
      it: Semiampiezza dell’intervallo di confidenza al 95% della media
    symbol: \delta
    formula: t * s_mean
    unit: mm
    tolerance: 0.08
    decimals: 2
    hint:
      en: The interval is about the mean, not about one measurement.
      it: L’intervallo riguarda la media, non la singola misura.
    explain:
      en: The interval runs from $\bar{x} - \delta$ to $\bar{x} + \delta$.
      it: L’intervallo va da $\bar{x} - \delta$ a $\bar{x} + \delta$.
    mistakes:
      - formula: 1.96 * s_mean
        credit: 50%
        hint:
          en: 1.96 needs a known variance. With one estimated from six values, use $t$.
          it: 1,96 richiede una varianza nota. Se è stimata da sei valori, si usa $t$.
      - formula: t * s
        hint:
          en: Use the standard deviation of the mean.
          it: Serve lo scarto quadratico medio della media.

examples:
  - source: Python’s statistics module
    given: {x1: 152.431, x2: 152.445, x3: 152.438, x4: 152.426, x5: 152.441, x6: 152.435}
    expect: {mean: 152.4360, s: 6.87, s_mean: 2.80, margin: 7.21}
