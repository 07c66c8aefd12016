page_of: Pagina {page} di {total}
name: Nome
student: Nome e matricola
student_id: Matricola
points_one: 1 punto
points: "{count} punti"
decimals_one: 1 decimale
decimals: "{count} decimali"
second_decimals_one: secondi con 1 decimale
second_decimals: secondi con {count} decimali
significant_digits: "{count} cifre significative"
no_decimals: senza decimali
exact: valore esatto
choose_one: una sola scelta
instructions: >
  I dati sono diversi per ogni studente. Ogni domanda indica la tolleranza ammessa e quante cifre
  scrivere; nei passaggi intermedi conservare almeno 10 cifre significative.
instructions_fields: Scrivere ogni risposta nel suo riquadro.
instructions_answer_page: Riportare i risultati sul foglio delle risposte, che è quello valutato.
hand_in_online: Consegna online

answer_page: Risposte
answer_page_instructions: >
  Usare una penna scura, una cifra o lettera per casella; le caselle che non servono restano vuote. La
  casella separata è per il segno meno o l’emisfero. Barrare le opzioni scelte. Per
  cambiare una risposta, cancellarla con una riga lunga e riscriverla sotto «Correzione».
column_answer: Risposta
column_correction: Correzione

key: Soluzioni per il docente
feedback: Correzione
worked_solution: Svolgimento
off_by: Lo scarto dal valore giusto è {difference}; la tolleranza è {tolerance}.
practice_sheet: Scheda di esercizi
round: Iterazione
you_wrote: hai scritto
read_as: letto come
grade_of: Voto {grade} / {top}
points_of: "{points} punti su {most}"
passed: superato
failed: non superato
absent: assente
provisional: provvisorio
rounding_nearest_one: I voti sono arrotondati all’intero più vicino, per eccesso a metà.
rounding_nearest: I voti sono arrotondati al multiplo di {step} più vicino, per eccesso a metà.
rounding_up: I voti sono arrotondati per eccesso a un multiplo di {step}.
rounding_down: I voti sono arrotondati per difetto a un multiplo di {step}.
pass_rule: L’esame è superato con un voto arrotondato di {grade}.
turned_into_date: "(trasformata nella data {date} dal foglio di calcolo)"
