web_attempt_handed_in: Questo tentativo è stato consegnato.
web_attempt_lapsed: Questo tentativo è terminato.
web_not_kept: "Queste modifiche non sono state conservate:"
web_next_attempt: Vai ai tuoi tentativi
web_next_attempt_help: Se hai un altro tentativo, inizialo dal tuo link personale del corso o dalla piattaforma del corso.
web_see_attempt: Vedi questo tentativo
web_all_blank: Non hai dato nessuna risposta.
web_some_blank: "{count} risposte sono in bianco."
web_some_blank_one: 1 risposta è in bianco.
web_blank_labels: "In bianco:"
web_blanks_are_final: La consegna chiude questo tentativo. Dopo non potrai più rispondere.
web_keep_working: Continua a lavorare
web_hand_in_anyway: Consegna comunque
web_state_shut: "La consegna non è aperta. Non salvate: {labels}."
web_state_gone: Questo link non funziona più, e ciò che scrivi qui non arriva al docente. Chiedi il nuovo link e aprilo su questo dispositivo.
web_link_gone: Questo link non funziona più, quindi le modifiche non sono state conservate. Chiedi al docente il nuovo link.
