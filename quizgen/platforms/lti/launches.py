"""Verify a launch, with no cookie, and answer a request for a deep link.

The state is kept here and is good once. A cookie would also tie it to one browser, so that nobody
can be led into another's exam; but a student's plain link can do that too, and names its owner.
"""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from threading import Lock
from typing import Any, Generic, TypeVar

from jwt import InvalidTokenError, get_unverified_header
from pylti1p3.contrib.flask import (
    FlaskCookieService,
    FlaskMessageLaunch,
    FlaskOIDCLogin,
    FlaskRequest,
)
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.deployment import Deployment
from pylti1p3.exception import LtiException, OIDCException
from pylti1p3.lineitem import LineItem
from pylti1p3.registration import Registration
from pylti1p3.tool_config import ToolConfAbstract

from quizgen.phrases import Phrase
from quizgen.platforms.lti import keys, services
from quizgen.platforms.lti.grades import tag_of
from quizgen.platforms.lti.ledger import Context, Person
from quizgen.platforms.lti.platform import Platform, is_safe

_CLAIM = "https://purl.imsglobal.org/spec/lti{}/claim/{}"
_LOGIN_SECONDS, _MOST_KEPT = 600, 50_000
# A platform may change its keys at any time, so an unknown one is looked for this often.
_KEYS_SECONDS, _KEYS_RETRY_SECONDS = 600, 5
Kept = TypeVar("Kept")


class Refused(Exception):
    """Its text is for the administrator."""


@dataclass(frozen=True)
class Launch:
    person: Person
    roles: list[str]
    context: Context
    custom: Mapping[str, str]
    # This link's column in the gradebook.
    column: str
    # Only in a request for a deep link.
    picking: Any


