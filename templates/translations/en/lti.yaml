lti_menu: Connect the course
lti_lead: If your institution hosts quizgen, students open it from their course page, and grades go back by themselves. This is LTI 1.3, which an administrator registers once.
lti_not_installed: This needs quizgen's lti extra, which is not installed. The manual's page on LTI says how to add it.
lti_need_value: The platform's {name} is needed.
lti_need_https: "{address} is not an address that begins with https://."
lti_no_such_student: Nobody in the class has the id {id}.
lti_platform_fault: The platform did not answer as it should ({cause}). Try again later.
lti_no_roster_service: The platform does not share its class. Students join as they arrive. To fetch them all, have names and roles turned on for the tool, and open it once more.
lti_not_asking: No course with the id {id} has asked to be connected.
lti_not_connected: No course on a platform is connected.
lti_connected: Connected to {title}
lti_connect: Connect
lti_asks: "{name} asks to connect {title}"
lti_asks_help: "Connect it only if it is your course: its students join your class."
lti_asks_instead: It would take the place of {title}, whose links would stop working.
lti_fetch: Fetch the class
lti_fetch_help: Add the platform's students. Nobody is removed.
lti_fetched: "Students on the platform: {students}. New to the class: {new}."
lti_left_out: "Left out, as staff or not active: {names}."
lti_missing: "In the class, and not found on the platform: {names}."
lti_send: Send grades now
lti_send_help: Grades go by themselves while the desk is open, and again after a correction.
lti_sent: "Grades sent: {count}."
desk_task_grades: Grades
lti_who: Who is {name}?
lti_who_help: This account resembles someone in the class, and cannot enter until you say.
lti_someone_new: Someone new
lti_tally: "{arrived} arrived, {waiting} not yet"
lti_unlink: Stop sending
lti_state_queued: About to be sent
lti_state_queued_help: These go within a few seconds.
lti_state_failed: Not delivered
lti_state_failed_help: These are tried again, at least once an hour.
lti_state_unreleased: Not released
lti_state_unreleased_help: Students would see them, so they wait until you release the feedback.
lti_state_provisional: Waiting for your marking
lti_state_provisional_help: A provisional grade is not sent.
lti_state_no_account: Not on the platform
lti_state_no_account_help: Fetch the class, or enter these grades by hand.
lti_state_no_column: No column in the gradebook
lti_state_no_column_help: Save the link on the platform, let it accept grades, and open it once.
lti_no_links: No grades to send yet
lti_no_links_help: On your course page, add quizgen as an external tool, and pick homework, an exam or a practice set.
lti_waiting: Now open quizgen from your course page
lti_waiting_help: Add it there as an external tool and select content. Then load this page again, and connect the course.
lti_registration: Registration, for the administrator
lti_needs_address: First open the students' site in Settings, and give its HTTPS address.
lti_give: Give these to the platform
lti_take: Copy these from the platform
lti_tool_launch: Tool, redirection and content selection
lti_tool_login: Initiate login
lti_tool_keys: Public key set
lti_key_issuer: Platform ID (issuer)
lti_key_client_id: Client ID
lti_key_deployment: Deployment ID
lti_key_login_url: Authentication request URL
lti_key_token_url: Access token URL
lti_key_keys_url: Public key set URL
lti_key_site: The platform's address
lti_key_site_help: Only if it differs from its ID, as with Canvas.
lti_key_audience: Token audience
lti_key_audience_help: Only if the platform gives one.
lti_refused: This could not be opened. Go back to your course page and click the link again.
lti_ask_at_desk: One step is left. On the quizgen desk, open “Moodle and Canvas” and connect this course. Then try again.
lti_other_course: This link is not connected to your course. Tell your instructor.
lti_only_instructors: Only the course's instructors can add links.
lti_only_students: Only the course's students have work here.
lti_gone: What this link opened is no longer in the course.
lti_withdrawn: You are no longer in this class. Ask your instructor.
lti_who_are_you: Your instructor has to confirm who you are first. Tell them, and try again.
lti_for_staff: Students who open this link get {title}, each with their own numbers. You mark it on the quizgen desk.
lti_pick: What should this link open?
lti_pick_assessment: Each student gets their own numbers, and grades come back to the gradebook.
lti_none_ready: None is ready. Set one up on the quizgen desk first.
lti_pick_practice: Endless variants with worked solutions, and no grade.
lti_set_title: Title of the set
lti_add: Add
lti_add_set: Add the practice set
lti_nothing_here: This is not open for you. If it should be, ask your instructor.
