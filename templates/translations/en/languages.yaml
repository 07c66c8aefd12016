desk_students_language: Students’ language
desk_same_language: The same
exercise_untranslated: "this exercise has no translation into: {missing}. Students get its texts in '{shown}', and the rest of the page in their own language."
exercise_untranslated_on_page: "this exercise has no translation into {names}. Students get its texts in {shown_name}, and the rest of the page in their own language."
words_no_section: "there is no section '{name}'. The sections are: {known}."
words_bad_plural_rule: "'{rule}' is not a plural rule, such as 'one: n in 1; few: n in 2..4'."
