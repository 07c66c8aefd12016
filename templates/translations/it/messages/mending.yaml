# Damaged files, backups and restoring.
record_damaged: "il file che ne contiene risposte e voti è danneggiato o manca."
cannot_open: "Impossibile aprire {title}. exam.db: {cause}"
mend_it: Ripara
grades_lack: "I voti del corso sono incompleti: manca {title}, il cui file non è leggibile."
left_out: "{title}: manca, perché il suo file non è leggibile"
backed_up_damaged: "{title} non è leggibile, ed è in questo backup così com’è. Conserva i backup precedenti: servono per la riparazione."
restored_damaged: "Il file di {title} era già danneggiato quando è stato fatto questo backup. Si può riparare con un backup precedente."
backup_unreadable: "Il corso in questo backup non è leggibile, quindi nulla è cambiato: {cause}"
not_in_backup: "Questo backup non ha una copia integra di {title}. Nulla è cambiato. Provane un altro."
other_numbers: "In questo backup {title} ha altri studenti o altri dati: è di un altro corso, o di prima che i compiti fossero rifatti. Nulla è cambiato."
course_heading: Impossibile aprire il corso
course_lead: Le sue impostazioni, nel file course.yaml, sono danneggiate o mancano. Esercizi, risposte e voti sono in altri file.
last_good: Rimetti le ultime impostazioni valide
last_good_help: "La scrivania ha conservato una copia di quel file ({time}). Non cambia nient’altro."
put_back: "Le impostazioni del corso sono tornate. Ciò che hanno sostituito è in {folder}."
whole_help: Tutto il corso torna a quel giorno, con le risposte e i voti.
use_last_backup: "Usa l’ultimo backup ({time})"
exam_lead: Il resto del corso funziona. Finché non ripari questa prova, gli studenti non possono aprirla e i voti del corso non ne tengono conto.
exam_from_backup: Riprendila da un backup
exam_from_backup_help: Solo questa prova torna a quel giorno. Le sue risposte e i suoi voti successivi andranno inseriti di nuovo.
exam_restored: "{title} è com’era nel backup. Inserisci di nuovo risposte, voti e date successivi. Il file danneggiato è in {folder}."
not_a_course: "qui non c’è un corso."
not_for_a_course: "questa cartella contiene altri file, e nessun corso. Indica la cartella di un corso, o una nuova."
desk_is_open: "la scrivania di questo corso è aperta. Ripristina dalle sue Impostazioni, o prima chiudila."
exists: "questo file esiste già. Indica un altro nome."
written: "Scritto {file}. Contiene i dati degli studenti e i segreti dei loro link: tienilo riservato."
not_damaged: "Il file di {title} non è danneggiato, quindi nulla è cambiato."
unlisted: "La cartella {name} contiene una prova che course.yaml non elenca, quindi i voti del corso non ne tengono conto. Se quel file è stato troncato, controlla anche i pesi, o ripristina un backup."
add_it: Aggiungila dalle Impostazioni
work_undone: "{title}: {count} risposte o punteggi sono successivi al backup e non valgono più. Sono tra ciò che è stato messo da parte."
work_undone_one: "{title}: 1 risposta o punteggio è successivo al backup e non vale più. È tra ciò che è stato messo da parte."
