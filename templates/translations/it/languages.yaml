desk_students_language: Lingua degli studenti
desk_same_language: La stessa
exercise_untranslated: "questo esercizio non è tradotto in: {missing}. Gli studenti ne vedono i testi in '{shown}', e il resto della pagina nella loro lingua."
exercise_untranslated_on_page: "questo esercizio non è tradotto in «{names}». Gli studenti ne vedono i testi in «{shown_name}», e il resto della pagina nella loro lingua."
words_no_section: "non c’è una sezione '{name}'. Le sezioni sono: {known}."
words_bad_plural_rule: "'{rule}' non è una regola per il plurale, come 'one: n in 1; few: n in 2..4'."
