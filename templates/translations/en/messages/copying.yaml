# A duplicate of an assessment, and next year's course.
duplicate: Duplicate
duplicate_help: A draft with the same exercises, rules and corrections, on new numbers. It has a grade of its own.
copy_title: "{title}, copy"
duplicated: "This is a copy of {title}, with no dates. Its sheets will have new numbers."
no_such_assessment: "the course has no assessment '{name}'.{advice}"
not_corrected: "Check the keys of {title}: any corrections to them could not be copied. {cause}"
incomplete: "{title} needs mending before it is used. {cause}"
left_empty: "{title} was copied without its exercises. {cause}"
next_year: Next year’s course
next_year_help: A new course with these exercises and assessments, and no students.
next_year_lead: The new course gets your exercises, pictures, templates and weights, and each assessment as a draft with its corrected keys. It has no students, answers or links to a platform. This course stays as it is.
beside: "It gets a folder of this name in {folder}."
dates: Dates
shift: Move them later
clear: Clear them
weeks: Weeks
dates_help: With 52 weeks, each date keeps its day of the week. A date that was typed in words is cleared.
correct: Write the corrected keys into the new course’s exercises too
correct_help: Then new exams and practice have them as well.
make: Make the course
same_name: Give it another name than this course’s folder has.
inside_course: "this lies inside the course. Name a folder outside it."
folder_taken: "a folder of this name already holds files. Choose another name."
made_before: A course of this name exists already, so nothing was copied. You can open it, or go back and choose another name.
made_at: "Made the course in {folder}. Open it with: quizgen open \"{folder}\""
is_ready: "{title} is ready"
enter: Open the new course
enter_help: It has a desk of its own, where the next step is to add the class. This desk stays open until you close it.
did_not_open: The new course’s desk did not start. Put it on the desktop, and open it from there.
