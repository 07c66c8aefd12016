decimal_mark: ","
web_language_name: Español
page_of: Página {page} de {total}
name: Nombre
student: Nombre y matrícula
student_id: Matrícula
points: "{count} puntos"
points_one: "{count} punto"
decimals: "{count} decimales"
decimals_one: "{count} decimal"
second_decimals: segundos con {count} decimales
second_decimals_one: segundos con {count} decimal
significant_digits: "{count} cifras significativas"
significant_digits_one: "{count} cifra significativa"
no_decimals: sin decimales
exact: valor exacto
choose_one: elige una
choose_several: elige todas las correctas; una incorrecta resta puntos
in_words: una palabra o un nombre corto
in_words_exactly: una palabra o un nombre corto; cuentan mayúsculas y tildes
open_answer: responde en el espacio de abajo
simulated_answer: Esta respuesta es simulada.
bounds: de {low} a {high}
form_bearing: rumbo, como {example}
form_station: progresiva, como {example}
form_time: horas, minutos y segundos, como {example}
instructions_own_numbers: Tus datos son distintos de los de los demás.
instructions_many_digits: Cada pregunta indica la tolerancia y cuántas cifras escribir; en los pasos intermedios, conserva al menos 10 cifras significativas.
instructions: Tus datos son distintos de los de los demás. Cada pregunta indica la tolerancia y cuántas cifras escribir; en los pasos intermedios, conserva al menos 10 cifras significativas.
instructions_unrounded: Cada pregunta indica la tolerancia y cuántas cifras escribir; no redondees en los pasos intermedios.
instructions_fields: Escribe cada respuesta en su recuadro.
instructions_answer_page: Copia tus respuestas finales en la hoja de respuestas, que es la que se corrige.
hand_in_online: Entrega en línea
answer_page: Respuestas
answer_page_instructions: Usa un bolígrafo oscuro y escribe una cifra o letra por casilla; deja vacías las que sobren. La casilla aparte es para el signo menos o el hemisferio (N, S, E, W). Marca con una cruz las opciones que elijas. Para cambiar una respuesta, táchala con una línea larga y escríbela de nuevo en «Corrección».
column_answer: Respuesta
column_correction: Corrección
key: Solucionario
feedback: Resultados
worked_solution: Solución paso a paso
otherwise: en otro caso
corrections: Correcciones
off_by: Difiere del valor correcto en {difference}; la tolerancia es {tolerance}.
practice_sheet: Hoja de práctica
round: Iteración
you_wrote: escribiste
read_as: leído como
grade_of: Nota {grade} / {top}
points_of: "{points} de {most} puntos"
points_of_one(most): "{points} de {most} punto"
passed: aprobado
failed: no aprobado
absent: no presentado
provisional: provisional
rounding_nearest: Las notas se redondean al múltiplo de {step} más cercano; las mitades, hacia arriba.
rounding_nearest_one: Las notas se redondean al entero más cercano; las mitades, hacia arriba.
rounding_up: Las notas se redondean hacia arriba a un múltiplo de {step}.
rounding_down: Las notas se redondean hacia abajo a un múltiplo de {step}.
pass_rule: Se aprueba con una nota redondeada de {grade}.
late_penalty: "tras una penalización por retraso del {percent} % (−{points})"
bonus_included: incluida una bonificación de {points}
figure_not_shown: Figura, no se muestra aquí
plot_count: Frecuencia
plot_density: Densidad
desk_formula_sheet: Formulario
desk_kind_exam: Examen
desk_kind_homework: Tarea
moodle_typing: "Escribe solo el número: sin unidad, sin separador de miles y con el - del teclado como signo menos. El separador decimal depende del idioma de los menús de Moodle, no del de la pregunta: 12.5 si están en inglés, 12,5 si están en un idioma que usa la coma."
moodle_spaced_angle: "con espacios en lugar de los símbolos y dos cifras para minutos y segundos: 7 05 03 para 7°05′03″"
moodle_two_digits: "Minutos y segundos llevan dos cifras cada uno: 7 05 03, no 7 5 3."
moodle_decimal_degrees: en grados decimales
moodle_latitude: el sur es negativo
moodle_longitude: el oeste es negativo
moodle_bearing: no como rumbo, sino como acimut desde el norte en sentido horario
moodle_station: "no como progresiva, sino como simple distancia: {plain} para {example}"
moodle_time: "en horas con decimales: las dos y media son 2,5"
turned_into_date: "(convertida en la fecha {date} por la hoja de cálculo)"
