desk_publish: Allenamento
desk_publish_lead: Dai agli studenti esercizi che si correggono da soli, con numeri sempre nuovi, suggerimenti e soluzioni svolte. Non danno voti.
desk_publish_which: Quali esercizi?
desk_publish_own: I tuoi
desk_publish_all: Tutti o nessuno
desk_publish_tick_one: Spunta almeno un esercizio.
desk_publish_site: Sito per esercitarsi
desk_publish_site_help: Uno zip per Moodle, o per qualunque spazio che ospiti file. Le risposte sono controllate sul dispositivo dello studente, quindi il tuo computer non deve restare acceso.
desk_publish_site_readable: Gli studenti possono leggere i file di questi esercizi, con ogni formula, soluzione e commento. Il sito non contiene l’elenco della classe né i numeri di alcun esame.
desk_publish_make_site: Crea il sito
desk_publish_questions: Domande per Moodle
desk_publish_questions_help: Per un quiz di Moodle. Le corregge Moodle, una risposta alla volta, quindi un errore costa anche tutto ciò che ne segue.
desk_publish_count: Varianti di ognuno
desk_publish_bad_count: Indica un numero intero da 1 a {most}.
desk_publish_make_questions: Crea le domande
desk_task_downloading: Scarico Python per il browser, una volta sola
desk_task_exercises: Esercizi
desk_made: "{name} è pronto"
desk_made_download: Scarica
desk_made_site: In Moodle aggiungi una risorsa File e carica lo zip. Cliccalo e scegli Decomprimi; poi clicca index.html e impostalo come file principale. Su ogni altro spazio web, decomprimilo e carica l’intera cartella.
desk_made_questions: In Moodle apri il Deposito delle domande, poi Importa, e scegli il formato Moodle XML. Nel quiz aggiungi una domanda casuale dalla categoria di ogni esercizio.
desk_return: Invia a Moodle o Canvas
desk_return_help: I voti per il registro, e le correzioni per un compito di Moodle.
desk_return_no_grades: Nessuno ha ancora un voto.
desk_return_unsettled: "{count} voti sono provvisori. Vanno in questi file così come sono."
desk_return_unsettled_one: Un voto è provvisorio. Va in questi file così com’è.
desk_return_assignment: Un compito di Moodle
desk_return_assignment_help: Ogni studente riceve il voto e il PDF con la propria correzione. Nelle impostazioni del compito, tra i tipi di commento, spunta File di commento e Foglio di lavoro per la valutazione offline.
desk_return_drop: Trascina qui il foglio di lavoro, o sceglilo
desk_return_drop_help: Nell’elenco delle consegne del compito, scarica il foglio di lavoro per la valutazione.
desk_return_moodle: Registro di Moodle
desk_return_moodle_help: Solo i voti. Moodle trova gli studenti per codice identificativo, email o nome utente.
desk_return_make_moodle: Crea il file per Moodle
desk_return_canvas: Registro di Canvas
desk_return_canvas_help: Solo i voti. È più sicuro se l’elenco della classe viene da Canvas.
desk_return_make_canvas: Crea il file per Canvas
desk_made_assignment: Decomprimilo una volta. Nell’elenco delle consegne del compito, carica feedback.zip come zip di file di commento, e grades.csv come foglio di lavoro per la valutazione.
desk_made_moodle: In Moodle crea un elemento di valutazione con massimo {top}. Apri Valutazioni, Importa, File CSV. Associa la prima colonna al campo con lo stesso nome, non all’ID utente, e l’ultima a quell’elemento.
desk_made_canvas: In Canvas apri Voti, poi Importa. I voti vanno al compito pubblicato dal titolo «{title}»; altrimenti Canvas propone di crearne uno.
