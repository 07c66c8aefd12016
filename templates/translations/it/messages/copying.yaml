# A duplicate of an assessment, and next year's course.
duplicate: Duplica
duplicate_help: Una bozza con gli stessi esercizi, regole e rettifiche, con nuovi dati. Ha un voto proprio.
copy_title: "{title}, copia"
duplicated: "Questa è una copia di {title}, senza date. I suoi compiti avranno nuovi dati."
no_such_assessment: "il corso non ha una prova '{name}'.{advice}"
not_corrected: "Controlla le risposte di {title}: non è stato possibile copiare le eventuali rettifiche. {cause}"
incomplete: "La prova {title} va sistemata prima di usarla. {cause}"
left_empty: "La prova {title} è stata copiata senza esercizi. {cause}"
next_year: Corso dell’anno prossimo
next_year_help: Un nuovo corso con questi esercizi e queste prove, senza studenti.
next_year_lead: Il nuovo corso riceve esercizi, immagini, modelli e pesi, e ogni prova come bozza con le sue rettifiche. Non ha studenti, risposte né collegamenti a una piattaforma. Questo corso resta com’è.
beside: "Avrà una cartella con questo nome in {folder}."
dates: Date
shift: Spostale in avanti
clear: Cancellale
weeks: Settimane
dates_help: Con 52 settimane ogni data resta nello stesso giorno della settimana. Una data scritta a parole viene cancellata.
correct: Scrivi le rettifiche anche negli esercizi del nuovo corso
correct_help: Così valgono anche per le nuove prove e per le esercitazioni.
make: Crea il corso
same_name: Scegli un nome diverso da quello della cartella di questo corso.
inside_course: "si trova dentro il corso. Indica una cartella esterna."
folder_taken: "una cartella con questo nome contiene già dei file. Scegli un altro nome."
made_before: Esiste già un corso con questo nome, quindi non è stato copiato nulla. Puoi aprirlo, o tornare indietro e scegliere un altro nome.
made_at: "Corso creato in {folder}. Aprilo con: quizgen open \"{folder}\""
is_ready: "Il corso {title} è pronto"
enter: Apri il nuovo corso
enter_help: Ha una sua scrivania, dove il prossimo passo è aggiungere la classe. Questa resta aperta finché non la chiudi.
did_not_open: La scrivania del nuovo corso non si è avviata. Mettilo sul desktop e aprilo da lì.
