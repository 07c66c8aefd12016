desk_publish: Practice
desk_publish_lead: Give students exercises that check themselves, with endless new numbers, hints and worked solutions. They earn no grade.
desk_publish_which: Which exercises?
desk_publish_own: Your own
desk_publish_all: All or none
desk_publish_tick_one: Tick at least one exercise.
desk_publish_site: Practice site
desk_publish_site_help: A zip for Moodle, or any place that hosts files. Answers are checked on the student’s own device, so your computer need not stay on.
desk_publish_site_readable: Students can read these exercises’ files, with every formula, solution and comment. The site holds no class list and no exam’s numbers.
desk_publish_make_site: Make the site
desk_publish_questions: Moodle questions
desk_publish_questions_help: For a Moodle quiz. Moodle marks them itself, each answer on its own, so one slip costs all that follows from it.
desk_publish_count: Variants of each
desk_publish_bad_count: Give a whole number from 1 to {most}.
desk_publish_make_questions: Make the questions
desk_task_downloading: Downloading Python for the browser, once
desk_task_exercises: Exercises
desk_made: "{name} is ready"
desk_made_download: Download
desk_made_site: In Moodle, add a File resource and upload the zip. Click it and choose Unzip; then click index.html and choose Set main file. On any other host, unzip it and upload the whole folder.
desk_made_questions: In Moodle, open Question bank, then Import, and choose Moodle XML format. In the quiz, add a random question from each exercise’s category.
desk_return: Send to Moodle or Canvas
desk_return_help: Grades for the gradebook, and feedback for a Moodle assignment.
desk_return_no_grades: Nobody has a grade yet.
desk_return_unsettled: "{count} grades are provisional. They go into these files as they stand."
desk_return_unsettled_one: One grade is provisional. It goes into these files as it stands.
desk_return_assignment: A Moodle assignment
desk_return_assignment_help: Each student gets their grade and their own feedback PDF. In the assignment’s settings, under Feedback types, tick Feedback files and Offline grading worksheet.
desk_return_drop: Drop the grading worksheet here, or choose it
desk_return_drop_help: In the assignment’s list of submissions, choose Download grading worksheet.
desk_return_moodle: Moodle’s gradebook
desk_return_moodle_help: Grades alone. Moodle finds students by ID number, email or username.
desk_return_make_moodle: Make the file for Moodle
desk_return_canvas: Canvas’s gradebook
desk_return_canvas_help: Grades alone. It is surest if your class list came from Canvas.
desk_return_make_canvas: Make the file for Canvas
desk_made_assignment: Unzip it once. In the assignment’s list of submissions, give feedback.zip to “Upload multiple feedback files in a zip”, and grades.csv to “Upload grading worksheet”.
desk_made_moodle: In Moodle, make a grade item whose maximum is {top}. Open Grades, Import, CSV file. Map the first column to the field of the same name, not to User ID, and the last column to that item.
desk_made_canvas: In Canvas, open Grades, then Import. The grades go to the published assignment titled “{title}”; otherwise Canvas offers to create one.
