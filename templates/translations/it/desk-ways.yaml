desk_platforms: Moodle e Canvas
desk_platforms_lead: Che cosa vuoi fare? Solo l’ultima di queste cose richiede un amministratore.
desk_way_practice: Far esercitare gli studenti
desk_way_practice_help: Esercizi che si correggono da soli, in un sito da caricare nella pagina del corso. Non danno voti.
desk_way_questions: Creare domande per un quiz
desk_way_grades: Inviare voti e correzioni
desk_way_grades_help: Come file da importare. Scegli una prova per i suoi voti e le correzioni, oppure il solo voto del corso.
desk_way_no_grades: Non ce ne sono ancora. Ogni prova compare qui quando è pubblicata o ne sono stati creati i fogli.
desk_way_connect_help: Gli studenti aprono le prove dalla pagina del corso, e i voti tornano da soli. Servono un amministratore e un server.
desk_way_connection: Il collegamento
desk_practice_pages: Nelle pagine degli studenti
desk_practice_pages_help: Sotto i compiti e i risultati di ogni studente, finché la scrivania è aperta. I numeri non sono mai quelli del foglio di qualcuno.
desk_practice_none: Ora non è proposto nessun esercizio.
desk_practice_offered: Ora sono proposti {count} esercizi.
desk_practice_offered_one: Ora è proposto un esercizio.
desk_practice_save: Proponi quelli spuntati
desk_practice_awaited: "Ancora da svolgere in: {titles}"
desk_practice_gives_away: Chi si esercita vede come si risolve «{exercise}», che è in «{title}». Questa prova è ancora da svolgere o da consegnare.
desk_practice_shows_these: "{count} di questi esercizi sono proposti anche per esercitarsi, dove se ne vede la soluzione."
desk_practice_shows_these_one: Uno di questi esercizi è proposto anche per esercitarsi, dove se ne vede la soluzione.
