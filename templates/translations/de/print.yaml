decimal_mark: ","
web_language_name: Deutsch
page_of: Seite {page} von {total}
name: Name
student: Name und Matrikelnr.
student_id: Matrikelnr.
points: "{count} Punkte"
points_one: "{count} Punkt"
decimals: "{count} Nachkommastellen"
decimals_one: "{count} Nachkommastelle"
second_decimals: Sekunden mit {count} Nachkommastellen
second_decimals_one: Sekunden mit {count} Nachkommastelle
significant_digits: "{count} signifikante Stellen"
significant_digits_one: "{count} signifikante Stelle"
no_decimals: ohne Nachkommastellen
exact: exakter Wert
choose_one: eine Antwort wählen
choose_several: alle zutreffenden wählen; eine falsche kostet Punkte
in_words: ein Wort oder ein kurzer Name
in_words_exactly: ein Wort oder ein kurzer Name; die genaue Schreibweise zählt
open_answer: im Feld unten antworten
simulated_answer: Diese Antwort ist simuliert.
bounds: von {low} bis {high}
form_bearing: "Quadrantenrichtung, z. B. {example}"
form_station: "Stationierung, z. B. {example}"
form_time: "Stunden, Minuten und Sekunden, z. B. {example}"
instructions_own_numbers: Ihre Zahlen unterscheiden sich von denen aller anderen.
instructions_many_digits: Jede Frage nennt die Toleranz und die Zahl der anzugebenden Stellen; rechnen Sie dazwischen mit mindestens 10 signifikanten Stellen.
instructions: Ihre Zahlen unterscheiden sich von denen aller anderen. Jede Frage nennt die Toleranz und die Zahl der anzugebenden Stellen; rechnen Sie dazwischen mit mindestens 10 signifikanten Stellen.
instructions_unrounded: Jede Frage nennt die Toleranz und die Zahl der anzugebenden Stellen; runden Sie Zwischenergebnisse nicht.
instructions_fields: Schreiben Sie jede Antwort in ihr Feld.
instructions_answer_page: Übertragen Sie Ihre Endergebnisse auf den Antwortbogen; nur dieser wird bewertet.
hand_in_online: Online abgeben
answer_page: Antworten
answer_page_instructions: Schreiben Sie mit dunklem Stift ein Zeichen je Kästchen; übrige bleiben leer. Das einzelne Kästchen ist für das Minus oder die Himmelsrichtung (N, S, W; E für Ost). Kreuzen Sie gewählte Optionen an. Zum Ändern streichen Sie die Antwort mit einem langen Strich durch und schreiben sie unter „Korrektur“ neu.
column_answer: Antwort
column_correction: Korrektur
key: Lösungsschlüssel
feedback: Auswertung
worked_solution: Lösungsweg
otherwise: sonst
corrections: Korrekturen
off_by: Die Abweichung vom richtigen Wert beträgt {difference}; die Toleranz ist {tolerance}.
practice_sheet: Übungsblatt
round: Iteration
you_wrote: Ihre Antwort
read_as: gelesen als
grade_of: Note {grade} / {top}
points_of: "{points} von {most} Punkten"
points_of_one(most): "{points} von {most} Punkt"
passed: bestanden
failed: nicht bestanden
absent: nicht teilgenommen
provisional: vorläufig
rounding_nearest: Noten werden kaufmännisch auf {step} gerundet.
rounding_nearest_one: Noten werden kaufmännisch auf ganze Zahlen gerundet.
rounding_up: Noten werden auf ein Vielfaches von {step} aufgerundet.
rounding_down: Noten werden auf ein Vielfaches von {step} abgerundet.
pass_rule: Zum Bestehen genügt die gerundete Note {grade}.
late_penalty: "nach {percent} % Abzug für Verspätung (−{points})"
bonus_included: einschließlich eines Bonus von {points}
figure_not_shown: Abbildung, hier nicht gezeigt
plot_count: Häufigkeit
plot_density: Dichte
desk_formula_sheet: Formelsammlung
desk_kind_exam: Klausur
desk_kind_homework: Hausaufgabe
moodle_typing: "Geben Sie nur die Zahl ein: ohne Einheit, ohne Tausendertrennzeichen und mit dem - der Tastatur als Minus. Das Dezimalzeichen richtet sich nach der Sprache der Moodle-Menüs, nicht nach der der Frage: 12.5 bei Englisch, 12,5 bei Deutsch oder einer anderen Sprache mit Komma."
moodle_spaced_angle: "mit Leerzeichen statt der Zeichen, Minuten und Sekunden zweistellig: 7 05 03 für 7°05′03″"
moodle_two_digits: "Minuten und Sekunden brauchen je zwei Ziffern: 7 05 03, nicht 7 5 3."
moodle_decimal_degrees: in Dezimalgrad
moodle_latitude: Süd ist negativ
moodle_longitude: West ist negativ
moodle_bearing: nicht als Quadrantenrichtung, sondern als Azimut von Nord im Uhrzeigersinn
moodle_station: "nicht als Stationierung, sondern als einfache Strecke: {plain} für {example}"
moodle_time: "in Dezimalstunden: zweieinhalb Stunden sind 2,5"
turned_into_date: "(von der Tabellenkalkulation in das Datum {date} umgewandelt)"
