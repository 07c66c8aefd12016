"""The tool's own key, and the platform as the library wants it described."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from jwcrypto.jwk import JWK
from pylti1p3.registration import Registration

from quizgen.course import storage
from quizgen.course.model import LTI_KEY, PRIVATE
from quizgen.platforms.lti.platform import Platform


def _private_key(folder: Path) -> str:
    path = folder / PRIVATE / LTI_KEY
    if not path.exists():
        with storage.editing:
            if not path.exists():
                storage.save(path, JWK.generate(kty="RSA", size=2048).export_to_pem(True, None))
                path.chmod(0o600)
    return path.read_text("ascii")


@lru_cache(maxsize=4)
def _public_key(private: str) -> str:
    return str(JWK.from_pem(private.encode()).export_to_pem().decode())


def key_set(folder: Path) -> dict[str, Any]:
    return {"keys": [Registration.get_jwk(_public_key(_private_key(folder)))]}


def registration(folder: Path, platform: Platform) -> Registration:
    private = _private_key(folder)
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_login_url(platform.login_url)
        .set_auth_token_url(platform.token_url)
        .set_auth_audience(platform.audience)
        .set_key_set_url(platform.keys_url)
        .set_tool_private_key(private)
        .set_tool_public_key(_public_key(private))
    )
