web_entrance: Hai una pagina tutta tua
web_entrance_own_link: Lì trovi compiti, risultati ed esercizi. Apri il link personale che ti ha dato il docente.
web_entrance_platform: Puoi arrivarci anche dal tuo corso su Moodle o Canvas.
web_entrance_lost: Se hai perso il link, chiedilo al docente.
web_many_answers: "{count} risposte"
standalone_waiting: Caricamento…
