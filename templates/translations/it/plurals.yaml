points_of_one(points): 1 punto su {most}
significant_digits_one: 1 cifra significativa
desk_scans_read_one(students): Letti {count} fogli delle risposte di 1 studente.
desk_taken_in_one: "Fatto: ha risposte 1 studente su {total}."
class_more_findings_one: E un altro.
desk_more_rows_one: E un’altra.
desk_more_messages_one: Un altro
web_open_progress_one(done): 1 valutata su {total}
