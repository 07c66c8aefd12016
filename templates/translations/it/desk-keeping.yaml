# The desk: a full disk, limits, and a folder that has moved.
desk_disk_full: "Non è stato possibile salvare: il disco è pieno. Libera dello spazio e riprova."
desk_nothing_saved: Non è stato salvato nulla. Torna indietro per correggere il modulo.
desk_file_too_large: "{file} supererebbe il limite di {limit} MB, quindi non è stato modificato."
desk_file_would_break: "Con questo contenuto {file} non sarebbe più leggibile, quindi non è stato modificato: {cause}"
desk_backup_too_large: Questo backup è troppo grande per essere ripristinato da questa pagina. Per usarlo, estrailo in una nuova cartella e aprila con quizgen.
desk_launcher_lost: Questo corso è stato spostato o rinominato. Aprilo nella nuova cartella e crea un nuovo collegamento dalle Impostazioni.
desk_upload_not_kept: "Non è stato possibile conservare il file: {cause}"
