desk_holds_provisional: Provvisorio per {count} studenti
desk_holds_provisional_one: Provvisorio per 1 studente
desk_book_provisional: "{count} studenti hanno voti provvisori, che vanno nei file da scaricare così come sono."
desk_book_provisional_one: 1 studente ha un voto provvisorio, che va nei file da scaricare così com’è.
desk_book_to_mark: "{title}: {count} da correggere"
desk_book_writing: "{title}: {count} ancora in tempo"
desk_go_and_mark: Vai alla correzione
