desk_platforms: Moodle and Canvas
desk_platforms_lead: What do you want to do? Only the last of these needs an administrator.
desk_way_practice: Give practice
desk_way_practice_help: Exercises that check themselves, as a site to upload to your course page. They earn no grade.
desk_way_questions: Make quiz questions
desk_way_grades: Send grades and feedback
desk_way_grades_help: As files to import. Choose an assessment for its grades and feedback, or the term’s grade alone.
desk_way_no_grades: There are none yet. Each assessment appears here once it is published or its sheets are made.
desk_way_connect_help: Students open their work from the course page, and grades go back by themselves. This needs an administrator, and a server.
desk_way_connection: The connection
desk_practice_pages: On students’ own pages
desk_practice_pages_help: Below each student’s homework and results, while the desk is open. The numbers are never those of anyone’s sheet.
desk_practice_none: No exercise is offered there now.
desk_practice_offered: "{count} exercises are offered there now."
desk_practice_offered_one: One exercise is offered there now.
desk_practice_save: Offer the ticked ones
desk_practice_awaited: "Still to be done in: {titles}"
desk_practice_gives_away: Practice shows how to solve “{exercise}”, which is in “{title}”. That is still to be sat or handed in.
desk_practice_shows_these: "{count} of these exercises are also offered for practice, which shows their solutions."
desk_practice_shows_these_one: One of these exercises is also offered for practice, which shows its solution.
