web_unknown_link: Dieser Link gehört nicht zu dieser Prüfung. Prüfen Sie, ob er vollständig kopiert wurde.
web_phase_unscheduled: Die Abgabe ist nicht geöffnet.
web_phase_upcoming: Die Abgabe ist noch nicht geöffnet.
web_phase_open: Die Abgabe ist geöffnet.
web_phase_closed: Die Abgabe ist geschlossen.
web_phase_released: Die Auswertung ist freigegeben.
web_opens_at: Beginn am {time}; diese Seite lädt von selbst neu.
web_closes_at: Ende am {time}.
web_time_left: noch {time}
web_saves_itself: Antworten werden beim Tippen gespeichert.
web_press_save: "Drücken Sie oft auf Speichern: Nur gespeicherte Antworten zählen."
web_save: Speichern
web_state_saved: Alles gespeichert
web_state_saving: Speichern…
web_state_offline: "Nicht gespeichert: {labels}. Lassen Sie diese Seite offen; neuer Versuch…"
web_state_conflict: "Nicht gespeichert: {labels}. Wählen Sie, welche Antwort gelten soll."
web_state_closed: Die Abgabe ist geschlossen. Ihre gespeicherten Antworten zählen.
web_state_late: "Die Abgabe ist geschlossen. Verspätet: {labels}. Ihre Lehrkraft entscheidet, ob verspätete Antworten zählen."
web_state_unreachable: Ihre Antworten sind gespeichert, aber für den Beleg fehlt die Verbindung. Versuchen Sie es erneut.
web_state_shut: "Die Abgabe ist nicht geöffnet. Nicht gespeichert: {labels}."
web_state_gone: Dieser Link gilt nicht mehr, und nichts, was Sie hier eingeben, erreicht Ihre Lehrkraft. Bitten Sie um Ihren neuen Link und öffnen Sie ihn auf diesem Gerät.
web_link_gone: Dieser Link gilt nicht mehr, daher wurden Ihre Änderungen nicht gespeichert. Bitten Sie Ihre Lehrkraft um Ihren neuen Link.
web_field_saved: "✓ gespeichert"
web_field_unsaved: noch nicht gespeichert
web_conflict: "Ein anderer Tab oder ein anderes Gerät hat inzwischen gespeichert:"
web_keep_mine: Eingabe hier behalten
web_keep_other: Gespeicherte verwenden
web_refused: "Nicht gespeichert und nicht abgegeben: Änderung bei {labels} in einem anderen Tab oder Gerät. Prüfen Sie unten und speichern Sie erneut, um die Eingabe hier zu behalten."
web_too_late: Die Abgabe ist nicht geöffnet, daher wurden diese Änderungen nicht gespeichert.
web_late_kept: Diese Antworten kamen zu spät. Sie bleiben erhalten, und Ihre Lehrkraft entscheidet, ob sie zählen.
web_answered: "{count} von {total} beantwortet."
web_open_exam: von der Lehrkraft bewertet; bis zu {limit} Zeichen
web_hand_in: Abgeben
web_hand_in_help: Bei der Abgabe erhalten Sie einen Beleg. Bis zum Ende können Sie Antworten noch ändern.
desk_hand_in_is_final: Die Abgabe beendet diesen Versuch und zeigt sofort Ihre Punkte.
web_handed_in_at: Abgegeben am {time}.
web_receipt: Beleg
web_changed_since: Sie haben seit diesem Beleg Antworten geändert. Es zählen die neuesten, siehe unten.
web_back_to_exam: Antworten ändern
web_feedback_later: Ihre Punkte erscheinen unter diesem Link, sobald sie freigegeben sind.
web_stored_answers: Ihre gespeicherten Antworten
web_absent: Für diese Prüfung liegen keine Antworten von Ihnen vor.
web_feedback_pdf: Als PDF herunterladen
web_handwriting: Die Handschrift
web_attempt_handed_in: Dieser Versuch wurde abgegeben.
web_attempt_lapsed: Dieser Versuch ist beendet.
web_not_kept: "Diese Änderungen wurden nicht gespeichert:"
web_next_attempt: Zu Ihren Versuchen
web_next_attempt_help: Wenn Sie noch einen Versuch haben, starten Sie ihn über Ihren Kurslink oder die Lernplattform.
web_see_attempt: Diesen Versuch ansehen
web_all_blank: Sie haben nichts beantwortet.
web_some_blank: "{count} Antworten sind leer."
web_some_blank_one: "{count} Antwort ist leer."
web_blank_labels: "Leer:"
web_blanks_are_final: Die Abgabe beendet diesen Versuch. Danach können Sie nichts mehr ergänzen.
web_keep_working: Weiterarbeiten
web_hand_in_anyway: Trotzdem abgeben
late_work: Verspätete Abgabe
late_by: "verspätet, −{percent} %"
late_now: "Diese Arbeit ist verspätet. Eine Änderung kostet jetzt {percent} % der darin erreichten Punkte."
late_taken_until: Verspätete Abgaben sind bis {time} möglich.
late_was_taken_until: Geschlossen. Verspätete Abgaben waren bis {time} möglich.
late_costs_day: "Jeder angefangene Tag kostet {percent} % der erreichten Punkte."
late_costs_hour: "Jede angefangene Stunde kostet {percent} % der erreichten Punkte."
late_costs_once: "Das kostet {percent} % der erreichten Punkte."
late_cap: "Der Abzug beträgt höchstens {percent} %."
late_grace: Bis {time} gibt es keinen Abzug.
marks_solutions_from: Die Lösungen erscheinen hier am {time}, wenn niemand mehr abgeben kann.
desk_use_own_link: Öffnen Sie den Link von Ihrer Lehrkraft und prüfen Sie, ob er vollständig kopiert wurde. Wenn er früher funktioniert hat, fragen Sie nach; er wurde vielleicht ersetzt.
web_entrance: Sie haben eine eigene Seite
web_entrance_own_link: Dort finden Sie Hausaufgaben, Ergebnisse und Übungen. Öffnen Sie den persönlichen Link von Ihrer Lehrkraft.
web_entrance_platform: Sie erreichen die Seite auch über Ihren Kurs in Moodle oder Canvas.
web_entrance_lost: Wenn Sie den Link verloren haben, fragen Sie Ihre Lehrkraft danach.
web_many_answers: "{count} Antworten"
desk_keep_link: Dieser Link ist nur für Sie. Geben Sie ihn nicht weiter.
desk_nothing_to_do: Es gibt noch nichts zu tun.
desk_due_at: Fällig am {time}.
desk_was_due: War fällig am {time}.
desk_opens_at: Beginn am {time}.
desk_attempts_left: Noch {count} Versuche.
desk_attempts_left_one: Noch {count} Versuch.
desk_best_counts: Der beste zählt.
desk_last_counts: Der letzte zählt.
desk_use_counts: zählt
desk_attempt: Versuch {number}
desk_begin: Beginnen
desk_continue: Fortsetzen
desk_try_again: Neuer Versuch mit neuen Zahlen
desk_open_exam: Prüfung öffnen
desk_all_attempts: Ihre Versuche und weiteren Arbeiten
lti_refused: Das ließ sich nicht öffnen. Gehen Sie zur Kursseite zurück und klicken Sie erneut auf den Link.
lti_other_course: Dieser Link ist nicht mit Ihrem Kurs verbunden. Sagen Sie es Ihrer Lehrkraft.
lti_only_instructors: Nur die Lehrkräfte des Kurses können Links hinzufügen.
lti_only_students: Nur die Teilnehmenden des Kurses haben hier Aufgaben.
lti_gone: Was dieser Link geöffnet hat, ist nicht mehr im Kurs.
lti_withdrawn: Sie sind nicht mehr in diesem Kurs. Fragen Sie Ihre Lehrkraft.
lti_who_are_you: Ihre Lehrkraft muss erst bestätigen, wer Sie sind. Geben Sie Bescheid und versuchen Sie es erneut.
lti_nothing_here: Das ist für Sie nicht geöffnet. Falls es das sein sollte, fragen Sie Ihre Lehrkraft.
