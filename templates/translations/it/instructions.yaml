instructions_own_numbers: I dati sono diversi per ogni studente.
instructions_many_digits: >
  Ogni domanda indica la tolleranza ammessa e quante cifre scrivere; nei passaggi intermedi
  conservare almeno 10 cifre significative.
instructions_unrounded: >
  Ogni domanda indica la tolleranza ammessa e quante cifre scrivere; nei passaggi intermedi non
  arrotondare.
