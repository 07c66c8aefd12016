"""lti.yaml: the one platform that may launch this course."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from urllib.parse import urlsplit

from quizgen.course import storage
from quizgen.errors import QuizgenError, refusal
from quizgen.yamlfile import parse_yaml, read_source

FILE = "lti.yaml"
REQUIRED = ("issuer", "client_id", "deployment", "login_url", "token_url", "keys_url")
KEYS = (*REQUIRED, "site", "audience")
_ADDRESSES = ("issuer", "login_url", "token_url", "keys_url", "site")


@dataclass(frozen=True)
class Platform:
    issuer: str
    client_id: str
    deployment: str
    login_url: str
    token_url: str
    keys_url: str
    # Where its pages are, if not at the issuer, as with Canvas.
    site: str = ""
    # Of requests for a token, if not `token_url`, as with Brightspace.
    audience: str = ""

    @property
    def framed_by(self) -> str:
        return origin(self.site or self.issuer)


def origin(address: str) -> str:
    parts = urlsplit(address)
    return f"{parts.scheme}://{parts.netloc}".lower()


def is_safe(address: str) -> bool:
    """Over HTTPS, or on this computer, and fit to stand in a header."""
    try:
        parts = urlsplit(address)
    except ValueError:
        return False
    host = parts.netloc.replace(".", "").replace("-", "").replace(":", "")
    is_local = parts.scheme == "http" and parts.hostname in ("localhost", "127.0.0.1")
    is_plain = address.isascii() and address.isprintable() and " " not in address
    return is_plain and host.isalnum() and (parts.scheme == "https" or is_local)


def _check(values: Mapping[str, str]) -> None:
    for key in KEYS:
        if key in REQUIRED and not values.get(key):
            raise refusal("lti_need_value", key, name=key)
        if key in _ADDRESSES and values.get(key) and not is_safe(values[key]):
            raise refusal("lti_need_https", key, address=values[key])


def registered(folder: Path) -> Platform | None:
    path = folder / FILE
    return _parsed(path, read_source(path)) if path.exists() else None


@lru_cache(maxsize=4)
def _parsed(path: Path, source: str) -> Platform:
    root = parse_yaml(source, str(path))
    fields = root.fields(KEYS, REQUIRED)
    values = {key: node.text().strip() for key, node in fields.items()}
    try:
        _check(values)
    except QuizgenError as error:
        raise fields[error.field].error(error.cause) from None
    return Platform(**values)


def register(folder: Path, typed: Mapping[str, str], seen: str | None = None) -> None:
    values = {key: typed.get(key, "").strip() for key in KEYS}
    _check(values)
    with storage.edited(folder / FILE, seen) as document:
        for key, text in values.items():
            storage.put(document, key, text)


def tool_addresses(site_address: str) -> dict[str, str]:
    """What the platform's administrator enters there."""
    return {name: f"{site_address}/lti/{name}" for name in ("launch", "login", "keys")}
