"""The course as an LTI tool: the desk's page for it, and the students' way in."""

from quizgen.web.desk.lti.page import routes
from quizgen.web.desk.sections import Link, Section

section = Section(routes, menu=Link("lti_menu", "lti.show", 70), help="lti.html")
