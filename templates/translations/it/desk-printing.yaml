printing_changed: "{count} compiti sono nuovi o sono cambiati"
printing_changed_one: 1 compito è nuovo o è cambiato
printing_changed_help: Se hai già stampato gli altri, non serve altro. Stampa fronte-retro. Un compito cambiato ha gli stessi dati di quello vecchio, che puoi buttare.
printing_download: Scarica solo questi compiti
printing_download_one: Scarica solo questo compito
printing_done: Li ho stampati
printing_done_one: L’ho stampato
printing_noted: Stampa registrata.
printing_file: compiti nuovi
printing_outdated: Il PDF di tutta la classe non è aggiornato
printing_all_withdrawn: Tutti gli studenti che hanno un compito si sono ritirati, quindi non c’è nulla da stampare. Puoi riammetterne uno in Classe.
