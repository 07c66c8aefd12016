desk_not_yet: Non è stato ancora acquisito nulla. Sono cambiati il file, le tue scelte o le risposte salvate, e quindi anche il risultato. Controllalo qui sotto e conferma di nuovo.
desk_nothing_taken: Non è stato ancora acquisito nulla.
desk_blanked: "{count} risposte o punteggi restano, anche se il file non li contiene più"
desk_blanked_one: 1 risposta o punteggio resta, anche se non è più nel file
desk_stayed: "{count} risposte o punteggi sono rimasti, anche se il file non li contiene più."
desk_stayed_one: È rimasta 1 risposta o punteggio, anche se non è più nel file.
desk_erase: Togli ciò che il file non contiene più
desk_erase_help: Le risposte e i punteggi venuti da un file, la cui cella o riga ora è vuota o manca.
desk_outranked: "{count} risposte o punteggi restano, perché possono essere più recenti del file"
desk_outranked_one: 1 risposta o punteggio resta, perché può essere più recente del file
desk_unvouched: "{count} punteggi del file restano esclusi, a meno che siano tuoi"
desk_unvouched_one: 1 punteggio del file resta escluso, a meno che sia tuo
desk_own_workbook: Per il foglio di calcolo dell’esame non serve la spunta.
desk_marks_changed: Punteggi assegnati o cambiati
desk_mark_of: "{label}, punteggio"
desk_no_mark_yet: Nessun punteggio
desk_more_rows: E altre {count}.
