title: Un sasso che cade

given:
  h: {range: [12, 80], step: 0.1, unit: m}
  g: {value: 9.81, unit: m/s^2}  # uguale per tutti

statement: |
  Un sasso è lasciato cadere da un’altezza di {{ h }}. Si assuma $g$ = {{ g }}.

steps:
  v:
    ask: Velocità all’impatto, trascurando l’aria
    formula: sqrt(2 * g * h)
    unit: m/s
    tolerance: 0.5%
  perche:
    ask: Spiegare come l’aria cambierebbe questo risultato.
    open: {lines: 6}  # righe su carta, un riquadro nel browser
    # La correggi spuntando questi criteri. I loro punti, sommati, sono quelli della domanda.
    rubric:
      - {text: La resistenza si oppone al moto, points: 1}
      - {text: Parte dell’energia diventa calore, points: 1}
    explain: La resistenza dissipa parte dell’energia potenziale, quindi il sasso arriva più lento.
