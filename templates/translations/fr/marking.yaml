verdict_correct: Juste
verdict_follow_through: Cohérent
verdict_wrong: Faux
verdict_unreadable: Illisible
verdict_blank: Sans réponse
verdict_open: À corriger
verdict_marked: Corrigé par l’enseignant
verdict_partly: En partie juste
unreadable_no_number: Cela ne commence pas par un nombre.
unreadable_plus_minus: "« ± » laisse le signe indécis. Écrivez la valeur sans ce symbole."
unreadable_too_long: Cela dépasse {limit} caractères.
unreadable_too_large: Le nombre est trop grand.
unreadable_separators: Les points, virgules ou espaces ne forment pas un seul nombre.
unreadable_several: Il y a plus d’un nombre.
unreadable_unit: "« {typed} » n’est pas une unité convertible en {wanted}."
unreadable_no_unit: "Cette valeur est sans unité : « {typed} » n’est donc pas compris."
unreadable_angle: Ce n’est pas un angle tel que 45°03′48,1″, 45,0634° ou 50,0704 gon.
unreadable_angle_order: Degrés, minutes et secondes figurent une fois chacun, dans cet ordre.
unreadable_angle_fraction: Seule la dernière partie d’un angle peut avoir des décimales.
unreadable_sixty: Les minutes et les secondes doivent être inférieures à 60.
unreadable_sign_and_hemisphere: Il y a à la fois un signe et sud ou ouest, qui se contredisent ou se répètent.
unreadable_hemisphere: Le point cardinal {letter} ne convient pas à ce type d’angle.
unreadable_ambiguous_letter: "Le « {letter} » final peut être une unité ou un hémisphère."
unreadable_choice: "Il faut une seule de ces lettres : {letters}."
unreadable_choices: Il faut une ou plusieurs des lettres {letters}, séparées par des virgules.
unreadable_name: "Il faut l’un de ceux-ci : {names}."
unreadable_ellipsoid: Il faut l’un de {names}, ou des paramètres tels que a=6378140; 1/f=298.257.
unreadable_inequality: C’est une borne, or une valeur est demandée.
unreadable_sum: C’est un calcul. Effectuez-le et écrivez le résultat.
unreadable_minus_and_letter: Il y a à la fois un signe moins et {letter}, qui se contredisent.
unreadable_bearing: Il faut N ou S, puis un angle d’au plus 90°, puis E ou O (W).
unreadable_station: Ce n’est pas un chaînage tel que {example}.
unreadable_time: Ce n’est pas un temps tel que {example}.
unreadable_two_meanings: Cela peut signifier {read} ou {other}.
unreadable_unsure: Cela signifie peut-être {read}, mais ce n’est pas sûr.
unreadable_other_option: La lettre est celle d’une option, mais pas les mots.
two_readings: "Lu comme {read} ; cela pourrait aussi signifier {other}."
wrong_notation: Cette question demande la valeur en {unit}.
wrong_notation_degrees: Cette question demande des degrés décimaux.
wrong_notation_dms: Cette question demande des degrés, minutes et secondes.
wrong_notation_plain: Cette question demande un simple nombre.
wrong_notation_bearing: Cette question demande une direction par quadrant, comme {example}.
wrong_notation_station: Cette question demande un chaînage, comme {example}.
wrong_notation_time: Cette question demande des heures, minutes et secondes, comme {example}.
follows: Juste, compte tenu de vos réponses à {labels}.
follows_one: Juste, compte tenu de votre réponse à {labels}.
follows_maybe: Cela peut découler de vos réponses précédentes, mais aussi du hasard. Votre enseignant décide.
given_own: Ceci est jugé d’après vos réponses à {labels}.
given_own_one: Ceci est jugé d’après votre réponse à {labels}.
slip_angle_mode: C’est ce que donne une calculatrice dans le mauvais mode d’angle (DEG, RAD ou GRAD).
slip_dd_mmss_given: Des degrés, minutes et secondes ont été saisis comme des degrés décimaux.
slip_ellipsoid: C’est la valeur sur le mauvais ellipsoïde ({name}).
slip_rounding: Une valeur a été arrondie trop tôt. Gardez tous les chiffres jusqu’à la fin.
slip_rounding_band: Proche, mais hors tolérance. Arrondir trop tôt a cet effet.
slip_few_digits: La réponse est arrondie à trop peu de chiffres.
slip_sign: Le signe est faux.
slip_quadrant: L’angle est dans le mauvais quadrant.
slip_too_large: "Erreur d’une puissance de dix : {factor} fois trop grand."
slip_too_small: "Erreur d’une puissance de dix : {factor} fois trop petit."
slip_power_left_out: Ce nombre serait juste s’il était suivi de {power}.
slip_swapped: Intervertie avec la réponse à {label}.
slip_notation_degrees: Ce nombre serait juste en degrés décimaux.
slip_notation_gon: Ce nombre serait juste en grades (gon).
slip_notation_radians: Ce nombre serait juste en radians.
slip_notation_dd_mmss: Ce nombre serait juste en degrés, minutes et secondes (DD,MMSS).
slip_printed: Ce nombre est imprimé sur le sujet.
slip_miscopy: Vous semblez avoir pris {used} au lieu de {printed}.
slip_step: Vous semblez avoir calculé avec {used} pour {symbol}.
slip_on_the_way: Une seule erreur en chemin explique cette réponse et des suivantes.
slip_miscopy_any: Une donnée a été mal recopiée.
slip_step_any: Une étape précédente est fausse.
slip_row: C’est la valeur pour {name}.
same_slip: Juste, hormis l’erreur déjà comptée en {label}.
out_of_range: La direction est juste, mais la question demande une valeur {range}.
borrowed: Cela découle de réponses justes pour les données d’un autre étudiant, et ne rapporte donc rien.
borrowed_maybe: Cela découle d’une réponse juste pour les données d’un autre étudiant. Les points sont acquis si l’enseignant le confirme.
ticks: "Bonnes options cochées : {hit} sur {right}. Mauvaises options cochées : {slipped} sur {wrong}."
other_word: Ce n’est pas un mot attendu par la question.
overridden: "Points fixés par l’enseignant : {reason}"
override_outdated: La réponse a changé depuis que ces points ont été fixés.
voided: Cette question a été annulée et ne compte pas.
page_missing: La feuille de réponses portant cette question n’a pas été numérisée.
awaits_review: L’écriture n’a pas encore été vérifiée par une personne.
awaits_mark: L’enseignant n’a pas encore corrigé cette réponse.
read_by_machine: Ceci a été lu par une machine. Si ce n’est pas ce que vous avez écrit, prévenez votre enseignant.
rubric_met: "Points obtenus pour : {criteria}."
rubric_raised: L’enseignant y a ajouté des points.
rubric_lowered: L’enseignant en a retiré des points.
commented: "{reason}"
accepted_too: Après l’examen, cette réponse a aussi été acceptée.
full_marks: Tout le monde a reçu tous les points de cette question.
