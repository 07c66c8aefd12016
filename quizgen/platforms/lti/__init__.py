"""A course as an LTI 1.3 tool. Only `keys`, `launches` and `services` need the extra."""

from importlib.util import find_spec

from quizgen.errors import refusal


def is_installed() -> bool:
    return find_spec("pylti1p3") is not None


def require_library() -> None:
    if not is_installed():
        raise refusal("lti_not_installed")
