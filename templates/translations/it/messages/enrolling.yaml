# What a newer class list changes, and removing a student.
changes: Che cosa cambia con questo elenco
changes_help: Viene applicato ciò che spunti. Il resto rimane com’è nella classe.
change_email: "{student}: l’email diventa {new}, invece di {old}"
change_name: "{student}: il nome diventa {new}"
change_back: "{student} risulta ritirato: riammetti nella classe"
doubtful: "In questa riga c’è {name}, che potrebbe essere un’altra persona. Risposte e voti restano legati alla matricola."
applied: "Applicate {count} modifiche."
applied_one: Applicata 1 modifica.
remove: Rimuovi dalla classe
remove_confirm: "Rimuovere {student} dalla classe e da ogni prova? I suoi compiti già stampati non si potranno più correggere."
removed: "{student} non è più nella classe."
has_work: "{student} ha risposte o voti in {title}, quindi non si può rimuovere. Spunta invece Ritirato."
only_sitter: "{student} è l’unico studente di {title}. Prima rimuovi quella prova, o aggiungi i suoi studenti."
settle_list_first: Prima risolvi ciò che la pagina Classe segnala sul file class.csv.
