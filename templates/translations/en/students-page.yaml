web_entrance: You have a page of your own
web_entrance_own_link: Your homework, results and practice are all there. Open the personal link that your instructor gave you.
web_entrance_platform: You can also reach it from your course in Moodle or Canvas.
web_entrance_lost: If you have lost the link, ask your instructor for it.
web_many_answers: "{count} answers"
standalone_waiting: Loading…
