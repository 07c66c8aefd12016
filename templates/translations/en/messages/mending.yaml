# Damaged files, backups and restoring.
record_damaged: "the file that holds its answers and marks is damaged or missing."
cannot_open: "{title} cannot be opened. exam.db: {cause}"
mend_it: Mend it
grades_lack: "The term’s grades are incomplete: they lack {title}, whose file cannot be read."
left_out: "{title}: left out, since its file cannot be read"
backed_up_damaged: "{title} cannot be read, and is in this backup as it is. Keep your earlier backups: one of them can mend it."
restored_damaged: "{title} was already damaged when this backup was made. An earlier backup can mend it."
backup_unreadable: "The course in this backup cannot be read, so nothing was changed: {cause}"
not_in_backup: "This backup has no sound copy of {title}. Nothing was changed. Try another."
other_numbers: "In this backup, {title} has other students or numbers: it is from another course, or from before the sheets were made again. Nothing was changed."
course_heading: The course cannot be opened
course_lead: Its settings, in the file course.yaml, are damaged or missing. Exercises, answers and marks are in other files.
last_good: Put the last good settings back
last_good_help: "The desk kept a copy of that file on {time}. Nothing else changes."
put_back: "The course’s settings are back. What they replaced is in {folder}."
whole_help: The whole course goes back to that day, with its answers and marks.
use_last_backup: "Use the backup of {time}"
exam_lead: The rest of the course works. Until this is mended, students cannot open it, and the term’s grades lack it.
exam_from_backup: Take it from a backup
exam_from_backup_help: Only this assessment goes back to that day. Its later answers and marks must then be entered again.
exam_restored: "{title} is as it was in the backup. Enter any later answers, marks and dates again. The damaged file is in {folder}."
not_a_course: "there is no course here."
not_for_a_course: "this folder holds other files, and no course. Name a course's folder, or a new one."
desk_is_open: "this course's desk is open. Restore from its Settings, or close it first."
exists: "this file exists. Give another name."
written: "Wrote {file}. It holds the students' data and the secrets behind their links: keep it private."
not_damaged: "{title} is not damaged, so nothing was changed."
unlisted: "The folder {name} holds an assessment that course.yaml does not list, so the term’s grades lack it. If that file was cut short, check the weights too, or restore a backup."
add_it: Add it in Settings
work_undone: "{title}: {count} answers or marks came after the backup, and no longer count. They are among what was set aside."
work_undone_one: "{title}: 1 answer or mark came after the backup, and no longer counts. It is among what was set aside."
