web_unknown_link: Este enlace no es de este examen. Comprueba que se copió entero.
web_phase_unscheduled: La entrega no está abierta.
web_phase_upcoming: La entrega aún no se ha abierto.
web_phase_open: La entrega está abierta.
web_phase_closed: La entrega está cerrada.
web_phase_released: Los resultados están publicados.
web_opens_at: Se abre el {time}; esta página se recarga sola.
web_closes_at: Se cierra el {time}.
web_time_left: "Tiempo: {time}"
web_saves_itself: Las respuestas se guardan mientras escribes.
web_press_save: "Pulsa Guardar a menudo: solo cuentan las respuestas guardadas."
web_save: Guardar
web_state_saved: Todo guardado
web_state_saving: Guardando…
web_state_offline: "Sin guardar: {labels}. Mantén abierta esta página; reintentando…"
web_state_conflict: "Sin guardar: {labels}. Elige qué respuesta conservar."
web_state_closed: La entrega está cerrada. Cuentan tus respuestas guardadas.
web_state_late: "La entrega está cerrada. Fuera de plazo: {labels}. Tu docente decide si cuentan."
web_state_unreachable: Tus respuestas están guardadas, pero no hay conexión para el justificante. Inténtalo de nuevo.
web_state_shut: "La entrega no está abierta. Sin guardar: {labels}."
web_state_gone: Este enlace ya no funciona, y nada de lo que escribas aquí llega a tu docente. Pide tu nuevo enlace y ábrelo en este dispositivo.
web_link_gone: Este enlace ya no funciona, así que tus cambios no se guardaron. Pide a tu docente tu nuevo enlace.
web_field_saved: "✓ guardada"
web_field_unsaved: aún sin guardar
web_conflict: "Otra pestaña o dispositivo ha guardado después:"
web_keep_mine: Conservar lo escrito aquí
web_keep_other: Usar la guardada
web_refused: "Ni guardado ni entregado: hubo cambios en {labels} en otra pestaña o dispositivo. Revisa abajo y guarda de nuevo para conservar lo escrito aquí."
web_too_late: La entrega no está abierta, así que estos cambios no se guardaron.
web_late_kept: Estas respuestas llegaron tarde. Se conservan, y tu docente decide si cuentan.
web_answered: "Respondidas: {count} de {total}."
web_open_exam: la corrige el docente; hasta {limit} caracteres
web_hand_in: Entregar
web_hand_in_help: Al entregar recibes un justificante. Puedes cambiar las respuestas hasta el cierre.
desk_hand_in_is_final: Al entregar termina este intento y ves tu puntuación al instante.
web_handed_in_at: Entregado el {time}.
web_receipt: Justificante
web_changed_since: Has cambiado respuestas después de este justificante. Cuentan las últimas, que están abajo.
web_back_to_exam: Cambiar tus respuestas
web_feedback_later: Tu puntuación aparecerá en este enlace cuando se publique.
web_stored_answers: Tus respuestas guardadas
web_absent: No consta ninguna respuesta tuya en este examen.
web_feedback_pdf: Descargar en PDF
web_handwriting: Lo escrito a mano
web_attempt_handed_in: Este intento se entregó.
web_attempt_lapsed: Este intento ha terminado.
web_not_kept: "Estos cambios no se guardaron:"
web_next_attempt: Ir a tus intentos
web_next_attempt_help: Si te queda otro intento, empiézalo desde tu enlace del curso o desde la plataforma del curso.
web_see_attempt: Ver este intento
web_all_blank: No has respondido nada.
web_some_blank: Hay {count} respuestas en blanco.
web_some_blank_one: Hay {count} respuesta en blanco.
web_blank_labels: "En blanco:"
web_blanks_are_final: Al entregar termina este intento. Después no podrás rellenarlas.
web_keep_working: Seguir trabajando
web_hand_in_anyway: Entregar de todos modos
late_work: Entrega con retraso
late_by: "con retraso, −{percent} %"
late_now: "Este trabajo va con retraso. Un cambio ahora cuesta el {percent} % de los puntos que obtengas en él."
late_taken_until: Se admiten entregas con retraso hasta el {time}.
late_was_taken_until: Está cerrado. Se admitieron entregas con retraso hasta el {time}.
late_costs_day: "Cada día empezado cuesta el {percent} % de los puntos obtenidos."
late_costs_hour: "Cada hora empezada cuesta el {percent} % de los puntos obtenidos."
late_costs_once: "Cuesta el {percent} % de los puntos obtenidos."
late_cap: "Como máximo cuesta el {percent} %."
late_grace: No hay penalización hasta el {time}.
marks_solutions_from: Las soluciones aparecerán aquí el {time}, cuando ya nadie pueda entregar.
desk_use_own_link: "Abre el enlace que te dio tu docente y comprueba que se copió entero. Si antes funcionaba, pregúntale: puede que lo haya sustituido."
web_entrance: Tienes tu propia página
web_entrance_own_link: Allí están tus tareas, resultados y práctica. Abre el enlace personal que te dio tu docente.
web_entrance_platform: También puedes llegar desde tu curso en Moodle o Canvas.
web_entrance_lost: Si has perdido el enlace, pídeselo a tu docente.
web_many_answers: "{count} respuestas"
desk_keep_link: Este enlace es solo tuyo. No lo compartas.
desk_nothing_to_do: Aún no hay nada que hacer.
desk_due_at: Vence el {time}.
desk_was_due: Venció el {time}.
desk_opens_at: Se abre el {time}.
desk_attempts_left: Quedan {count} intentos.
desk_attempts_left_one: Queda {count} intento.
desk_best_counts: Cuenta el mejor.
desk_last_counts: Cuenta el último.
desk_use_counts: cuenta
desk_attempt: Intento {number}
desk_begin: Empezar
desk_continue: Continuar
desk_try_again: Reintentar con datos nuevos
desk_open_exam: Abrir el examen
desk_all_attempts: Tus intentos y otros trabajos
lti_refused: No se pudo abrir. Vuelve a la página del curso y pulsa de nuevo el enlace.
lti_other_course: Este enlace no está conectado a tu curso. Avisa a tu docente.
lti_only_instructors: Solo los docentes del curso pueden añadir enlaces.
lti_only_students: Solo los estudiantes del curso tienen trabajo aquí.
lti_gone: Lo que abría este enlace ya no está en el curso.
lti_withdrawn: Ya no estás en esta clase. Pregunta a tu docente.
lti_who_are_you: Tu docente debe confirmar antes quién eres. Avísale e inténtalo de nuevo.
lti_nothing_here: Esto no está abierto para ti. Si debería estarlo, pregunta a tu docente.
