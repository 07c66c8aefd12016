corrected_criterion_added: "{which}: «{text}» è un nuovo criterio, e vale {now}."
corrected_criterion_reworded: "{which}: il criterio «{was}» ora è «{text}», e conserva le sue spunte."
corrected_criterion_repointed: "{which}: «{text}» vale {now} anziché {was}."
corrected_criterion_removed: "{which}: «{text}» non è più un criterio, e le sue spunte non danno punti."
corrected_criteria_reordered: "{which}: i criteri hanno un nuovo ordine, e conservano le loro spunte."
corrected_question_repointed: "{which}: la domanda vale {now} anziché {was}."
right_if: «{text}» è giusta quando {condition}.
right_if_true: «{text}» è sempre giusta.
right_if_false: «{text}» non è mai giusta.
desk_do_rubric: Correggi la griglia
desk_do_rubric_help: Ogni spunta resta al suo criterio, e i punti vengono sommati di nuovo. Un nuovo criterio parte senza spunta per tutti.
desk_criterion: Criterio {number}
desk_new_criterion: Un nuovo criterio
desk_remove_criterion: Togli
desk_rubric_scaled: Questi sono i punti dell’esercizio. La prova li riporta da {written} a {worth}, e l’esercizio conserva il suo totale.
desk_do_conditions: Correggi la soluzione
desk_do_conditions_help: La risposta giusta dipende dai numeri di ogni studente. Indica quando ciascuna è giusta, con una condizione come a>b, oppure con true o false.
desk_do_one_key: Fissa una sola risposta per tutti
desk_do_one_key_help: Prende il posto delle condizioni qui sopra, quali che fossero i numeri dello studente.
desk_present_key: ora è quella giusta
desk_plain_marks: Punteggi dati senza spunte
desk_plain_marks_help: Non hanno spunte da sommare, quindi ciascuno conserva la sua quota della domanda. Valutali di nuovo se non è più equo.
desk_attempt_counts: conta il tentativo {number}
desk_in_attempt: tentativo {number}
desk_corrected_meanwhile: Non è stato fatto nulla, perché la prova è stata rettificata dopo che hai aperto questa pagina. Ciò che hai scritto è ancora qui. Invialo di nuovo se lo vuoi ancora.
desk_meanwhile_by: "Nel frattempo, da {author}: {what}"
desk_marks_moved: Non è stato applicato nulla, perché punteggi o risposte sono cambiati dopo quell’anteprima. Ecco che cosa farebbe ora la rettifica.
desk_files_behind: I file degli esercizi non sono corretti
desk_files_behind_one: Il file dell’esercizio non è corretto
desk_files_behind_help: Un recupero ha comunque queste rettifiche. Per avere risposte, tolleranze e griglie anche nelle nuove prove e nelle esercitazioni, scrivile in {files}.
desk_correct_files: Correggi anche i file
desk_correct_files_one: Correggi anche il file
desk_file_corrected: "{file} è corretto."
desk_correct_there_too: "«{title}» ha già i suoi fogli, e questa rettifica non lo raggiunge. Se ha lo stesso errore, correggilo anche lì."
desk_carried: Ha le risposte, le tolleranze, le risposte accettate e le griglie rettificate. Le domande annullate contano di nuovo; punteggi pieni e bonus non vengono ripresi.
desk_not_carried: "Controlla questi punti, dove l’esercizio è stato modificato e ora differisce dalla rettifica. Vale la versione dell’esercizio: {places}."
