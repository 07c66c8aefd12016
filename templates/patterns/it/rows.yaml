title: Una rotaia riscaldata

given:
  # Si estrae una riga intera, così un nome e le sue proprietà restano insieme.
  metallo:
    rows:
      - {nome: acciaio, alpha: 1.2e-5 /K}
      - {nome: rame, alpha: 1.7e-5 /K}
      - {nome: alluminio, alpha: 2.3e-5 /K}
  L: {range: [10, 60], step: 0.1, unit: m}
  aumento: {range: [15, 45], step: 1, unit: delta K, symbol: \Delta T}

statement: |
  Una rotaia di {{ metallo.nome }} è lunga {{ L }}, e si scalda di {{ aumento }}.
  Il suo coefficiente di dilatazione è {{ metallo.alpha }}.

steps:
  allungamento:
    ask: Di quanto si allunga?
    symbol: \Delta L
    formula: 1000 * metallo.alpha * L * aumento  # le formule non convertono: 1000 porta i m in mm
    unit: mm
    tolerance: 0.5%
