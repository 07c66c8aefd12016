verdict_correct: Richtig
verdict_follow_through: Folgerichtig
verdict_wrong: Falsch
verdict_unreadable: Nicht lesbar
verdict_blank: Keine Antwort
verdict_open: Noch zu bewerten
verdict_marked: Von der Lehrkraft bewertet
verdict_partly: Teilweise richtig
unreadable_no_number: Am Anfang steht keine Zahl.
unreadable_plus_minus: "„±“ lässt das Vorzeichen offen. Schreiben Sie den Wert ohne dieses Zeichen."
unreadable_too_long: Die Antwort ist länger als {limit} Zeichen.
unreadable_too_large: Die Zahl ist zu groß.
unreadable_separators: Die Punkte, Kommas oder Leerzeichen ergeben keine einzelne Zahl.
unreadable_several: Die Antwort enthält mehr als eine Zahl.
unreadable_unit: "„{typed}“ ist keine Einheit, die sich in {wanted} umrechnen lässt."
unreadable_no_unit: Dieser Wert hat keine Einheit, daher ist „{typed}“ unverständlich.
unreadable_angle: Das ist kein Winkel wie 45°03′48,1″, 45,0634° oder 50,0704 gon.
unreadable_angle_order: Grad, Minuten und Sekunden müssen je einmal und in dieser Reihenfolge stehen.
unreadable_angle_fraction: Nur der letzte Teil eines Winkels darf Nachkommastellen haben.
unreadable_sixty: Minuten und Sekunden müssen kleiner als 60 sein.
unreadable_sign_and_hemisphere: Vorzeichen und Süd oder West stehen zugleich da; das ist widersprüchlich oder doppelt.
unreadable_hemisphere: Die Himmelsrichtung {letter} passt nicht zu dieser Art von Winkel.
unreadable_ambiguous_letter: Das „{letter}“ am Ende kann eine Einheit oder eine Himmelsrichtung sein.
unreadable_choice: "Es muss einer dieser Buchstaben sein: {letters}."
unreadable_choices: Es müssen einer oder mehrere der Buchstaben {letters} sein, durch Kommas getrennt.
unreadable_name: "Möglich sind nur: {names}."
unreadable_ellipsoid: Möglich sind {names} oder Parameter wie a=6378140; 1/f=298.257.
unreadable_inequality: Das ist eine Schranke; gefragt ist ein Wert.
unreadable_sum: Das ist eine Rechnung. Rechnen Sie sie aus und schreiben Sie das Ergebnis.
unreadable_minus_and_letter: Das Minuszeichen und die Himmelsrichtung {letter} widersprechen sich.
unreadable_bearing: Erst N oder S, dann ein Winkel bis 90°, dann O (E) oder W.
unreadable_station: Das ist keine Stationierung wie {example}.
unreadable_time: Das ist keine Zeitangabe wie {example}.
unreadable_two_meanings: Das kann {read} oder {other} bedeuten.
unreadable_unsure: Das bedeutet vielleicht {read}, sicher ist es nicht.
unreadable_other_option: Der Buchstabe gehört zu einer Option, der Text aber nicht.
two_readings: Gelesen als {read}; es könnte auch {other} bedeuten.
wrong_notation: Diese Frage verlangt den Wert in {unit}.
wrong_notation_degrees: Diese Frage verlangt Dezimalgrad.
wrong_notation_dms: Diese Frage verlangt Grad, Minuten und Sekunden.
wrong_notation_plain: Diese Frage verlangt eine reine Zahl.
wrong_notation_bearing: Diese Frage verlangt eine Quadrantenrichtung wie {example}.
wrong_notation_station: Diese Frage verlangt eine Stationierung wie {example}.
wrong_notation_time: Diese Frage verlangt Stunden, Minuten und Sekunden wie {example}.
follows: Richtig, ausgehend von Ihren Antworten auf {labels}.
follows_one: Richtig, ausgehend von Ihrer Antwort auf {labels}.
follows_maybe: Das kann aus Ihren früheren Antworten folgen, aber auch geraten sein. Ihre Lehrkraft entscheidet.
given_own: Dies wird anhand Ihrer Antworten auf {labels} bewertet.
given_own_one: Dies wird anhand Ihrer Antwort auf {labels} bewertet.
slip_angle_mode: Das liefert ein Taschenrechner im falschen Winkelmodus (DEG, RAD oder GRAD).
slip_dd_mmss_given: Grad, Minuten und Sekunden wurden wie Dezimalgrad eingegeben.
slip_ellipsoid: Das ist der Wert auf dem falschen Ellipsoid ({name}).
slip_rounding: Ein Wert wurde zu früh gerundet. Behalten Sie alle Stellen bis zum Schluss.
slip_rounding_band: Knapp, aber außerhalb der Toleranz. Zu frühes Runden wirkt sich so aus.
slip_few_digits: Die Antwort ist auf zu wenige Stellen gerundet.
slip_sign: Das Vorzeichen ist falsch.
slip_quadrant: Der Winkel liegt im falschen Quadranten.
slip_too_large: "Falsche Zehnerpotenz: um den Faktor {factor} zu groß."
slip_too_small: "Falsche Zehnerpotenz: um den Faktor {factor} zu klein."
slip_power_left_out: Diese Zahl wäre richtig, wenn {power} folgte.
slip_swapped: Mit der Antwort auf {label} vertauscht.
slip_notation_degrees: Diese Zahl wäre in Dezimalgrad richtig.
slip_notation_gon: Diese Zahl wäre in Gon richtig.
slip_notation_radians: Diese Zahl wäre im Bogenmaß richtig.
slip_notation_dd_mmss: Diese Zahl wäre als Grad, Minuten und Sekunden richtig (GG,MMSS).
slip_printed: Diese Zahl steht auf dem Aufgabenblatt.
slip_miscopy: Sie haben anscheinend {used} statt {printed} verwendet.
slip_step: Sie haben anscheinend mit {used} für {symbol} gerechnet.
slip_on_the_way: Ein einziger Fehler unterwegs erklärt diese und spätere Antworten.
slip_miscopy_any: Eine Angabe wurde falsch abgeschrieben.
slip_step_any: Ein früherer Schritt ist fehlerhaft.
slip_row: Das ist der Wert für {name}.
same_slip: Richtig bis auf den Fehler, der schon bei {label} zählt.
out_of_range: Die Richtung stimmt, aber verlangt ist ein Wert {range}.
borrowed: Das folgt aus Antworten, die für die Zahlen einer anderen Person richtig sind, und bringt daher keine Punkte.
borrowed_maybe: Das folgt aus einer Antwort, die für die Zahlen einer anderen Person richtig ist. Die Punkte gibt es, wenn die Lehrkraft sie bestätigt.
ticks: "Richtige Optionen gewählt: {hit} von {right}. Falsche gewählt: {slipped} von {wrong}."
other_word: Dieses Wort erwartet die Frage nicht.
overridden: "Von der Lehrkraft festgesetzt: {reason}"
override_outdated: Die Antwort hat sich seit dieser Bewertung geändert.
voided: Diese Frage wurde gestrichen und zählt nicht.
page_missing: Der Antwortbogen mit dieser Frage wurde nicht gescannt.
awaits_review: Die Handschrift wurde noch nicht von einem Menschen bestätigt.
awaits_mark: Die Lehrkraft hat diese Antwort noch nicht bewertet.
read_by_machine: Dies wurde maschinell gelesen. Falls Sie etwas anderes geschrieben haben, sagen Sie es Ihrer Lehrkraft.
rubric_met: "Punkte gab es für: {criteria}."
rubric_raised: Die Lehrkraft hat Punkte hinzugefügt.
rubric_lowered: Die Lehrkraft hat davon Punkte abgezogen.
commented: "{reason}"
accepted_too: Nach der Prüfung wurde auch diese Antwort anerkannt.
full_marks: Alle haben für diese Frage die volle Punktzahl erhalten.
