desk_new_exam: Nuovo esame
desk_new_homework: Nuovo compito a casa
desk_assessment: Prova
desk_stage: Stato
desk_answered: Hanno risposto
desk_mean: Media
desk_stage_draft: Bozza
desk_stage_ready: In attesa di risposte
desk_stage_upcoming: Apre
desk_stage_open: Aperta
desk_stage_to_mark: "{count} studenti da correggere"
desk_stage_to_mark_one: 1 studente da correggere
desk_stage_marked: Corretta
desk_group_exam: Esami
desk_group_homework: Compiti a casa
desk_resit_title: "{title}, recupero"
desk_print: Stampa
desk_making_sheets: Preparazione dei fogli
desk_sheets_ready: "{count} fogli sono pronti, ognuno con i suoi numeri"
desk_sheets_ready_one: Il foglio è pronto
desk_print_help: "Un solo PDF per tutta la classe. Stampalo fronte-retro, a dimensioni reali: ogni studente inizia su un foglio nuovo."
desk_download_print: Scarica il PDF da stampare
desk_added_sheets: Fogli aggiunti dopo ({number})
desk_added_sheets_help: Solo questi, se hai già stampato gli altri.
desk_key: Risultati attesi
desk_key_help: Le risposte giuste di ogni studente. Tienilo per te.
desk_one_by_one: Un PDF per ogni studente
desk_one_by_one_help: In un file zip, da inviare o ristampare.
desk_sheets_unmade: Il PDF è ancora da preparare
desk_sheets_unmade_help: I numeri di ogni studente sono già estratti e resteranno gli stessi.
desk_make_pdf: Prepara il PDF
desk_without_sheet: "{count} studenti non hanno un foglio"
desk_without_sheet_one: 1 studente non ha un foglio
desk_without_sheet_help: Aggiungere fogli non cambia quelli degli altri.
desk_make_their_sheets: Prepara i fogli per i selezionati
desk_nobody_sits: Non c’è nessuno per cui preparare un foglio. Aggiungi prima gli studenti alla classe.
desk_welcome: Ogni studente riceve gli stessi esercizi con dati diversi, e quizgen corregge le risposte. In tre passi l’esame è stampato.
desk_guide_class: Aggiungi la classe
desk_see_class: Vedi la classe
desk_type_names: Oppure scrivi i nomi
desk_guide_exam: Scegli gli esercizi
desk_guide_exam_help: Prendili dalla raccolta o scrivi i tuoi. I compiti a casa si svolgono online, con correzione immediata.
desk_guide_print: Stampa
desk_guide_print_help: Ricevi un solo PDF per tutta la classe, e le soluzioni. Poi scansiona i fogli delle risposte o trascrivili.
desk_setup: Preparazione
desk_exam_title: Titolo
desk_exam_subtitle: Sotto il titolo
desk_exam_date: Data
desk_exam_instructions: Istruzioni
desk_exam_formula_sheet: Formulario, dopo gli esercizi
desk_exam_letterhead: Sopra il titolo
desk_exam_out_of: Voto massimo
desk_exam_pass: Sufficienza
desk_exam_round_to: Arrotonda a
desk_exam_angles: Angoli
desk_exam_paper: Carta
desk_exam_answer_page: Risposte su carta
desk_answer_page_yes: In un foglio di caselle, da scansionare
desk_answer_page_no: Solo accanto alle domande
desk_the_points: I punti
desk_markdown_help: Basta testo semplice. Il **grassetto** va tra asterischi, le formule tra dollari, come $x^2$.
desk_logo: Aggiungi un logo (PNG, JPEG o SVG, fino a 25 MB)
desk_on_the_sheet: Istruzioni, formulario e logo
desk_grade_and_paper: Voto, lingua e carta
desk_due: Scadenza
desk_attempts: Tentativi
desk_which_counts: Quale vale
desk_best: Il migliore
desk_last: L’ultimo
desk_homework_help: Ogni tentativo ha nuovi dati, e mostra il punteggio appena consegnato.
desk_each_gets: A ciascuno
desk_entry_up: Sposta su
desk_entry_down: Sposta giù
desk_entry_remove: Togli
desk_fix_givens: Fissa o restringi i dati
desk_fix_givens_help: Un solo valore è uguale per tutti. 40 .. 60 è un intervallo, 10; 20; 30 una scelta.
desk_add_exercises: Aggiungi esercizi
desk_write_own: Scrivine uno tuo
desk_see: Vedi
desk_add_ticked: Aggiungi quelli spuntati
desk_add_pool: Aggiungili come gruppo
desk_pool_help: Da un gruppo ogni studente ne riceve solo alcuni, a caso.
desk_pool_needs_two: Per un gruppo spunta almeno due esercizi.
desk_need_exercises: Spunta almeno un esercizio.
desk_need_title: Scrivi un titolo.
desk_need_time: Indica data e ora.
desk_bad_time: Quest’ora non esiste, o si ripete al cambio dell’ora. Scegline un’altra.
desk_due_is_past: Quest’ora è già passata.
desk_need_number: Scrivi un numero maggiore di zero, come 30 o 0,5.
desk_need_whole: Scrivi un numero intero da {low} a {high}.
desk_need_value: Compila prima questo campo.
desk_choose_one: Scegli una di queste voci.
desk_who_sits: Chi lo sostiene
desk_who_sits_help: Sono spuntati gli insufficienti e gli assenti. Altri si possono aggiungere dopo.
desk_tick_someone: Spunta almeno uno studente.
desk_make_count: Prepara {count} compiti
desk_make_count_one: Prepara 1 compito
desk_make_sheets: Prepara i compiti
desk_give_out: Pubblica
desk_publishing: Pubblicazione
desk_save_and_preview: Salva e vedi l’anteprima
desk_preview: Anteprima
desk_preview_help: "Spunta degli esercizi e aggiungili: qui compare il compito di uno studente."
desk_specimen: Compito di esempio
desk_as_pdf: Vedi in PDF
desk_frozen_help: I dati di ogni studente sono estratti e non cambiano più. Una soluzione o una domanda sbagliata si sistema in Rettifiche.
desk_frozen_meanwhile: "Non salvato: nel frattempo i compiti sono stati preparati."
desk_exercise: Esercizio
desk_or: oppure
desk_make_resit: Crea un recupero
desk_make_resit_help: Gli stessi esercizi con nuovi dati. Il suo voto può sostituire questo.
desk_reopen: Modificalo ancora
desk_reopen_help: Nessuno ha ancora risposto, quindi puoi tornare alla preparazione.
desk_reopen_confirm: Tutti riceveranno nuovi dati, e i compiti già stampati non si potranno più correggere. Continuare?
desk_reopened: È di nuovo una bozza. Butta i compiti già stampati.
desk_was_sat: "Ormai ha delle risposte: si può solo rettificare."
desk_remove: Rimuovi
desk_remove_help: Esce dal corso e dal registro. I suoi file vengono messi da parte, non cancellati.
desk_remove_confirm: Rimuoverlo dal corso?
desk_removed: "Rimosso: {title}. I suoi file sono in {folder}."
desk_has_resit: "Rimuovi prima il suo recupero: {title}."
desk_busy: Attendi che finisca il lavoro in corso.
desk_gradebook: Registro
desk_term_grade: Voto finale
desk_download_book: Scarica per Excel
desk_no_grades: Ancora nessun voto
desk_no_grades_help: Ogni esame e compito a casa compare qui appena preparato, accanto al voto finale di ogni studente.
desk_book_help: I voti barrati non contano; un trattino rosso vale zero.
desk_dropping: senza i {count} più bassi
desk_dropping_one: senza il più basso
desk_use_counts: conta
desk_use_missed: non svolto, vale zero
desk_use_dropped: scartato
desk_use_replaced: sostituito
desk_use_excused: esonerato
desk_use_left_out: "non conta, o non ancora"
desk_term_for: Voti finali per {system}
desk_term_for_help: Da importare nel suo registro.
desk_weights: Pesi e recuperi
desk_weights_help: "I pesi sono relativi: 70 e 30 equivalgono a 7 e 3. Conta solo ciò che si è già svolto. Per togliere un gruppo, cancellane il nome."
desk_group: Gruppo
desk_new_group: Un nuovo gruppo
desk_no_group: Non conta
desk_group_twice: Un altro gruppo ha questo nome.
desk_weight: Peso
desk_weight_within: Peso nel gruppo
desk_drop_lowest: Voti più bassi da scartare
desk_keeps_better: Sostituisce {title}, se migliore
desk_keeps_resit: Sostituisce {title}, anche se peggiore
desk_pass_above_top: È più del voto massimo.
desk_settings: Impostazioni
desk_course_name: Nome del corso
desk_folder_is: Tutto è conservato in {folder}.
desk_backup: Scarica un backup
desk_backup_help: Tutto il corso in un file, con ogni risposta e voto. Si può fare anche durante un esame.
desk_backing_up: Backup in corso
desk_task_files: File
desk_file_ready: Il file è pronto. Se non si scarica da solo, fai clic qui.
desk_launcher: Mettilo sul desktop
desk_launcher_help: La prossima volta apri questo corso con un doppio clic.
desk_launcher_made: "{file} è sul desktop."
desk_no_desktop: Non c’è una cartella del desktop in {folder}.
desk_quit: Chiudi la scrivania
desk_quit_help: È tutto salvato. I link degli studenti non funzionano finché non la riapri.
desk_quit_confirm: Con la scrivania chiusa gli studenti non possono consegnare. Chiuderla?
desk_closed: La scrivania è chiusa. Puoi chiudere questa scheda.
desk_site: Il sito degli studenti
desk_site_help: Compiti a casa ed esami online sono serviti da questo computer, su {address}. La scrivania non è mai raggiungibile da fuori.
desk_site_reach: Aperto a
desk_reach_nobody: Nessuno
desk_reach_computer: Questo computer
desk_reach_network: La rete
desk_port: Porta
desk_address: Indirizzo pubblico, se c’è
desk_bad_address: Scrivi un indirizzo come https://esami.example.edu.
desk_port_in_use: "Il sito degli studenti non parte: la porta {port} è occupata. Scegline un’altra in Impostazioni."
desk_restore: Ripristina un backup
desk_drop_backup: Trascina qui un backup, o scegline uno
desk_drop_backup_help: Ciò che sostituisce viene messo da parte, non cancellato. Fino a {limit} MB.
desk_restore_confirm: Il corso tornerà com’era in questo backup. Risposte, punteggi e modifiche successivi non varranno più, e i link sostituiti nel frattempo torneranno a funzionare. Continuare?
desk_restoring: Ripristino del backup
desk_restored: Backup ripristinato. Ciò che ha sostituito è in {folder}.
desk_not_a_backup: Non è il backup di un corso, o è danneggiato. Nulla è cambiato.
desk_adopt: Aggiungi un esame fatto altrove
desk_drop_exam: Trascina qui il suo exam.db, o sceglilo
desk_drop_exam_help: Si trova nella cartella dell’esame. Compiti, risposte e voti lo seguono.
desk_adopt_folder: Aggiungi la cartella {name}
desk_adopted: Ora {title} fa parte del corso.
desk_already_here: Questo esame è già nel corso, come {title}.
desk_not_an_exam: "Non è l’exam.db di un esame: {cause}"
desk_weights_are: "Pesi:"
desk_open_uncounted: "Le prove ancora aperte contano dopo la chiusura."
