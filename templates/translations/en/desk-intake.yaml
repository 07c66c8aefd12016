desk_not_yet: Nothing was taken in yet. Your choices, the file or the stored answers have changed, and so has the outcome. Check it below, and confirm again.
desk_nothing_taken: Nothing was taken in yet.
desk_blanked: "{count} answers or marks stay, although the file no longer holds them"
desk_blanked_one: 1 answer or mark stays, although the file no longer holds it
desk_stayed: "{count} answers or marks stayed, although the file no longer holds them."
desk_stayed_one: 1 answer or mark stayed, although the file no longer holds it.
desk_erase: Remove what the file no longer holds
desk_erase_help: Answers and marks that came from a file, and whose cell or row is now blank or gone.
desk_outranked: "{count} answers or marks stay, as they may be later than the file’s"
desk_outranked_one: 1 answer or mark stays, as it may be later than the file’s
desk_unvouched: "{count} marks in the file are left out, unless they are yours"
desk_unvouched_one: 1 mark in the file is left out, unless it is yours
desk_own_workbook: The exam’s own workbook needs no tick.
desk_marks_changed: Marks given or changed
desk_mark_of: "{label}, mark"
desk_no_mark_yet: No mark
desk_more_rows: And {count} more.
