page_of: Page {page} of {total}
name: Name
student: Name and ID
student_id: ID
points_one: 1 point
points: "{count} points"
decimals_one: 1 decimal
decimals: "{count} decimals"
second_decimals_one: seconds to 1 decimal
second_decimals: seconds to {count} decimals
significant_digits: "{count} significant digits"
no_decimals: no decimals
exact: exact value
choose_one: choose one
instructions: >
  Your numbers differ from everyone else’s. Each question states how close your answer must be and
  how many digits to write; in between, keep at least 10 significant digits.
instructions_fields: Write each answer in its box.
instructions_answer_page: Copy your final answers onto the answer page, which is the one that is marked.
hand_in_online: Hand in online

answer_page: Answers
answer_page_instructions: >
  Use a dark pen and write one digit or letter in each box; boxes that you do not need stay empty. The
  separate box takes a minus sign or the hemisphere. Cross the options that you choose. To change
  an answer, strike it out with one long line and write it again under “Correction”.
column_answer: Answer
column_correction: Correction

key: Answer key
feedback: Feedback
worked_solution: Worked solution
off_by: It differs from the right value by {difference}; the tolerance is {tolerance}.
practice_sheet: Practice sheet
round: Round
you_wrote: you wrote
read_as: read as
grade_of: Grade {grade} / {top}
points_of: "{points} of {most} points"
passed: passed
failed: not passed
absent: absent
provisional: provisional
rounding_nearest_one: Grades are rounded to the nearest whole number, halves up.
rounding_nearest: Grades are rounded to the nearest {step}, halves up.
rounding_up: Grades are rounded up to a multiple of {step}.
rounding_down: Grades are rounded down to a multiple of {step}.
pass_rule: A rounded grade of {grade} passes.
turned_into_date: "(turned into the date {date} by the spreadsheet)"
