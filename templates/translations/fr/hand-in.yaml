web_unknown_link: Ce lien n’appartient pas à cet examen. Vérifiez qu’il a été copié en entier.
web_phase_unscheduled: Le dépôt n’est pas ouvert.
web_phase_upcoming: Le dépôt n’est pas encore ouvert.
web_phase_open: Le dépôt est ouvert.
web_phase_closed: Le dépôt est fermé.
web_phase_released: Les résultats sont publiés.
web_opens_at: "Ouverture le {time} ; cette page se recharge d’elle-même."
web_closes_at: Fermeture le {time}.
web_time_left: Reste {time}
web_saves_itself: Les réponses sont enregistrées au fil de la saisie.
web_press_save: "Appuyez souvent sur Enregistrer : seules les réponses enregistrées comptent."
web_save: Enregistrer
web_state_saved: Tout est enregistré
web_state_saving: Enregistrement…
web_state_offline: "Non enregistré : {labels}. Gardez cette page ouverte ; nouvel essai…"
web_state_conflict: "Non enregistré : {labels}. Choisissez la réponse à garder."
web_state_closed: Le dépôt est fermé. Vos réponses enregistrées comptent.
web_state_late: "Le dépôt est fermé. En retard : {labels}. Votre enseignant décide si ces réponses comptent."
web_state_unreachable: Vos réponses sont enregistrées, mais la connexion manque pour le reçu. Réessayez.
web_state_shut: "Le dépôt n’est pas ouvert. Non enregistré : {labels}."
web_state_gone: Ce lien ne fonctionne plus, et rien de ce qui est saisi ici n’arrive à votre enseignant. Demandez votre nouveau lien et ouvrez-le sur cet appareil.
web_link_gone: "Ce lien ne fonctionne plus : vos modifications n’ont pas été conservées. Demandez votre nouveau lien à votre enseignant."
web_field_saved: "✓ enregistré"
web_field_unsaved: pas encore enregistré
web_conflict: "Un autre onglet ou appareil a enregistré depuis :"
web_keep_mine: Garder ce qui est saisi ici
web_keep_other: Prendre la réponse enregistrée
web_refused: "Ni enregistré ni rendu : modification de {labels} dans un autre onglet ou appareil. Vérifiez ci-dessous, puis enregistrez de nouveau pour garder ce qui est saisi ici."
web_too_late: "Le dépôt n’est pas ouvert : ces modifications n’ont pas été enregistrées."
web_late_kept: Ces réponses sont arrivées en retard. Elles sont conservées, et votre enseignant décide si elles comptent.
web_answered: "Réponses données : {count} sur {total}."
web_open_exam: "corrigée par l’enseignant ; jusqu’à {limit} caractères"
web_hand_in: Rendre
web_hand_in_help: En rendant, vous obtenez un reçu. Vous pouvez encore modifier vos réponses jusqu’à la fermeture.
desk_hand_in_is_final: Rendre met fin à cette tentative et affiche aussitôt vos points.
web_handed_in_at: Rendu le {time}.
web_receipt: Reçu
web_changed_since: Vous avez modifié des réponses depuis ce reçu. Les dernières, ci-dessous, comptent.
web_back_to_exam: Modifier vos réponses
web_feedback_later: Vos points apparaîtront à ce lien dès leur publication.
web_stored_answers: Vos réponses enregistrées
web_absent: Aucune réponse de votre part n’est enregistrée pour cet examen.
web_feedback_pdf: Télécharger en PDF
web_handwriting: L’écriture manuscrite
web_attempt_handed_in: Cette tentative a été rendue.
web_attempt_lapsed: Cette tentative est terminée.
web_not_kept: "Ces modifications n’ont pas été conservées :"
web_next_attempt: Voir vos tentatives
web_next_attempt_help: S’il vous reste une tentative, commencez-la depuis votre lien de cours ou depuis la plateforme du cours.
web_see_attempt: Voir cette tentative
web_all_blank: Vous n’avez répondu à rien.
web_some_blank: "{count} réponses sont vides."
web_some_blank_one: "{count} réponse est vide."
web_blank_labels: "Vides :"
web_blanks_are_final: Rendre met fin à cette tentative. Vous ne pourrez plus les remplir ensuite.
web_keep_working: Continuer
web_hand_in_anyway: Rendre quand même
late_work: Travail en retard
late_by: "en retard, −{percent} %"
late_now: "Ce travail est en retard. Une modification coûte maintenant {percent} % des points que vous y obtenez."
late_taken_until: Les retards sont acceptés jusqu’au {time}.
late_was_taken_until: C’est fermé. Les retards étaient acceptés jusqu’au {time}.
late_costs_day: "Chaque jour entamé coûte {percent} % des points obtenus."
late_costs_hour: "Chaque heure entamée coûte {percent} % des points obtenus."
late_costs_once: "Cela coûte {percent} % des points obtenus."
late_cap: "Cela coûte au plus {percent} %."
late_grace: Aucune pénalité jusqu’au {time}.
marks_solutions_from: Les solutions apparaîtront ici le {time}, quand plus personne ne pourra rendre ce travail.
desk_use_own_link: "Ouvrez le lien donné par votre enseignant, et vérifiez qu’il a été copié en entier. S’il fonctionnait avant, demandez-lui : il a peut-être été remplacé."
web_entrance: Vous avez votre propre page
web_entrance_own_link: Vos devoirs, vos résultats et l’entraînement s’y trouvent. Ouvrez le lien personnel donné par votre enseignant.
web_entrance_platform: Vous pouvez aussi y accéder depuis votre cours dans Moodle ou Canvas.
web_entrance_lost: Si vous avez perdu le lien, demandez-le à votre enseignant.
web_many_answers: "{count} réponses"
desk_keep_link: Ce lien est personnel. Ne le partagez pas.
desk_nothing_to_do: Il n’y a encore rien à faire.
desk_due_at: À rendre pour le {time}.
desk_was_due: C’était à rendre pour le {time}.
desk_opens_at: Ouverture le {time}.
desk_attempts_left: Il reste {count} tentatives.
desk_attempts_left_one: Il reste {count} tentative.
desk_best_counts: La meilleure compte.
desk_last_counts: La dernière compte.
desk_use_counts: compte
desk_attempt: Tentative {number}
desk_begin: Commencer
desk_continue: Continuer
desk_try_again: Réessayer avec de nouvelles données
desk_open_exam: Ouvrir l’examen
desk_all_attempts: Vos tentatives et autres travaux
lti_refused: Impossible d’ouvrir ceci. Revenez à la page du cours et cliquez de nouveau sur le lien.
lti_other_course: Ce lien n’est pas relié à votre cours. Prévenez votre enseignant.
lti_only_instructors: Seuls les enseignants du cours peuvent ajouter des liens.
lti_only_students: Seuls les étudiants du cours ont du travail ici.
lti_gone: Ce que ce lien ouvrait n’est plus dans le cours.
lti_withdrawn: Vous ne faites plus partie de cette classe. Adressez-vous à votre enseignant.
lti_who_are_you: Votre enseignant doit d’abord confirmer votre identité. Prévenez-le, puis réessayez.
lti_nothing_here: Ceci ne vous est pas ouvert. Si cela devrait l’être, adressez-vous à votre enseignant.
