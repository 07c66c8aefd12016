points_of_one(most): "{points} of 1 point"
significant_digits_one: 1 significant digit
desk_have_answers_one(total): "{count} of 1 student has answers"
desk_scans_read_one(students): "{count} answer pages of 1 student were read."
desk_taken_in_one: "Done: 1 of {total} students has answers."
