# Other titles that a column of class.csv may be given, in any language of the desk.
class_titles_extra_time: extra time percent, additional time
class_titles_large_print: large type
class_titles_excused: excused from, exempt
class_titles_was: former id, former ids, previous id
class_titles_link: personal link

class_held_back: An edit of class.csv waits for you. Meanwhile the course goes on with the last good list.
class_behind: class.csv does not have the latest changes to the class.
class_was_open: It could not be written, perhaps because it was open in Excel.
class_not_rewritten: It was left as it is, because it holds more than the class.
class_needs_you: class.csv needs your attention
class_about_file: About class.csv
class_goes_on: Students, their links and the grades go on with the last good list, which is shown below. Mend the file and save it, or choose here.
class_cell: Cell {at}.
class_row: Row {at}.
class_more_findings: And {count} more.
class_put_back: Put the last good list back
class_put_back_help: Close the file first. A copy of it as it is now is kept.
class_write: Write class.csv afresh
class_write_help: With the class as it is shown below. Close the file first; a copy of it is kept.
class_accept: Accept the file
class_accept_help: What is listed above takes effect. A copy of the last good list is kept.
class_accepted: The file was accepted. The earlier list is in {file}.
class_written: class.csv now holds the class as it is shown here.
class_set_aside: The earlier file is in {file}.
class_changed_again: Nothing was done, because the class or its file changed after you opened this page. This is how it stands now.
class_mend_first: The file cannot be accepted until its faults are mended.

class_unreadable: "The file cannot be read as a class list. {cause}"
class_open_quote: A quotation mark opens a cell and is not closed.
class_title_twice: Another column is also titled {text}.
class_bad_status: The status of {student} is {text}. Write “withdrawn”, or leave it empty.
class_bad_extra_time: The extra time of {student} is {text}. Write a whole percentage up to {most}, such as 25.
class_bad_large_print: Large print for {student} is {text}. Write “yes”, or leave it empty.
class_too_long: "{text} is longer than {most} characters."
class_row_cut: The row of {student} stops before its last cells.
class_no_id: "{student} has no id."
class_id_ruined: A spreadsheet has changed the id of {student} to {text}. Format the column as text, and type the id again.
class_id_like_attempt: "The id {text} ends in # and a number, which marks an attempt."
class_id_twice: "{text} is already the id of {student}, in another row."
class_anothers_id: "{student} has {text}, which is the id of {other}. Was one column sorted without the others?"
class_anothers_link: "{student} has the link of {other}. Was one column sorted without the others?"
class_id_has_sheet: "{student} cannot become {text}: another sheet already bears that id."

class_rows_gone: "{count} students have no row: {students}. If you accept, their links stop working. Those with sheets are withdrawn and keep their marks; the others are removed."
class_rows_gone_one: "{students} has no row. If you accept, the link stops working. A student with sheets is withdrawn and keeps the marks; one without is removed."
class_emptied: "The file is empty or gone. The class was: {students}. If you accept, every link stops working. Those with sheets are withdrawn and keep their marks; the others are removed."
class_link_changed: The link of {student} was changed. If you accept, the one that the student has stops working.
class_id_changed: "{student} seems to have become {text}. If you accept, the marks and the link follow."
class_anothers_name: "{student} has the name of {other}. Was one column sorted without the others?"
class_account_changed: The platform account of {student} was changed. If you accept, the old account no longer opens this student’s work.
class_no_name: "{text} has no name. If you accept, it becomes a student."

class_no_student: "{text} is not a student, and was skipped."
class_row_repeated: "The row of {text} repeats row {first}, and is taken once."
class_untitled: "{text} is in a column with no title, and was skipped."
class_is_workbook: The file is a workbook under the name of a CSV file.
class_is_roster: The file is a list from elsewhere. Its students were read, and some rows or columns were skipped.

class_ids_mangled: A spreadsheet has changed {count} ids in the file, such as {id} to {text}. The students keep their real ids.
class_ids_mangled_one: A spreadsheet has changed the id {id} to {text} in the file. The student keeps the real id.
class_columns_gone: The file lacks the columns {titles}. What they held still applies.
class_columns_gone_one: The file lacks the column {titles}. What it held still applies.
class_ids_ruined: "A spreadsheet has rounded these ids. Drop the original list here to get them back: {students}."
class_ids_like_attempts: "An id that ends in # and a number looks like an attempt, and is best corrected: {students}."
class_listed_like_attempt: "The id {id} ends in # and a number, which marks an attempt. Correct it in the file, and drop that again."
desk_columns_changed: Nobody was added yet. You changed the columns, so check the list as it now reads.
