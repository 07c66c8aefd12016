# What a newer class list changes, and removing a student.
changes: Che cosa cambia con questo elenco
changes_help: Viene applicato ciò che spunti. Il resto rimane com’è nella classe.
change_email: "{student}: l’email diventa {new}, invece di {old}"
change_name: "{student}: il nome diventa {new}"
change_back: "{student} risulta ritirato: riammetti nella classe"
doubtful: "In questa riga c’è {name}, che potrebbe essere un’altra persona. Risposte e voti restano legati alla matricola."
applied: "Applicate {count} modifiche."
applied_one: Applicata 1 modifica.
