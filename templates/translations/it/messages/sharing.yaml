# An exercise for a colleague, and one from a colleague.
send: Condividi
send_help: Scarica l’esercizio come lo vedi, con le sue immagini, in un solo file, per un collega. Non contiene nulla dei tuoi studenti.
receive: Aggiungi l’esercizio di un collega
receive_lead: Il collega ottiene il file con Condividi, nella pagina dell’esercizio. Viene controllato, e lo vedi prima di aggiungerlo.
drop: Trascina qui l’esercizio, o sceglilo
drop_help: "Un file .zip o .yaml, fino a {limit} MB."
not_one_exercise: Questo file non contiene esattamente un esercizio. Non è stato aggiunto nulla.
not_a_zip: Questo non è un esercizio, né uno zip che si possa aprire. Non è stato aggiunto nulla.
unwritten: "{name} non ha enunciato, dati né domande. Chiedi al collega di condividerlo di nuovo quando è scritto. Non è stato aggiunto nulla."
too_many_files: "Contiene più di {most} file. Non è stato aggiunto nulla."
leads_outside: "Contiene un file dal nome non sicuro: {name}. Non è stato aggiunto nulla."
look: Non è ancora nel tuo corso. Ecco l’esito del controllo e la versione di uno studente.
no_findings: Il controllo non ha trovato nulla da correggere.
left_out: "Questi file allegati non sono immagini dell’esercizio, e vengono tralasciati: {names}."
have_it: Hai già questo stesso esercizio. Aprilo.
name_taken: "Hai un altro esercizio chiamato {name}. Se non lo sostituisci, li tieni entrambi."
replace: Sostituisci il mio con questo
replace_help: Il tuo viene messo da parte, non cancellato.
add: Aggiungilo ai miei esercizi
add_anyway: Aggiungilo, per poi correggerlo
added: "L’esercizio è nel tuo corso, con il nome {name}."
not_added: Contiene errori e non è stato aggiunto. Con --force viene aggiunto comunque.
written: "Scritto {file}."
