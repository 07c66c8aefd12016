history_student: lo studente
history_undone: annullamento
history_mark: punteggio
history_mark_undone: punteggio annullato
history_unmarked: da valutare
history_computed: il punteggio calcolato
history_criteria: criteri {numbers}
history_criteria_one: criterio {numbers}
web_all_entries: Tutte le risposte e i punteggi, con i loro autori
web_signed_answer: "Risposta confermata: {by}"
web_signed_mark: "Punteggio assegnato: {by}"
web_signed_lifted: "Punteggio rimosso: {by}"
web_undo_answer: Annulla la conferma
web_undo_mark: Annulla il punteggio
web_conflict_answer: Nel frattempo questa risposta è cambiata.
web_conflict_reads: Ora è «{text}» ({by}).
web_conflict_blank: Ora è in bianco ({by}).
web_conflict_mark: Nel frattempo il punteggio è cambiato.
web_conflict_stands: "Ora: {mark} ({by})."
web_conflict_rubric: Nel frattempo i criteri sono cambiati. Ricontrolla le spunte.
web_conflict_again: Quanto hai inserito è ancora nel modulo. Invialo di nuovo per farlo valere.
web_conflict_keep: Oppure lascia tutto com’è.
web_open_none_met: Nessuno di questi
web_open_adjustment: Aggiungi o togli (+/−)
web_open_empty: Un modulo vuoto non è una valutazione. Per dare zero punti, spunta «Nessuno di questi» o premi 0.
web_open_points_needed: Un modulo vuoto non è una valutazione. Scrivi i punti, anche se sono 0.
web_open_last: "La tua ultima valutazione:"
