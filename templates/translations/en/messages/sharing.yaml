# An exercise for a colleague, and one from a colleague.
send: Share
send_help: Download the exercise as you see it, with its pictures, as one file, for a colleague. It holds nothing about your students.
receive: Add a colleague’s exercise
receive_lead: Your colleague gets the file with Share, in the exercise’s editor. It is checked, and you see it before it is added.
drop: Drop the exercise here, or choose it
drop_help: "A .zip or a .yaml file, up to {limit} MB."
not_one_exercise: This file does not hold exactly one exercise. Nothing was added.
not_a_zip: This is neither an exercise nor a zip that can be opened. Nothing was added.
unwritten: "{name} has no statement, givens or questions. Ask your colleague to share it again once it is written. Nothing was added."
too_many_files: "It holds more than {most} files. Nothing was added."
leads_outside: "It holds a file whose name is not safe: {name}. Nothing was added."
look: It is not in your course yet. Here is what the check found, and one student’s version.
no_findings: The check found nothing to correct.
left_out: "These files came with it, are not pictures that it shows, and are left out: {names}."
have_it: You already have this very exercise. Open it.
name_taken: "You have another exercise called {name}. Unless you replace it, you keep both."
replace: Replace mine with this one
replace_help: Yours is set aside, not deleted.
add: Add it to my exercises
add_anyway: Add it, and correct it in the editor
added: "The exercise is in your course, as {name}."
not_added: It has errors, and was not added. With --force it is added all the same.
written: "Wrote {file}."
