desk_class: Class
desk_students: "{count} students"
desk_students_one: 1 student
desk_find_student: Find a student
desk_class_list: Your class list
desk_newer_list: A newer list
desk_drop_roster: Drop the class list here, or choose a file
desk_drop_roster_help: Excel, CSV or a list of names, as Moodle, Canvas or your registry gives it. Up to 50 MB.
desk_add_student: One more student
desk_add: Add
desk_name: Name
desk_id: Student id
desk_email: Email
desk_notes: Notes
desk_withdrawn: Withdrawn
desk_withdrawn_help: Gets no new sheets, and leaves the gradebook. The marks are kept.
desk_extra_time_of: +{percent}% time
desk_extra_time: Extra time (%)
desk_extra_time_help: In online exams.
desk_large_print: Large print
desk_large_print_help: On every sheet that has not been sat yet.
desk_for_the_term: For the whole term
desk_id_help: Marks follow a corrected id.
desk_in_the_term: In the term’s grade
desk_excuse: Excuse
desk_new_link: Replace this link
desk_new_link_help: If someone else has seen it. The old one stops working.
desk_check_list: Is this your class?
desk_check_list_help: This is how {file} was understood. Nothing is added until you confirm.
desk_columns: Columns
desk_column_id: Student id
desk_column_name: Name, or first name
desk_column_surname: Surname
desk_column_email: Email
desk_no_column: None
desk_no_such_column: The file has no such column.
desk_read_again: Read again
desk_first_row_titles: The first row holds titles
desk_withdraw_missing: Withdraw the {count} students who are not in this list
desk_withdraw_missing_one: Withdraw the student who is not in this list
desk_is_new: new
desk_is_known: already in the class
desk_add_students: Add {count} students
desk_add_students_one: Add 1 student
desk_update_class: Update the class
desk_students_added: "{count} students were added."
desk_students_added_one: 1 student was added.
desk_student_added: "{student} was added. An exam that is already printed offers a sheet under Print."
desk_as_said: "{cause}"
desk_need_name: Give a name or an id.
desk_too_long: This may have up to {most} characters.
desk_id_like_attempt: "An id cannot end in # and a number, which marks an attempt at homework."
desk_id_taken: "{student} has this id."
desk_id_has_sheet: Another sheet of {title} bears this id.
desk_same_id_other_name: "{id} is {there} in that exam, but {here} in the class. Correct the class first."
desk_bad_extra_time: Give a whole percentage, up to {most}.
desk_print_again: "{title}: that student’s sheet has changed, with the same numbers. You can download it under Print."
desk_updating_sheets: Updating the sheets
desk_links: Students’ links
desk_links_help: Each student has one private link for the whole term, at {address}. It works while the desk is open.
desk_links_file: List for mail merge
desk_slips: Slips with QR codes
desk_slips_help: Print these, cut them out, and give each student their own.
desk_use_own_link: Open the link that your instructor gave you, and check that it was copied whole. If it used to work, ask your instructor; it may have been replaced.
desk_keep_link: This link is yours alone. Do not share it.
desk_nothing_to_do: There is nothing to do yet.
desk_due_at: Due {time}.
desk_was_due: It was due {time}.
desk_opens_at: It opens {time}.
desk_attempts_left: "{count} attempts left."
desk_attempts_left_one: 1 attempt left.
desk_best_counts: The best counts.
desk_last_counts: The last counts.
desk_attempt: Attempt {number}
desk_begin: Start
desk_continue: Continue
desk_try_again: Try again, with new numbers
desk_open_exam: Open the exam
desk_all_attempts: "Your attempts and other work"
