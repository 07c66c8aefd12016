lti_menu: Collegare il corso
lti_lead: Se l'ateneo ospita quizgen, gli studenti lo aprono dalla pagina del corso e i voti tornano da soli. È LTI 1.3, che un amministratore registra una volta.
lti_not_installed: Serve l'extra lti di quizgen, che non è installato. La pagina del manuale su LTI spiega come aggiungerlo.
lti_need_value: Serve il valore {name} della piattaforma.
lti_need_https: "{address} non è un indirizzo che inizia con https://."
lti_no_such_student: Nessuno nella classe ha la matricola {id}.
lti_platform_fault: La piattaforma non ha risposto come dovuto ({cause}). Riprova più tardi.
lti_no_roster_service: La piattaforma non condivide la classe. Gli studenti si aggiungono quando arrivano. Per averli tutti, fai attivare nomi e ruoli per lo strumento e aprilo di nuovo.
lti_not_asking: Nessun corso con id {id} ha chiesto di essere collegato.
lti_not_connected: Nessun corso di una piattaforma è collegato.
lti_connected: Collegato a {title}
lti_connect: Collega
lti_asks: "{name} chiede di collegare {title}"
lti_asks_help: "Collegalo solo se è il tuo corso: i suoi studenti entrano nella tua classe."
lti_asks_instead: Prenderebbe il posto di {title}, i cui link smetterebbero di funzionare.
lti_fetch: Aggiorna la classe
lti_fetch_help: Aggiunge gli studenti della piattaforma. Nessuno viene tolto.
lti_fetched: "Studenti sulla piattaforma: {students}. Nuovi nella classe: {new}."
lti_left_out: "Esclusi, perché docenti o non attivi: {names}."
lti_missing: "Nella classe, ma non trovati sulla piattaforma: {names}."
lti_send: Invia i voti ora
lti_send_help: I voti partono da soli finché la scrivania è aperta, e di nuovo dopo una correzione.
lti_sent: "Voti inviati: {count}."
desk_task_grades: Voti
lti_who: Chi è {name}?
lti_who_help: Questo account somiglia a qualcuno della classe e non può entrare finché non decidi.
lti_someone_new: Una persona nuova
lti_tally: "Arrivati: {arrived}; in attesa: {waiting}"
lti_unlink: Non inviare più
lti_state_queued: In partenza
lti_state_queued_help: Partono entro pochi secondi.
lti_state_failed: Non consegnati
lti_state_failed_help: Si riprova almeno una volta all'ora.
lti_state_unreleased: Non pubblicati
lti_state_unreleased_help: Gli studenti li vedrebbero, quindi aspettano che tu pubblichi le correzioni.
lti_state_provisional: In attesa della tua correzione
lti_state_provisional_help: Un voto provvisorio non viene inviato.
lti_state_no_account: Non sulla piattaforma
lti_state_no_account_help: Aggiorna la classe, o inserisci questi voti a mano.
lti_state_no_column: Nessuna colonna nel registro
lti_state_no_column_help: Salva il link sulla piattaforma, fagli accettare i voti e aprilo una volta.
lti_no_links: Ancora nessun voto da inviare
lti_no_links_help: Nella pagina del corso aggiungi quizgen come tool esterno e scegli un compito, un esame o degli esercizi.
lti_waiting: Ora apri quizgen dalla pagina del corso
lti_waiting_help: Aggiungilo come tool esterno e seleziona il contenuto. Poi ricarica questa pagina e collega il corso.
lti_registration: Registrazione, per l'amministratore
lti_needs_address: Prima apri il sito degli studenti nelle Impostazioni e indica il suo indirizzo HTTPS.
lti_give: Da dare alla piattaforma
lti_take: Da copiare dalla piattaforma
lti_tool_launch: Tool, reindirizzamento e selezione dei contenuti
lti_tool_login: Avvio del login
lti_tool_keys: Chiavi pubbliche
lti_key_issuer: ID della piattaforma (issuer)
lti_key_client_id: ID del client
lti_key_deployment: ID del deployment
lti_key_login_url: URL di autenticazione
lti_key_token_url: URL del token di accesso
lti_key_keys_url: URL delle chiavi pubbliche
lti_key_site: Indirizzo della piattaforma
lti_key_site_help: Solo se è diverso dal suo ID, come in Canvas.
lti_key_audience: Audience del token
lti_key_audience_help: Solo se la piattaforma ne indica una.
lti_refused: Non è stato possibile aprire la pagina. Torna al corso e fai di nuovo clic sul link.
lti_ask_at_desk: Manca un passo. Nella scrivania di quizgen apri «Moodle e Canvas» e collega questo corso. Poi riprova.
lti_other_course: Questo link non è collegato al tuo corso. Avvisa il docente.
lti_only_instructors: Solo i docenti del corso possono aggiungere link.
lti_only_students: Qui hanno prove solo gli studenti del corso.
lti_gone: Ciò che questo link apriva non è più nel corso.
lti_withdrawn: Non sei più in questa classe. Chiedi al docente.
lti_who_are_you: Il docente deve prima confermare chi sei. Avvisalo e riprova.
lti_for_staff: Gli studenti che aprono questo link trovano {title}, ciascuno con i propri numeri. Lo correggi nella scrivania di quizgen.
lti_pick: Che cosa deve aprire questo link?
lti_pick_assessment: Ogni studente ha i propri numeri e i voti tornano nel registro.
lti_none_ready: Nessuna è pronta. Preparane una nella scrivania di quizgen.
lti_pick_practice: Varianti infinite con soluzioni svolte, senza voto.
lti_set_title: Titolo della raccolta
lti_add: Aggiungi
lti_add_set: Aggiungi gli esercizi
lti_nothing_here: Questa prova non è aperta per te. Se dovrebbe esserlo, chiedi al docente.
