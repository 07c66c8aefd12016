"""Calls to the platform: its keys, its list of members, and its gradebook."""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from urllib.parse import urljoin, urlsplit

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiException, LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.service_connector import ServiceConnector

from quizgen import limits
from quizgen.errors import QuizgenError, refusal
from quizgen.phrases import Phrase
from quizgen.platforms.lti import keys
from quizgen.platforms.lti.ledger import Context, Person
from quizgen.platforms.lti.platform import Platform, is_safe, origin
from quizgen.tables import names

_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_SECONDS = 15


class PlatformFault(QuizgenError):
    """`status` is 0 if the platform gave no usable reply."""

    def __init__(self, status: int, cause: str) -> None:
        super().__init__(Phrase("lti_platform_fault", cause=cause))
        self.status, self.reason = status, cause


class _Session(requests.Session):
    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        if not is_safe(request.url or ""):
            raise PlatformFault(0, Phrase("platforms.not_https", address=origin(request.url or "")))
        options["timeout"] = _SECONDS
        return super().send(request, **options)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except LtiServiceException as error:
        reply = error.response
        raise PlatformFault(reply.status_code, f"{reply.status_code} {reply.reason}") from error
    except requests.RequestException as error:
        host = urlsplit(str(error.request.url)).netloc if error.request else ""
        raise PlatformFault(0, f"{type(error).__name__} {host}".strip()) from error
    except (LtiException, KeyError, TypeError, AttributeError) as error:
        raise PlatformFault(0, f"{type(error).__name__}: {error}") from error


def fetch_keys(platform: Platform) -> Any:
    with _explained(), _Session() as session:
        reply = session.get(platform.keys_url)
        reply.raise_for_status()
        return {"keys": list(reply.json()["keys"])}


def person_from(account: object, told: Any, number: object) -> Person:
    """From a launch or a list of members, which name a person alike."""
    parts = f"{told.get('given_name') or ''} {told.get('family_name') or ''}"
    texts = account, told.get("name") or parts, told.get("email"), number
    return Person(*(names.tidy(str(text or "")) for text in texts))


class _Connector(ServiceConnector):
    def __init__(self, folder: Path, platform: Platform) -> None:
        super().__init__(keys.registration(folder, platform), _Session())
        self._tokens: dict[str, tuple[str, float]] = {}

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, until = self._tokens.get(scope_key, ("", 0))
        return token if time.monotonic() < until else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._tokens[scope_key] = access_token, time.monotonic() + float(expires_in) - 60


class Services:
    def __init__(self, folder: Path, platform: Platform, context: Context) -> None:
        self._context, self._connector = context, _Connector(folder, platform)

    def _pages(self, scopes: Sequence[str], first: str, kind: str) -> Iterator[Any]:
        """The library follows only a quoted rel="next", and to any host, with our token."""
        address, seen = first, set[str]()
        while address:
            if address in seen or len(seen) > limits.STUDENTS or origin(address) != origin(first):
                raise PlatformFault(
                    0, Phrase("platforms.next_page_elsewhere", address=origin(address))
                )
            seen.add(address)
            reply = self._connector.make_service_request(
                scopes, address, accept=f"application/vnd.ims.{kind}+json",
                case_insensitive_headers=True,
            )  # fmt: skip
            yield reply["body"]
            links = requests.utils.parse_header_links(reply["headers"].get("link", ""))
            onward = [link["url"] for link in links if link.get("rel") == "next"]
            address = urljoin(address, onward[0]) if onward else ""

    def members(self) -> list[tuple[Person, list[str], bool]]:
        """Each with their roles, and whether they are active."""
        if not self._context.members_url:
            raise refusal("lti_no_roster_service")
        pages = self._pages(
            [_MEMBERS], self._context.members_url, "lti-nrps.v2.membershipcontainer"
        )
        with _explained():
            return [
                (
                    person_from(each["user_id"], each, each.get("lis_person_sourcedid")),
                    list(each["roles"]),
                    each.get("status", "Active") == "Active",
                )
                for page in pages
                for each in page["members"]
            ]

    def columns(self) -> dict[str, str]:
        """The addresses of this tool's columns in the gradebook, by their tags."""
        if not self._context.columns_url:
            return {}
        scopes, kind = self._context.scopes, "lis.v2.lineitemcontainer"
        with _explained():
            pages = self._pages(scopes, self._context.columns_url, kind)
            return {item.get("tag") or "": item["id"] for page in pages for item in page}

    def send(self, column: str, account: str, score: float | None, out_of: float) -> None:
        """A score of None takes the grade back."""
        now = datetime.now(UTC).isoformat(timespec="milliseconds")
        grade = Grade().set_user_id(account).set_timestamp(now)
        if score is None:
            grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
        else:
            grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
            grade.set_score_given(score).set_score_maximum(out_of)
        granted: Any = {"scope": list(self._context.scopes)}
        with _explained():
            AssignmentsGradesService(self._connector, granted).put_grade(
                grade, LineItem().set_id(column)
            )
