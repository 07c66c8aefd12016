desk_class: Classe
desk_students: "{count} studenti"
desk_students_one: 1 studente
desk_find_student: Cerca uno studente
desk_class_list: L’elenco della classe
desk_newer_list: Un elenco più recente
desk_drop_roster: Trascina qui l’elenco, o scegli un file
desk_drop_roster_help: Excel, CSV o un elenco di nomi, come esce da Moodle, Canvas o Esse3. Fino a 50 MB.
desk_add_student: Un altro studente
desk_add: Aggiungi
desk_name: Nome
desk_id: Matricola
desk_email: Email
desk_notes: Note
desk_withdrawn: Ritirato
desk_withdrawn_help: Non riceve altri compiti ed esce dal registro. I voti restano.
desk_extra_time_of: +{percent}% di tempo
desk_extra_time: Tempo in più (%)
desk_extra_time_help: Negli esami online.
desk_large_print: Caratteri grandi
desk_large_print_help: Su ogni compito non ancora svolto.
desk_for_the_term: Per tutto il corso
desk_id_help: I voti seguono la matricola corretta.
desk_in_the_term: Nel voto finale
desk_excuse: Esonera
desk_new_link: Sostituisci questo link
desk_new_link_help: Se l’ha visto qualcun altro. Il vecchio smette di funzionare.
desk_check_list: È questa la tua classe?
desk_check_list_help: Ecco come è stato letto {file}. Nulla viene aggiunto finché non confermi.
desk_columns: Colonne
desk_column_id: Matricola
desk_column_name: Nome, o nome e cognome
desk_column_surname: Cognome
desk_column_email: Email
desk_no_column: Nessuna
desk_no_such_column: Il file non ha questa colonna.
desk_read_again: Rileggi
desk_first_row_titles: La prima riga contiene i titoli
desk_withdraw_missing: Ritira i {count} studenti che non sono in questo elenco
desk_withdraw_missing_one: Ritira lo studente che non è in questo elenco
desk_is_new: nuovo
desk_is_known: già nella classe
desk_add_students: Aggiungi {count} studenti
desk_add_students_one: Aggiungi 1 studente
desk_update_class: Aggiorna la classe
desk_students_added: Aggiunti {count} studenti.
desk_students_added_one: Aggiunto 1 studente.
desk_student_added: "Aggiunto: {student}. Per un esame già stampato, il compito si prepara in Stampa."
desk_as_said: "{cause}"
desk_need_name: Scrivi un nome o una matricola.
desk_too_long: Al massimo {most} caratteri.
desk_id_like_attempt: "Una matricola non può finire con # e un numero, che indica un tentativo."
desk_id_taken: Questa matricola è di {student}.
desk_id_has_sheet: Un altro compito di {title} ha questa matricola.
desk_same_id_other_name: "{id} è {there} in quell’esame, ma {here} nella classe. Correggi prima la classe."
desk_bad_extra_time: Scrivi una percentuale intera, fino a {most}.
desk_print_again: "{title}: il compito di questo studente è cambiato, con gli stessi dati. Puoi scaricarlo in Stampa."
desk_updating_sheets: Aggiornamento dei compiti
desk_links: Link degli studenti
desk_links_help: Ogni studente ha un link privato per tutto il corso, su {address}. Funziona finché la scrivania è aperta.
desk_links_file: Elenco per stampa unione
desk_slips: Foglietti con codice QR
desk_slips_help: Stampali, ritagliali e dai a ciascuno il suo.
desk_use_own_link: Apri il link che ti ha dato il docente, e controlla di averlo copiato per intero. Se prima funzionava, chiedi al docente; può essere stato sostituito.
desk_keep_link: Questo link è solo tuo. Non condividerlo.
desk_nothing_to_do: Non c’è ancora nulla da fare.
desk_due_at: Scade il {time}.
desk_was_due: Scaduto il {time}.
desk_opens_at: Apre il {time}.
desk_attempts_left: "Tentativi rimasti: {count}."
desk_attempts_left_one: Resta 1 tentativo.
desk_best_counts: Vale il migliore.
desk_last_counts: Vale l’ultimo.
desk_attempt: Tentativo {number}
desk_begin: Inizia
desk_continue: Continua
desk_try_again: Riprova, con nuovi dati
desk_open_exam: Apri l’esame
desk_all_attempts: "Tentativi e altri compiti"
