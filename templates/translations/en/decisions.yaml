history_student: the student
history_undone: undone
history_mark: mark
history_mark_undone: mark undone
history_unmarked: not marked
history_computed: the computed mark
history_criteria: criteria {numbers}
history_criteria_one: criterion {numbers}
web_all_entries: Every answer and mark, with who gave it
web_signed_answer: "Answer settled: {by}"
web_signed_mark: "Mark given: {by}"
web_signed_lifted: "Mark lifted: {by}"
web_undo_answer: Undo the answer
web_undo_mark: Undo the mark
web_conflict_answer: This answer has changed in the meantime.
web_conflict_reads: It now reads “{text}” ({by}).
web_conflict_blank: It is now blank ({by}).
web_conflict_mark: The mark has changed in the meantime.
web_conflict_stands: "Now: {mark} ({by})."
web_conflict_rubric: The rubric has changed in the meantime. Check your ticks against it.
web_conflict_again: What you entered is still in the form. Send it again for it to count.
web_conflict_keep: Or leave things as they are.
web_open_none_met: None of these
web_open_adjustment: Add or take off (+/−)
web_open_empty: An empty form is no mark. To give no points, tick “None of these” or press 0.
web_open_points_needed: An empty form is no mark. Type the points, even if they are 0.
web_open_last: "Your last mark:"
