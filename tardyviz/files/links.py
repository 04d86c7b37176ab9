"""Text and instances packed for a URL: zlib, then URL-safe base 64.

An instance travels as its instance JSON, so a link is read and checked like any file. The
checksum of zlib is what tells a damaged or truncated link from a different instance.
"""

import base64
import zlib

from tardyviz.files.documents import table_from_json
from tardyviz.files.instances import Choices, build_instance
from tardyviz.files.limits import MOST_BYTES
from tardyviz.files.writing import instance_json
from tardyviz.model import InputError, Instance

LINK_VERSION = 2
LONGEST_PACKED_VALUE = 6000
"""With the other parameters, this stays under the 8 kB that proxies allow a request line."""

_DAMAGED = "This link is damaged: part of it is missing or was changed."


def pack_text(text: str) -> str:
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def unpack_text(packed: str) -> str:
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), MOST_BYTES + 1)
        text = data.decode() if unpacker.eof else None
    except (ValueError, zlib.error) as error:
        raise InputError(_DAMAGED) from error
    if len(data) > MOST_BYTES:
        raise InputError(f"This link unpacks to more than the limit of {MOST_BYTES // 10**6} MB.")
    if text is None:
        raise InputError(_DAMAGED)
    return text


def pack_instance(instance: Instance) -> str:
    return pack_text(instance_json(instance))


def unpack_instance(packed: str) -> Instance:
    return build_instance(table_from_json(unpack_text(packed)), Choices()).instance
