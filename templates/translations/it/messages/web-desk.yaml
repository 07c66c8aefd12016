folder_gone: "questa cartella è stata spostata, rinominata o rimossa, quindi la sua scrivania si è chiusa. Apri il corso nella sua nuova posizione."
desk_just_starting: "questa scrivania si sta avviando, o è aperta in un’altra finestra."
desk_still_running: "una scrivania è ancora aperta con il nome precedente di questa cartella. Chiudine la finestra, e riapri il corso."
