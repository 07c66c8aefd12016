# The first two, with a space between them, must make `instructions`. Otherwise that is printed.
instructions_own_numbers: Your numbers differ from everyone else’s.
instructions_many_digits: >
  Each question states how close your answer must be and how many digits to write; in between, keep
  at least 10 significant digits.
instructions_unrounded: >
  Each question states how close your answer must be and how many digits to write; in between, do
  not round.
