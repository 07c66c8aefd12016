"""Run quizgen's commands as a user would."""

import json
import sys

from typer.testing import CliRunner

from quizgen.cli.app import app

COMMAND = [sys.executable, "-m", "quizgen"]


class Quizgen:
    def run(self, *arguments, typed=None):
        return CliRunner().invoke(app, list(map(str, arguments)), typed, catch_exceptions=False)

    def __call__(self, *arguments, typed=None):
        """The standard output of a command that must succeed."""
        result = self.run(*arguments, typed=typed)
        assert result.exit_code == 0, result.output
        return result.stdout

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json"))

    def error(self, *arguments):
        """The message of a command that must be refused."""
        result = self.run(*arguments)
        assert result.exit_code == 2, result.output
        return result.stderr