class Tickets(Generic[Kept]):
    """Values that are kept for a while under a secret."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._lock = seconds, Lock()
        self._kept: dict[str, tuple[float, Kept]] = {}

    def keep(self, secret: str, value: Kept) -> None:
        with self._lock:
            self._kept[secret] = time.monotonic() + self._seconds, value
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]

    def take(self, secret: str) -> Kept | None:
        with self._lock:
            until, value = self._kept.pop(secret, (0, None))
        return value if time.monotonic() < until else None


class _State(FlaskCookieService):
    def __init__(self, value: str = "") -> None:
        self.value = value

    def get_cookie(self, name: str) -> str:
        return self.value

    def set_cookie(self, name: str, value: str | int, exp: int | None = 0) -> None:
        self.value = str(value)


class _OnePlatform(ToolConfAbstract[Any]):
    def __init__(self, platform: Platform, registration: Registration) -> None:
        self._platform, self._registration = platform, registration

    def find_registration_by_issuer(self, iss: str, *args: Any, **kwargs: Any) -> Registration:
        if iss != self._platform.issuer:
            raise Refused(Phrase("platforms.issuer_not_registered", iss=iss))
        return self._registration

    def find_deployment(self, iss: str, deployment_id: str) -> Deployment | None:
        is_ours = deployment_id == self._platform.deployment
        return Deployment().set_deployment_id(deployment_id) if is_ours else None

    find_registration_by_params = find_registration_by_issuer

    def find_deployment_by_params(
        self, iss: str, deployment_id: str, *args: Any, **kwargs: Any
    ) -> Deployment | None:
        return self.find_deployment(iss, deployment_id)


class Door:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._logins = Tickets[dict[str, Any]](_LOGIN_SECONDS)
        self._keys: dict[Platform, tuple[float, Any]] = {}
        self._fetching = Lock()

    def login(self, platform: Platform, told: Mapping[str, str], launch_url: str) -> str:
        """Where to send the browser, so that the platform vouches for its user."""
        session: dict[str, Any] = {}
        known, state = _OnePlatform(platform, keys.registration(self._folder, platform)), _State()
        login = FlaskOIDCLogin(_request(told, session), known, cookie_service=state)
        try:
            address = login.get_redirect_object(launch_url).get_redirect_url()
        except OIDCException as error:
            raise Refused(str(error)) from error
        self._logins.keep(state.value, session)
        return str(address)

    def launch(self, platform: Platform, told: Mapping[str, str]) -> Launch:
        if "error" in told:
            raise Refused(f"{told['error']}: {told.get('error_description', '')}")
        session = self._logins.take(state := told.get("state", ""))
        if session is None:
            raise Refused(Phrase("platforms.state_unknown"))
        registration = keys.registration(self._folder, platform)
        known = _OnePlatform(platform, registration)
        message = FlaskMessageLaunch(_request(told, session), known, cookie_service=_State(state))
        # A platform's clock may be a little ahead of ours, and the state has its own time limit.
        message.set_jwt_verify_options(
            {"verify_aud": False, "verify_iat": False, "require": ["exp", "sub"]}
        )
        try:
            registration.set_key_set(self._key_set(platform, told.get("id_token", "")))
            message.validate()
            if not (message.is_resource_launch() or message.is_deep_link_launch()):
                raise Refused(Phrase("platforms.message_not_supported"))
            return _read(platform, message.get_launch_data())
        except (LtiException, InvalidTokenError, services.PlatformFault) as error:
            raise Refused(str(error)) from error
        except (AttributeError, TypeError, IndexError, KeyError) as error:
            raise Refused(Phrase("platforms.token_malformed")) from error

    def _key_set(self, platform: Platform, token: str) -> Any:
        wanted = get_unverified_header(token).get("kid")
        with self._fetching:
            fetched, found = self._keys.get(platform, (-_KEYS_SECONDS, {"keys": []}))
            is_known = any(key.get("kid") == wanted for key in found["keys"])
            if time.monotonic() - fetched >= (_KEYS_SECONDS if is_known else _KEYS_RETRY_SECONDS):
                self._keys = {platform: (time.monotonic(), found := services.fetch_keys(platform))}
        return found


def _request(told: Mapping[str, str], session: dict[str, Any]) -> Any:
    return FlaskRequest({}, session, dict(told), True)  # type: ignore[no-untyped-call]


def _read(platform: Platform, body: Any) -> Launch:
    def claim(name: str, service: str = "") -> Any:
        return body.get(_CLAIM.format(service, name)) or {}

    person = services.person_from(body["sub"], body, claim("lis").get("person_sourcedid"))
    place, gradebook = claim("context"), claim("endpoint", "-ags")
    if not (place.get("id") and person.account):
        raise Refused(Phrase("platforms.launch_incomplete"))
    is_picking = claim("message_type") == "LtiDeepLinkingRequest"
    picking = claim("deep_linking_settings", "-dl") if is_picking else None
    if picking and not is_safe(picking["deep_link_return_url"]):
        raise Refused(Phrase("platforms.return_not_https"))
    context = Context(
        platform.issuer,
        str(place["id"]),
        str(place.get("title") or place.get("label") or place["id"]),
        person.name,
        claim("namesroleservice", "-nrps").get("context_memberships_url", ""),
        gradebook.get("lineitems", ""),
        tuple(gradebook.get("scope", ())),
    )
    custom = {key: str(value) for key, value in claim("custom").items()}
    roles = [str(role) for role in claim("roles")]
    return Launch(person, roles, context, custom, gradebook.get("lineitem") or "", picking)


def deep_link(
    folder: Path,
    platform: Platform,
    launch: Launch,
    launch_url: str,
    title: str,
    custom: Mapping[str, str],
    out_of: float | None,
) -> str:
    """The signed reply. With `out_of`, the platform makes a column in its gradebook."""
    link = DeepLinkResource().set_url(launch_url).set_title(title).set_custom_params(custom)
    if out_of:
        column = LineItem().set_score_maximum(out_of).set_label(title)
        link.set_lineitem(column.set_tag(tag_of(custom["assessment"])))
    reply = DeepLink(keys.registration(folder, platform), platform.deployment, launch.picking)
    return reply.get_response_jwt([link])
