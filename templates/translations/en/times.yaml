late_work: Late work
late_penalty: after a late penalty of {percent}% (−{points})
late_by: late, −{percent}%
late_now: This work is late. A change now costs {percent}% of the points that you earn on it.
late_taken_until: Late work is taken until {time}.
late_costs_day: Each day begun costs {percent}% of the points earned.
late_costs_hour: Each hour begun costs {percent}% of the points earned.
late_costs_once: It costs {percent}% of the points earned.
late_cap: The most that it costs is {percent}%.
late_grace: There is no penalty until {time}.
late_field_penalty: Penalty, %
late_field_per: Counted
late_field_day: each day
late_field_hour: each hour
late_field_once: once
late_field_at_most: At most, %
late_field_grace: Grace, minutes
late_field_until: Taken for, days
late_rule_help: The penalty is a share of the points earned, and a day begun counts whole. If you move the date or change the rule afterwards, every grade follows.
late_until_help: With a penalty, late work is taken for 7 days unless you say otherwise. With every field empty, none is taken.
late_exam_help: Work that is changed between this time and closing counts, less the penalty.
extra_time_lacks_start: Nobody’s extra time applies yet. It is a share of the class’s time, so enter when this exam opens or opened.
release_at: Release by itself at
release_not_before: Not before
release_set: Set the release
release_planned: It will be released by itself at {time}.
marks_solutions_from: The solutions will appear here at {time}, when nobody can hand this in any more.
desk_bad_late_penalty: Enter a percentage from 0 to 100.
desk_bad_late_at_most: Enter a percentage from 0 to 100.
desk_bad_late_grace: Enter whole minutes, such as 15.
desk_bad_late_until: Enter whole days, such as 3, or hours, such as 36h.
desk_bad_time_zone: Choose a time zone from the list, such as Europe/Rome.
desk_time_zone: Time zone
desk_zone_of_computer: This computer’s
desk_time_zone_help: Every time is entered and shown in the time zone. Times that are set already stay the same moments.
desk_times_in: Times are in {zone}
desk_more_times: Opening, solutions and late work
desk_opens_help: Leave it empty to open at once.
desk_opens_after_due: It must open before it is due.
desk_may_still_write: "{student} may write until {time}."
desk_solutions_title: Solutions
desk_solutions_show: Solutions show
desk_solutions_after_closing: when nobody can hand in any more
desk_solutions_at_hand_in: as soon as an attempt is handed in
desk_solutions_at_once: Students see their marks and solution as soon as they hand an attempt in. You can change that under Set up.
desk_solutions_shown: Students see their marks and solutions.
desk_solutions_from: Students see their marks as soon as they hand an attempt in, and the solutions from {time}.
desk_show_solutions: Show the solutions now
desk_time_ran_out: Time ran out
desk_grant_title: For this student alone
desk_grant_help: An extension can be given afterwards too. It lifts or lessens the late penalty. Empty the field to take it back.
desk_own_due: Extension until
desk_more_attempts: More attempts
desk_extension_too_early: An extension must end after the class’s due time.
desk_extension_needs_attempt: This student has no attempt left to use in the extension. Give one more below if she or he is to write again.
desk_whole_class: The whole class
attempt_of: Attempt {number} of {count}.
attempt_counts: This one counts.
attempt_other_counts: Attempt {number} counts.
attempt_see_all: All attempts
late_was_taken_until: It is closed. Late work was taken until {time}.
desk_close_homework_confirm: Close now, for everyone without an extension? Attempts that were begun end as they stand. Students then see their marks, and once nobody can write, the solutions.
desk_solutions_were_shown: If the solutions have been on show, whoever gets more time may have seen them.
desk_reopen_by_date: It is closed. To open it again, set a later due time, or take late work for longer.
desk_own_due_at: due {time}
desk_has_left: Withdrawn
desk_still_writing: "{count} students may still write, so their grades may change."
desk_still_writing_one: 1 student may still write, so that grade may change.
rubric_raised: The instructor added points to those.
rubric_lowered: The instructor took points off those.
