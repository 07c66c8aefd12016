corrected_criterion_added: "{which}: “{text}” is a new criterion, worth {now}."
corrected_criterion_reworded: "{which}: the criterion “{was}” now reads “{text}”, and keeps its ticks."
corrected_criterion_repointed: "{which}: “{text}” is worth {now} instead of {was}."
corrected_criterion_removed: "{which}: “{text}” is no longer a criterion, and its ticks earn nothing."
corrected_criteria_reordered: "{which}: the criteria have a new order, and keep their ticks."
corrected_question_repointed: "{which}: the question is worth {now} instead of {was}."
right_if: “{text}” is right when {condition}.
right_if_true: “{text}” is always right.
right_if_false: “{text}” is never right.
desk_do_rubric: Correct the rubric
desk_do_rubric_help: Every tick stays with its criterion, and the points are added up again. A new criterion starts unticked for everyone.
desk_criterion: Criterion {number}
desk_new_criterion: A new criterion
desk_remove_criterion: Remove
desk_rubric_scaled: These are the exercise’s own points. The exam scales their {written} to {worth}, and the exercise keeps its total.
desk_do_conditions: Correct the key
desk_do_conditions_help: The right answer depends on each student’s numbers. Say when each is right, with a condition such as a>b, or with true or false.
desk_do_one_key: Set one key for everyone
desk_do_one_key_help: It takes the place of the conditions above, whatever numbers a student had.
desk_present_key: the key now
desk_plain_marks: Marks given as points
desk_plain_marks_help: These have no ticks to add up, so each keeps its share of the question. Mark them again if that is no longer fair.
desk_attempt_counts: attempt {number} counts
desk_in_attempt: attempt {number}
desk_corrected_meanwhile: Nothing was done, because the exam was corrected after you opened this page. What you typed is still here. Send it again if you still want it.
desk_meanwhile_by: "Meanwhile, by {author}: {what}"
desk_marks_moved: Nothing was applied, because marks or answers changed after that preview. This is what the correction would do now.
desk_files_behind: The exercises’ files are not corrected
desk_files_behind_one: The exercise’s file is not corrected
desk_files_behind_help: A resit has these corrections anyway. To have the keys, tolerances and rubrics in new exams and in practice too, write them into {files}.
desk_correct_files: Correct the files too
desk_correct_files_one: Correct the file too
desk_file_corrected: "{file} is corrected."
desk_correct_there_too: “{title}” has its sheets already, and this correction does not reach it. If it has the same fault, correct it there too.
desk_carried: It has the corrected keys, tolerances, accepted answers and rubrics. Voided questions count again, and full marks and bonuses are left behind.
desk_not_carried: "Check these, where the exercise was edited since and now differs from the correction. The exercise’s own version is used: {places}."
