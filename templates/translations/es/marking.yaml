verdict_correct: Correcta
verdict_follow_through: Coherente
verdict_wrong: Incorrecta
verdict_unreadable: Ilegible
verdict_blank: Sin respuesta
verdict_open: Por corregir
verdict_marked: Corregida por el docente
verdict_partly: Correcta en parte
unreadable_no_number: No empieza por un número.
unreadable_plus_minus: "«±» deja el signo sin decidir. Escribe el valor sin él."
unreadable_too_long: Tiene más de {limit} caracteres.
unreadable_too_large: El número es demasiado grande.
unreadable_separators: Sus puntos, comas o espacios no forman un solo número.
unreadable_several: Contiene más de un número.
unreadable_unit: "«{typed}» no es una unidad convertible a {wanted}."
unreadable_no_unit: Este valor no tiene unidad, así que no se entiende «{typed}».
unreadable_angle: No es un ángulo como 45°03′48,1″, 45,0634° o 50,0704 gon.
unreadable_angle_order: Grados, minutos y segundos van una vez cada uno, en ese orden.
unreadable_angle_fraction: Solo la última parte de un ángulo puede llevar decimales.
unreadable_sixty: Los minutos y los segundos deben ser menores que 60.
unreadable_sign_and_hemisphere: Lleva un signo y también sur u oeste, que se contradicen o se repiten.
unreadable_hemisphere: El punto cardinal {letter} no corresponde a este tipo de ángulo.
unreadable_ambiguous_letter: La «{letter}» final puede ser una unidad o un hemisferio.
unreadable_choice: "Debe ser una de estas letras: {letters}."
unreadable_choices: Deben ser una o más de las letras {letters}, separadas por comas.
unreadable_name: "Debe ser uno de estos: {names}."
unreadable_ellipsoid: Debe ser uno de {names}, o parámetros como a=6378140; 1/f=298.257.
unreadable_inequality: Da una cota, y se pide un valor.
unreadable_sum: Es un cálculo. Resuélvelo y escribe el resultado.
unreadable_minus_and_letter: Lleva un signo menos y también {letter}, que se contradicen.
unreadable_bearing: Un rumbo es N o S, un ángulo de hasta 90° y luego E u O (W).
unreadable_station: No es una progresiva como {example}.
unreadable_time: No es un tiempo como {example}.
unreadable_two_meanings: Puede significar {read} o {other}.
unreadable_unsure: Quizá signifique {read}, pero no es seguro.
unreadable_other_option: La letra es de una opción, y las palabras no.
two_readings: Leído como {read}; también podría significar {other}.
wrong_notation: Esta pregunta pide el valor en {unit}.
wrong_notation_degrees: Esta pregunta pide grados decimales.
wrong_notation_dms: Esta pregunta pide grados, minutos y segundos.
wrong_notation_plain: Esta pregunta pide solo un número.
wrong_notation_bearing: Esta pregunta pide un rumbo, como {example}.
wrong_notation_station: Esta pregunta pide una progresiva, como {example}.
wrong_notation_time: Esta pregunta pide horas, minutos y segundos, como {example}.
follows: Correcta, dadas tus respuestas a {labels}.
follows_one: Correcta, dada tu respuesta a {labels}.
follows_maybe: Puede deducirse de tus respuestas anteriores, pero también acertarse por azar. Decide tu docente.
given_own: Se juzga a partir de tus respuestas a {labels}.
given_own_one: Se juzga a partir de tu respuesta a {labels}.
slip_angle_mode: Es lo que da la calculadora en el modo angular equivocado (DEG, RAD o GRAD).
slip_dd_mmss_given: Se teclearon grados, minutos y segundos como si fueran grados decimales.
slip_ellipsoid: Es el valor en el elipsoide equivocado ({name}).
slip_rounding: Se redondeó un valor demasiado pronto. Conserva todas las cifras hasta el final.
slip_rounding_band: Cerca, pero fuera de la tolerancia. Ocurre al redondear demasiado pronto.
slip_few_digits: La respuesta está redondeada a muy pocas cifras.
slip_sign: El signo es incorrecto.
slip_quadrant: El ángulo está en el cuadrante equivocado.
slip_too_large: "Error de una potencia de diez: {factor} veces demasiado grande."
slip_too_small: "Error de una potencia de diez: {factor} veces demasiado pequeño."
slip_power_left_out: Este número sería correcto seguido de {power}.
slip_swapped: Intercambiada con la respuesta a {label}.
slip_notation_degrees: Este número sería correcto en grados decimales.
slip_notation_gon: Este número sería correcto en gon.
slip_notation_radians: Este número sería correcto en radianes.
slip_notation_dd_mmss: Este número sería correcto como grados, minutos y segundos (GG,MMSS).
slip_printed: Este número aparece impreso en el enunciado.
slip_miscopy: Parece que usaste {used} en vez de {printed}.
slip_step: Parece que trabajaste con {used} para {symbol}.
slip_on_the_way: Un solo error por el camino explica esta respuesta y otras posteriores.
slip_miscopy_any: Se copió mal un dato.
slip_step_any: Falló un paso anterior.
slip_row: Es el valor para {name}.
same_slip: Correcta, salvo por el error ya contado en {label}.
out_of_range: La dirección es correcta, pero se pide un valor {range}.
borrowed: Se deduce de respuestas correctas para los datos de otro estudiante, así que no puntúa.
borrowed_maybe: Se deduce de una respuesta correcta para los datos de otro estudiante. Puntúa si el docente lo confirma.
ticks: "Opciones correctas elegidas: {hit} de {right}. Incorrectas elegidas: {slipped} de {wrong}."
other_word: No es una palabra que la pregunta espere.
overridden: "Puntuación fijada por el docente: {reason}"
override_outdated: La respuesta ha cambiado desde que se fijó esa puntuación.
voided: Esta pregunta se anuló y no cuenta.
page_missing: La hoja de respuestas con esta pregunta no se ha escaneado.
awaits_review: Una persona aún debe confirmar lo escrito a mano.
awaits_mark: El docente aún no ha corregido esta respuesta.
read_by_machine: Lo leyó una máquina. Si no es lo que escribiste, avisa a tu docente.
rubric_met: "Se obtuvieron puntos por: {criteria}."
rubric_raised: El docente añadió puntos a esos.
rubric_lowered: El docente restó puntos a esos.
commented: "{reason}"
accepted_too: Tras el examen, también se aceptó esta respuesta.
full_marks: Todos recibieron la puntuación completa en esta pregunta.
