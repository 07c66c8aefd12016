class_titles_extra_time: tempo in più, tempo extra, tempo aggiuntivo, tempo supplementare
class_titles_large_print: caratteri grandi, stampa grande, stampa ingrandita, caratteri ingranditi
class_titles_excused: esonerato, esonerata, esonerato da, esonero, esoneri, esonera, giustificato
class_titles_was: era, ex, ex matricola, matricola precedente, vecchia matricola
class_titles_link: collegamento, link personale

class_held_back: Una modifica di class.csv ti aspetta. Intanto il corso prosegue con l’ultimo elenco valido.
class_behind: In class.csv mancano le ultime modifiche alla classe.
class_was_open: Non è stato possibile scriverlo, forse perché era aperto in Excel.
class_not_rewritten: È rimasto com’era, perché contiene altro oltre alla classe.
class_needs_you: class.csv richiede la tua attenzione
class_about_file: A proposito di class.csv
class_goes_on: Studenti, link e voti proseguono con l’ultimo elenco valido, mostrato qui sotto. Correggi il file e salvalo, oppure scegli qui.
class_cell: Cella {at}.
class_row: Riga {at}.
class_more_findings: E altri {count}.
class_put_back: Rimetti l’ultimo elenco valido
class_put_back_help: Prima chiudi il file. Ne resta una copia com’è ora.
class_write: Riscrivi class.csv
class_write_help: Con la classe mostrata qui sotto. Prima chiudi il file; ne resta una copia.
class_accept: Accetta il file
class_accept_help: Quanto è elencato sopra ha effetto. Resta una copia dell’ultimo elenco valido.
class_accepted: Il file è stato accettato. L’elenco precedente è in {file}.
class_written: Ora class.csv contiene la classe mostrata qui.
class_set_aside: Il file precedente è in {file}.
class_changed_again: Non è stato fatto nulla, perché la classe o il suo file sono cambiati dopo che hai aperto questa pagina. Ecco com’è ora.
class_mend_first: Il file non si può accettare finché gli errori non sono corretti.

class_unreadable: "Il file non si legge come elenco della classe. {cause}"
class_open_quote: Le virgolette aprono una cella e non vengono chiuse.
class_title_twice: Anche un’altra colonna si intitola {text}.
class_bad_status: Lo stato di {student} è {text}. Scrivi “ritirato”, o lascialo vuoto.
class_bad_extra_time: Il tempo in più di {student} è {text}. Scrivi una percentuale intera fino a {most}, come 25.
class_bad_large_print: Per {student}, caratteri grandi è {text}. Scrivi “sì”, o lascia vuoto.
class_too_long: "{text} supera i {most} caratteri."
class_row_cut: La riga di {student} si interrompe prima delle ultime celle.
class_no_id: "{student} non ha la matricola."
class_id_ruined: Un foglio di calcolo ha cambiato la matricola di {student} in {text}. Formatta la colonna come testo, e riscrivi la matricola.
class_id_like_attempt: "La matricola {text} finisce con # e un numero, che indica un tentativo."
class_id_twice: "{text} è già la matricola di {student}, in un’altra riga."
class_anothers_id: "{student} ha {text}, che è la matricola di {other}. Una colonna è stata ordinata senza le altre?"
class_anothers_link: "{student} ha il link di {other}. Una colonna è stata ordinata senza le altre?"
class_id_has_sheet: "{student} non può diventare {text}: un altro compito ha già questa matricola."

class_rows_gone: "Mancano le righe di {count} studenti: {students}. Se accetti, i loro link smettono di funzionare. Chi ha dei compiti viene ritirato e conserva i voti; gli altri vengono tolti."
class_rows_gone_one: "Manca la riga di {students}. Se accetti, il suo link smette di funzionare. Chi ha dei compiti viene ritirato e conserva i voti; chi non ne ha viene tolto."
class_emptied: "Il file è vuoto o non c’è più. La classe era: {students}. Se accetti, tutti i link smettono di funzionare. Chi ha dei compiti viene ritirato e conserva i voti; gli altri vengono tolti."
class_link_changed: Il link di {student} è stato cambiato. Se accetti, quello che ha ora smette di funzionare.
class_id_changed: "Sembra che la matricola di {student} sia ora {text}. Se accetti, i voti e il link la seguono."
class_anothers_name: "{student} ha il nome di {other}. Una colonna è stata ordinata senza le altre?"
class_account_changed: L’account di {student} sulla piattaforma è stato cambiato. Se accetti, il vecchio account non apre più i suoi compiti.
class_no_name: "{text} non ha un nome. Se accetti, diventa uno studente."

class_no_student: "{text} non è uno studente: la riga è stata saltata."
class_row_repeated: "La riga di {text} ripete la riga {first}, e conta una volta sola."
class_untitled: "{text} è in una colonna senza titolo: la cella è stata saltata."
class_is_workbook: Il file è una cartella di lavoro con il nome di un file CSV.
class_is_roster: Il file è un elenco di altra provenienza. Gli studenti sono stati letti, e alcune righe o colonne saltate.

class_ids_mangled: Un foglio di calcolo ha cambiato {count} matricole nel file, per esempio {id} in {text}. Gli studenti conservano quelle vere.
class_ids_mangled_one: Un foglio di calcolo ha cambiato la matricola {id} in {text} nel file. Lo studente conserva quella vera.
class_columns_gone: Nel file mancano le colonne {titles}. Ciò che contenevano vale ancora.
class_columns_gone_one: Nel file manca la colonna {titles}. Ciò che conteneva vale ancora.
class_ids_ruined: "Un foglio di calcolo ha arrotondato queste matricole. Trascina qui l’elenco originale per riaverle: {students}."
class_ids_like_attempts: "Una matricola che finisce con # e un numero sembra un tentativo, ed è meglio correggerla: {students}."
class_listed_like_attempt: "La matricola {id} finisce con # e un numero, che indica un tentativo. Correggila nel file, e trascinalo di nuovo."
desk_columns_changed: Non è stato ancora aggiunto nessuno. Hai cambiato le colonne, quindi controlla l’elenco come è letto ora.
