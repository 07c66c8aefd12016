"""Let the tests of the last release run on this code, though they import modules that have moved.

No program may rely on these names: only `quizgen.__all__` is public.
"""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import SimpleNamespace

from quizgen.errors import QuizgenError

MOVED = {
    "quizgen.desk.student_pages": "quizgen.web.students.home",
    "quizgen.desk": "quizgen.web.desk",
    "quizgen.lti": "quizgen.platforms.lti",
    "quizgen.web.catalogue": "quizgen.web.practice.catalogue",
    "quizgen.web.codes": "quizgen.web.practice.codes",
    "quizgen.web.commits": "quizgen.web.common.commits",
    "quizgen.web.echo": "quizgen.web.common.echo",
    "quizgen.web.guards": "quizgen.web.common.guards",
    "quizgen.web.preview": "quizgen.web.practice.preview",
    "quizgen.web.progress": "quizgen.web.practice.progress",
    "quizgen.web.server": "quizgen.web.common.server",
}


class Redirect:
    def find_spec(self, name, *_):
        for old in sorted(MOVED, key=len, reverse=True):
            if f"{name}.".startswith(f"{old}."):
                return ModuleSpec(name, self, loader_state=MOVED[old] + name.removeprefix(old))
        return None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)


sys.meta_path.insert(0, Redirect())
sys.modules["quizgen.course.refusal"] = SimpleNamespace(Refusal=QuizgenError)
