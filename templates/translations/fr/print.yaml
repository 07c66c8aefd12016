decimal_mark: ","
web_language_name: Français
page_of: Page {page} sur {total}
name: Nom
student: Nom et numéro
student_id: Numéro
points: "{count} points"
points_one: "{count} point"
decimals: "{count} décimales"
decimals_one: "{count} décimale"
second_decimals: secondes à {count} décimales
second_decimals_one: secondes à {count} décimale
significant_digits: "{count} chiffres significatifs"
significant_digits_one: "{count} chiffre significatif"
no_decimals: sans décimales
exact: valeur exacte
choose_one: un seul choix
choose_several: "cochez toutes les bonnes réponses ; une mauvaise retire des points"
in_words: un mot ou un nom court
in_words_exactly: "un mot ou un nom court ; majuscules et accents comptent"
open_answer: répondez dans l’espace ci-dessous
simulated_answer: Cette réponse est simulée.
bounds: de {low} à {high}
form_bearing: direction par quadrant, comme {example}
form_station: chaînage, comme {example}
form_time: heures, minutes et secondes, comme {example}
instructions_own_numbers: Vos données diffèrent de celles des autres.
instructions_many_digits: "Chaque question indique la tolérance et le nombre de chiffres à écrire ; dans les calculs intermédiaires, gardez au moins 10 chiffres significatifs."
instructions: "Vos données diffèrent de celles des autres. Chaque question indique la tolérance et le nombre de chiffres à écrire ; dans les calculs intermédiaires, gardez au moins 10 chiffres significatifs."
instructions_unrounded: "Chaque question indique la tolérance et le nombre de chiffres à écrire ; n’arrondissez pas les calculs intermédiaires."
instructions_fields: Écrivez chaque réponse dans son cadre.
instructions_answer_page: "Reportez vos réponses finales sur la feuille de réponses : c’est elle qui est corrigée."
hand_in_online: Rendre en ligne
answer_page: Réponses
answer_page_instructions: "Écrivez au stylo foncé, un chiffre ou une lettre par case ; laissez vides les cases inutiles. La case isolée reçoit le signe moins ou l’hémisphère (N, S, E, W). Cochez d’une croix les options choisies. Pour changer une réponse, barrez-la d’un long trait et récrivez-la sous « Correction »."
column_answer: Réponse
column_correction: Correction
key: Corrigé
feedback: Résultats
worked_solution: Solution détaillée
otherwise: sinon
corrections: Corrections
off_by: "L’écart à la valeur exacte est de {difference} ; la tolérance est de {tolerance}."
practice_sheet: Feuille d’entraînement
round: Itération
you_wrote: vous avez écrit
read_as: lu comme
grade_of: Note {grade} / {top}
points_of: "{points} points sur {most}"
points_of_one(points): "{points} point sur {most}"
passed: validé
failed: non validé
absent: absence
provisional: provisoire
rounding_nearest: Les notes sont arrondies au multiple de {step} le plus proche, les moitiés vers le haut.
rounding_nearest_one: Les notes sont arrondies à l’entier le plus proche, les moitiés vers le haut.
rounding_up: Les notes sont arrondies au multiple de {step} supérieur.
rounding_down: Les notes sont arrondies au multiple de {step} inférieur.
pass_rule: Il faut une note arrondie de {grade} pour valider.
late_penalty: "après une pénalité de retard de {percent} % (−{points})"
bonus_included: dont un bonus de {points}
figure_not_shown: Figure, non affichée ici
plot_count: Effectif
plot_density: Densité
desk_formula_sheet: Formulaire
desk_kind_exam: Examen
desk_kind_homework: Devoir
moodle_typing: "Saisissez seulement le nombre : sans unité, sans séparateur de milliers, et avec le - du clavier pour le signe moins. Le séparateur décimal dépend de la langue des menus de Moodle, non de celle de la question : 12.5 s’ils sont en anglais, 12,5 s’ils sont en français ou dans une autre langue à virgule."
moodle_spaced_angle: "avec des espaces à la place des symboles, et deux chiffres pour les minutes et les secondes : 7 05 03 pour 7°05′03″"
moodle_two_digits: "Les minutes et les secondes ont deux chiffres chacune : 7 05 03, et non 7 5 3."
moodle_decimal_degrees: en degrés décimaux
moodle_latitude: le sud est négatif
moodle_longitude: l’ouest est négatif
moodle_bearing: non par quadrant, mais comme azimut compté depuis le nord dans le sens horaire
moodle_station: "non comme chaînage, mais comme simple distance : {plain} pour {example}"
moodle_time: "en heures décimales : deux heures et demie font 2,5"
turned_into_date: "(convertie en date {date} par le tableur)"
