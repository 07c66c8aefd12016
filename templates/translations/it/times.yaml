late_work: Consegne in ritardo
late_penalty: dopo una penalità per ritardo del {percent}% (−{points})
late_by: in ritardo, −{percent}%
late_now: La scadenza è passata. Una modifica ora costa il {percent}% dei punti che ottieni in questa prova.
late_taken_until: Si accettano consegne in ritardo fino al {time}.
late_costs_day: Ogni giorno iniziato costa il {percent}% dei punti ottenuti.
late_costs_hour: Ogni ora iniziata costa il {percent}% dei punti ottenuti.
late_costs_once: Il ritardo costa il {percent}% dei punti ottenuti.
late_cap: La penalità massima è del {percent}%.
late_grace: Non c’è penalità fino al {time}.
late_field_penalty: Penalità, %
late_field_per: Conteggio
late_field_day: ogni giorno
late_field_hour: ogni ora
late_field_once: una volta
late_field_at_most: Massimo, %
late_field_grace: Tolleranza, minuti
late_field_until: Accettate per, giorni
late_rule_help: La penalità è una quota dei punti ottenuti, e un giorno iniziato conta per intero. Se poi sposti la data o cambi la regola, ogni voto si adegua.
late_until_help: Con una penalità, le consegne in ritardo sono accettate per 7 giorni, se non indichi altro. Con tutti i campi vuoti non sono accettate.
late_exam_help: Ciò che viene modificato tra quest’ora e la chiusura conta, meno la penalità.
extra_time_lacks_start: Il tempo aggiuntivo non vale ancora per nessuno. È una quota del tempo della classe, quindi indica quando l’esame si apre o si è aperto.
release_at: Pubblica da sola il
release_not_before: Non prima del
release_set: Fissa la pubblicazione
release_planned: Sarà pubblicata da sola il {time}.
marks_solutions_from: Le soluzioni compariranno qui il {time}, quando nessuno potrà più consegnare.
desk_bad_late_penalty: Scrivi una percentuale da 0 a 100.
desk_bad_late_at_most: Scrivi una percentuale da 0 a 100.
desk_bad_late_grace: Scrivi minuti interi, per esempio 15.
desk_bad_late_until: Scrivi giorni interi, per esempio 3, oppure ore, per esempio 36h.
desk_bad_time_zone: Scegli un fuso orario dall’elenco, per esempio Europe/Rome.
desk_time_zone: Fuso orario
desk_zone_of_computer: Quello del computer
desk_time_zone_help: Ogni ora è scritta e mostrata nel fuso scelto. Le ore già fissate restano gli stessi istanti.
desk_times_in: Ore del fuso {zone}
desk_more_times: Apertura, soluzioni e ritardi
desk_opens_help: Lascia vuoto per aprire subito.
desk_opens_after_due: L’apertura deve precedere la scadenza.
desk_may_still_write: "{student} ha tempo fino al {time}."
desk_solutions_title: Soluzioni
desk_solutions_show: Le soluzioni compaiono
desk_solutions_after_closing: quando nessuno può più consegnare
desk_solutions_at_hand_in: appena un tentativo è consegnato
desk_solutions_at_once: Gli studenti vedono punteggio e soluzione appena consegnano un tentativo. Puoi cambiarlo nella preparazione.
desk_solutions_shown: Gli studenti vedono punteggi e soluzioni.
desk_solutions_from: Gli studenti vedono il punteggio appena consegnano un tentativo, e le soluzioni dal {time}.
desk_show_solutions: Mostra ora le soluzioni
desk_time_ran_out: Tempo scaduto
desk_grant_title: Solo per questo studente
desk_grant_help: Una proroga si può dare anche dopo. Toglie o riduce la penalità per ritardo. Svuota il campo per revocarla.
desk_own_due: Proroga fino al
desk_more_attempts: Tentativi in più
desk_extension_too_early: Una proroga deve finire dopo la scadenza della classe.
desk_extension_needs_attempt: Questo studente non ha tentativi da usare nella proroga. Concedine uno qui sotto se deve scrivere ancora.
desk_whole_class: Tutta la classe
attempt_of: Tentativo {number} di {count}.
attempt_counts: Vale questo.
attempt_other_counts: Vale il tentativo {number}.
attempt_see_all: Tutti i tentativi
late_was_taken_until: È chiuso. Le consegne in ritardo sono state accettate fino al {time}.
desk_close_homework_confirm: Chiudere ora, per tutti tranne chi ha una proroga? I tentativi iniziati finiscono così come sono. Gli studenti vedranno i punteggi e, quando nessuno potrà più scrivere, le soluzioni.
desk_solutions_were_shown: Se le soluzioni sono già state mostrate, chi riceve altro tempo può averle viste.
desk_reopen_by_date: È chiuso. Per riaprirlo, fissa una scadenza successiva o accetta i ritardi più a lungo.
desk_own_due_at: scade il {time}
desk_has_left: Ritirato
desk_still_writing: "{count} studenti possono ancora scrivere, quindi i loro voti possono cambiare."
desk_still_writing_one: 1 studente può ancora scrivere, quindi quel voto può cambiare.
rubric_raised: Il docente vi ha aggiunto dei punti.
rubric_lowered: Il docente ne ha tolto dei punti.
