"""Where a request waits until it is read, so that a full disk gets an answer and loses no form."""

from contextlib import suppress
from io import BytesIO, RawIOBase
from typing import IO, Any

from flask import Request
from waitress.buffers import OverflowableBuffer
from waitress.parser import HTTPRequestParser

from quizgen import limits
from quizgen.files import explain_os_error

# Every form that is typed in fits, with its picture.
_IN_MEMORY_BYTES = limits.DESK_FORM_BYTES + limits.PICTURE_BYTES


class DeskRequest(Request):
    def _get_file_stream(
        self,
        total_content_length: int | None,
        content_type: str | None,
        filename: str | None = None,
        content_length: int | None = None,
    ) -> IO[bytes]:
        if total_content_length and total_content_length <= _IN_MEMORY_BYTES:
            return BytesIO()
        return super()._get_file_stream(total_content_length, content_type, filename)


class _Lost(RawIOBase):
    """A body that found no room. Whoever reads it is told why."""

    def __init__(self, fault: OSError) -> None:
        self._fault = fault

    def readinto(self, _: Any) -> int:
        raise explain_os_error(self._fault, "") from self._fault


class _Spool(OverflowableBuffer):
    """Where its temporary file fails, waitress's own would drop the connection."""

    fault: OSError | None = None

    def append(self, s: Any) -> None:
        try:
            if not self.fault:
                super().append(s)
        except OSError as error:
            self.fault = error
            self.close()
            self.buf = None

    def getfile(self) -> Any:
        return _Lost(self.fault) if self.fault else super().getfile()

    def close(self) -> None:
        # Closing writes what is left, and fails as the writing did.
        with suppress(OSError):
            super().close()


class _Parser(HTTPRequestParser):
    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.body_rcv.buf = _Spool(_IN_MEMORY_BYTES)


def spare_the_disk(server: Any) -> None:
    """Call on a waitress server before it runs."""
    server.adj.outbuf_overflow = _IN_MEMORY_BYTES
    server.channel_class = type("Channel", (server.channel_class,), {"parser_class": _Parser})
