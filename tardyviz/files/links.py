"""Text and instances packed for a URL: zlib, then URL-safe base 64.

An instance travels as its instance JSON, so a link is read and checked like any file. The
checksum of zlib is what tells a damaged or truncated link from a different instance.
"""

import base64
import zlib
from functools import lru_cache

from tardyviz.files.choices import Choices
from tardyviz.files.documents import table_from_json
from tardyviz.files.instances import build_instance
from tardyviz.files.limits import MOST_UNPACKED_BYTES
from tardyviz.files.writing import instance_json
from tardyviz.model import InputError, Instance

LINK_VERSION = 3
LONGEST_PACKED_VALUE = 6000
"""With the other parameters, this stays under the 8 kB that proxies allow a request line."""

_LINK_BYTES = 5_000_000
"""More than zlib, at its best of 1,032 to 1, fits into the longest value of a link."""
_BYTES_A_CHARACTER = 50
"""The allowance for longer values, which only the browser tab holds."""

_DAMAGED = "This link is damaged: part of it is missing or was changed."


def _most_bytes(packed: str) -> int:
    return min(max(_LINK_BYTES, _BYTES_A_CHARACTER * len(packed)), MOST_UNPACKED_BYTES)


@lru_cache(maxsize=8)
def pack_text(text: str) -> str:
    data = text.encode()
    packed = _pack(data, zlib.Z_DEFAULT_STRATEGY)
    # Huffman codes alone shrink by 8 to 1 at most, so that even very regular text unpacks again.
    return packed if len(data) <= _most_bytes(packed) else _pack(data, zlib.Z_HUFFMAN_ONLY)


def _pack(data: bytes, strategy: int) -> str:
    packer = zlib.compressobj(strategy=strategy)
    return base64.urlsafe_b64encode(packer.compress(data) + packer.flush()).decode().rstrip("=")


def unpack_text(packed: str) -> str:
    unpacker, most = zlib.decompressobj(), _most_bytes(packed)
    try:
        data = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), most + 1)
        text = data.decode() if unpacker.eof else None
    except (ValueError, zlib.error) as error:
        raise InputError(_DAMAGED) from error
    if len(data) > most:
        raise InputError(f"This link unpacks to more than the limit of {most // 10**6} MB.")
    if text is None:
        raise InputError(_DAMAGED)
    return text


def pack_instance(instance: Instance) -> str:
    return pack_text(instance_json(instance))


def unpack_instance(packed: str) -> Instance:
    table = table_from_json(unpack_text(packed))
    # Every job has a name of its own, which takes more than one character to pack.
    if len(table.rows) > len(packed):
        raise InputError("This link unpacks to more jobs than a link of its length can name.")
    return build_instance(table, Choices()).instance
