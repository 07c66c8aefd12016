decimal_mark: ","

verdict_correct: Corretta
verdict_follow_through: Coerente
verdict_wrong: Errata
verdict_unreadable: Illeggibile
verdict_blank: In bianco

unreadable_no_number: Non comincia con un numero.
unreadable_plus_minus: «±» lascia il segno indeterminato. Scrivi il valore senza.
unreadable_too_long: Supera i {limit} caratteri.
unreadable_too_large: Il numero è troppo grande.
unreadable_separators: Punti, virgole o spazi non formano un solo numero.
unreadable_several: Contiene più di un numero.
unreadable_unit: «{typed}» non è un’unità convertibile in {wanted}.
unreadable_no_unit: Questo valore non ha unità, quindi «{typed}» non è comprensibile.
unreadable_angle: Non è un angolo come 45°03′48,1″, 45,0634° o 50,0704 gon.
unreadable_angle_order: Gradi, primi e secondi vanno scritti una volta sola, in quest’ordine.
unreadable_angle_fraction: Solo l’ultima parte di un angolo può avere decimali.
unreadable_sixty: Primi e secondi devono essere minori di 60.
unreadable_sign_and_hemisphere: Ha sia il segno sia S oppure O, che si contraddicono o si ripetono.
unreadable_hemisphere: La lettera {letter} non si usa con questo tipo di angolo.
unreadable_ambiguous_letter: La «{letter}» finale può essere un’unità o un emisfero.
unreadable_choice: "Serve una sola lettera tra: {letters}."
unreadable_ellipsoid: "Serve uno tra {names}, oppure parametri come a=6378140; 1/f=298,257."

two_readings: Letto come {read}; potrebbe anche significare {other}.
wrong_notation: La domanda chiede il valore in {unit}.
wrong_notation_degrees: La domanda chiede i gradi sessadecimali.
wrong_notation_dms: La domanda chiede gradi, primi e secondi.
wrong_notation_plain: La domanda chiede un numero puro.
follows_one: Giusta, partendo dalla tua risposta a {labels}.
follows: Giusta, partendo dalle tue risposte a {labels}.

slip_angle_mode: È il risultato di una calcolatrice nella modalità angolare sbagliata (DEG, RAD o GRAD).
slip_dd_mmss_given: Gradi, primi e secondi sono stati inseriti come se fossero gradi decimali.
slip_ellipsoid: È il valore sull’ellissoide sbagliato ({name}).
slip_rounding: Un valore è stato arrotondato troppo presto. Conserva tutte le cifre fino alla fine.
slip_rounding_band: Vicina, ma fuori tolleranza. Succede arrotondando troppo presto.
slip_few_digits: La risposta è arrotondata a troppo poche cifre.
slip_sign: Il segno è sbagliato.
slip_quadrant: L’angolo è nel quadrante sbagliato.
slip_too_large: "Sbagliata di una potenza di dieci: {factor} volte troppo grande."
slip_too_small: "Sbagliata di una potenza di dieci: {factor} volte troppo piccola."
slip_power_left_out: Questo numero sarebbe giusto se seguito da {power}.
slip_swapped: Scambiata con la risposta a {label}.
slip_notation_degrees: Questo numero sarebbe giusto in gradi decimali.
slip_notation_gon: Questo numero sarebbe giusto in gon.
slip_notation_radians: Questo numero sarebbe giusto in radianti.
slip_notation_dd_mmss: Questo numero sarebbe giusto come gradi, primi e secondi (DD.MMSS).

overridden: "Punteggio assegnato dal docente: {reason}"
override_outdated: La risposta è cambiata dopo l’assegnazione di quel punteggio.
voided: La domanda è stata annullata e non conta.
page_missing: Il foglio delle risposte con questa domanda non è stato acquisito.
awaits_review: La scrittura non è ancora stata confermata da una persona.
