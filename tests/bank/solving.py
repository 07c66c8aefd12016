"""Run `quizgen solve` on chosen givens."""


def dms(degrees, minutes, seconds):
    return degrees + minutes / 60 + seconds / 3600


def options(flag, values):
    return [part for name, value in values.items() for part in (flag, f"{name}={value}")]


def solve(cli, name, given, answers=None):
    return cli.json("solve", name, *options("--set", given), *options("--answer", answers or {}))
