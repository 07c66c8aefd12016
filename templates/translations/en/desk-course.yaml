desk_new_exam: New exam
desk_new_homework: New homework
desk_assessment: Assessment
desk_stage: State
desk_answered: Answered
desk_mean: Mean
desk_stage_draft: Draft
desk_stage_ready: Awaiting answers
desk_stage_upcoming: Opens
desk_stage_open: Open
desk_stage_to_mark: "{count} students to mark"
desk_stage_to_mark_one: 1 student to mark
desk_stage_marked: Marked
desk_group_exam: Exams
desk_group_homework: Homework
desk_resit_title: "{title}, resit"
desk_print: Print
desk_making_sheets: Making the sheets
desk_sheets_ready: "{count} sheets are ready, each with its own numbers"
desk_sheets_ready_one: The sheet is ready
desk_print_help: "One PDF for the whole class. Print it on both sides, at actual size: each student starts on a fresh sheet."
desk_download_print: Download the PDF to print
desk_added_sheets: Sheets added later ({number})
desk_added_sheets_help: Only these, if you have printed the rest.
desk_key: Answer key
desk_key_help: Every student’s right answers. Keep it to yourself.
desk_one_by_one: One PDF for each student
desk_one_by_one_help: In a zip file, to send or to print again.
desk_sheets_unmade: The PDF has yet to be made
desk_sheets_unmade_help: Each student’s numbers are drawn already, and will stay the same.
desk_make_pdf: Make the PDF
desk_without_sheet: "{count} students have no sheet"
desk_without_sheet_one: 1 student has no sheet
desk_without_sheet_help: Adding sheets changes nobody else’s.
desk_make_their_sheets: Make sheets for those ticked
desk_nobody_sits: There is nobody to make a sheet for. Add students to the class first.
desk_welcome: Every student gets the same exercises with different numbers, and quizgen marks the answers. Three steps lead to a printed exam.
desk_guide_class: Add your class
desk_see_class: See the class
desk_type_names: Or type the names
desk_guide_exam: Pick the exercises
desk_guide_exam_help: Take them from the bank, or write your own. Homework is done online, with instant feedback.
desk_guide_print: Print
desk_guide_print_help: You get one PDF for the whole class, and the key. Afterwards, scan the answer pages or type them in.
desk_setup: Set up
desk_exam_title: Title
desk_exam_subtitle: Below the title
desk_exam_date: Date
desk_exam_instructions: Instructions
desk_exam_formula_sheet: Formula sheet, after the exercises
desk_exam_letterhead: Above the title
desk_exam_out_of: Top grade
desk_exam_pass: Pass mark
desk_exam_round_to: Round to
desk_exam_angles: Angles
desk_exam_paper: Paper
desk_exam_answer_page: Answers on paper
desk_answer_page_yes: In a page of boxes, which can be scanned
desk_answer_page_no: Only beside the questions
desk_the_points: The points
desk_markdown_help: Plain text will do. **Bold** goes between stars, and maths between dollars, as in $x^2$.
desk_logo: Add a logo (PNG, JPEG or SVG, up to 25 MB)
desk_on_the_sheet: Instructions, formula sheet and logo
desk_grade_and_paper: Grade, language and paper
desk_due: Due
desk_attempts: Attempts
desk_which_counts: Which counts
desk_best: The best
desk_last: The last
desk_homework_help: Each attempt has fresh numbers, and shows its marks as soon as it is handed in.
desk_each_gets: Each gets
desk_entry_up: Move up
desk_entry_down: Move down
desk_entry_remove: Take out
desk_fix_givens: Fix or narrow the numbers
desk_fix_givens_help: One value is the same for everyone. 40 .. 60 is a range, and 10; 20; 30 a choice.
desk_add_exercises: Add exercises
desk_write_own: Write your own
desk_see: View
desk_add_ticked: Add those ticked
desk_add_pool: Add them as a pool
desk_pool_help: From a pool, each student gets only some, at random.
desk_pool_needs_two: Tick two or more exercises for a pool.
desk_need_exercises: Tick at least one exercise.
desk_need_title: Give it a title.
desk_need_time: Give a date and a time.
desk_bad_time: This time does not exist, or comes twice as the clocks change. Choose another.
desk_due_is_past: This time has passed.
desk_need_number: Give a number above zero, such as 30 or 0.5.
desk_need_whole: Give a whole number from {low} to {high}.
desk_need_value: Fill this in first.
desk_choose_one: Choose one of these.
desk_who_sits: Who sits it
desk_who_sits_help: Those who were absent, or below the pass mark if there is one, are ticked. Others can be added later.
desk_tick_someone: Tick at least one student.
desk_make_count: Make {count} sheets
desk_make_count_one: Make 1 sheet
desk_make_sheets: Make the sheets
desk_give_out: Publish
desk_publishing: Publishing
desk_save_and_preview: Save and preview
desk_preview: Preview
desk_preview_help: "Tick exercises and press “Add those ticked”, and a student’s sheet appears here."
desk_specimen: Sample sheet
desk_as_pdf: See as PDF
desk_frozen_help: Each student’s numbers are drawn, and stay as they are. A wrong key or a bad question is mended under Corrections.
desk_frozen_meanwhile: "Not saved: the sheets were made in the meantime."
desk_exercise: Exercise
desk_or: or
desk_make_resit: Make a resit
desk_make_resit_help: The same exercises on new numbers. Its grade can replace this one.
desk_reopen: Change it after all
desk_reopen_help: Nobody has answered yet, so you can go back to setting it up.
desk_reopen_confirm: Everyone will get new numbers, so sheets that you have already printed can no longer be marked. Go on?
desk_reopened: It is a draft again. Throw away any sheets that you printed.
desk_was_sat: It has answers now, so it can only be corrected.
desk_remove: Remove
desk_remove_help: It leaves the course and the gradebook. Its files are set aside, not deleted.
desk_remove_confirm: Remove it from the course?
desk_removed: "{title} was removed. Its files are in {folder}."
desk_has_resit: "Remove its resit first: {title}."
desk_busy: Wait until the work in progress has finished.
desk_gradebook: Gradebook
desk_term_grade: Term grade
desk_download_book: Download for Excel
desk_no_grades: No grades yet
desk_no_grades_help: Every exam and homework appears here once it is made, beside each student’s grade for the term.
desk_book_help: Struck-out grades do not count, and a red dash counts as zero.
desk_dropping: without the lowest {count}
desk_dropping_one: without the lowest
desk_use_counts: counts
desk_use_missed: missed, counts as zero
desk_use_dropped: dropped
desk_use_replaced: replaced
desk_use_excused: excused
desk_use_left_out: "does not count, or not yet"
desk_term_for: Term grades for {system}
desk_term_for_help: To import into its gradebook.
desk_weights: Weights and resits
desk_weights_help: "Weights are relative: 70 and 30 mean the same as 7 and 3. Only what has been held counts. To remove a group, empty its name."
desk_group: Group
desk_new_group: A new group
desk_no_group: Does not count
desk_group_twice: Another group has this name.
desk_weight: Weight
desk_weight_within: Weight in its group
desk_drop_lowest: Lowest grades to drop
desk_keeps_better: Replaces {title}, if it is better
desk_keeps_resit: Replaces {title}, even if it is worse
desk_pass_above_top: This is above the top grade.
desk_settings: Settings
desk_course_name: Name of the course
desk_folder_is: Everything is kept in {folder}.
desk_backup: Download a backup
desk_backup_help: The whole course in one file, with every answer and mark. It is safe during an exam.
desk_backing_up: Making a backup
desk_task_files: Files
desk_file_ready: Your file is ready. If it does not download by itself, click here.
desk_launcher: Put it on the desktop
desk_launcher_help: Open this course with a double click next time.
desk_launcher_made: "{file} is on your desktop."
desk_no_desktop: There is no desktop folder at {folder}.
desk_quit: Close the desk
desk_quit_help: Everything is saved. Students’ links stop working until you open it again.
desk_quit_confirm: Students cannot hand in while the desk is closed. Close it?
desk_closed: The desk is closed. You can close this tab.
desk_site: The students’ site
desk_site_help: Homework and online exams are served from this computer, at {address}. The desk itself is never reachable from elsewhere.
desk_site_reach: Open to
desk_reach_nobody: Nobody
desk_reach_computer: This computer
desk_reach_network: The network
desk_port: Port
desk_address: Public address, if it has one
desk_bad_address: Give an address such as https://exams.example.edu.
desk_port_in_use: "The students’ site cannot start: port {port} is in use. Choose another in Settings."
desk_restore: Restore a backup
desk_drop_backup: Drop a backup here, or choose one
desk_drop_backup_help: What it replaces is set aside, not deleted. Up to {limit} MB.
desk_restore_confirm: The course will be as it was in this backup. Answers, marks and changes that came later will no longer count, and links replaced since will work again. Go on?
desk_restoring: Restoring the backup
desk_restored: The backup is restored. What it replaced is in {folder}.
desk_not_a_backup: This is not a backup of a course, or it is damaged. Nothing was changed.
desk_adopt: Add an exam made elsewhere
desk_drop_exam: Drop its exam.db here, or choose it
desk_drop_exam_help: It lies in the exam’s folder. Sheets, answers and marks come along.
desk_adopt_folder: Add the folder {name}
desk_adopted: "{title} is now part of the course."
desk_already_here: This exam is in the course already, as {title}.
desk_not_an_exam: "This is not an exam’s exam.db: {cause}"
desk_weights_are: "Weights:"
desk_open_uncounted: "What is still open counts once it is closed."
