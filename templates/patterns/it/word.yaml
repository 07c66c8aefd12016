title: Passaggi di stato

given:
  passaggio:
    rows:
      - {prima: solido, dopo: liquido, nome: fusione}
      - {prima: gassoso, dopo: liquido, nome: condensazione}
      - {prima: solido, dopo: gassoso, nome: sublimazione}

statement: |
  Una sostanza passa direttamente dallo stato {{ passaggio.prima }} allo stato {{ passaggio.dopo }}.

# Maiuscole e accenti non contano. Su una parola non elencata decidi tu.
steps:
  nome_giusto:
    ask: Come si chiama questo passaggio?
    word: "{{ passaggio.nome }}"  # dalla riga estratta
  conservato:
    ask: Che cosa resta uguale, la massa o il volume?
    word:
      - {text: massa, correct: true}
      - {text: volume, hint: Le particelle si avvicinano o si allontanano.}
