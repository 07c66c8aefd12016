desk_holds_provisional: Provisional for {count} students
desk_holds_provisional_one: Provisional for 1 student
desk_book_provisional: "{count} students have provisional grades, which go into the downloads as they stand."
desk_book_provisional_one: 1 student has a provisional grade, which goes into the downloads as it stands.
desk_book_to_mark: "{title}: {count} to mark"
desk_book_writing: "{title}: {count} with time left"
desk_go_and_mark: Go to the marking
