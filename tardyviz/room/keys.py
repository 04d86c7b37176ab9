"""The lecturer's key, and the code and the ticket that follow from it.

Any replica can make a key, since nothing is stored. The room then opens on the replica that its
code leads to. After a restart the same key gives the same code, so the phones find back.
"""

import hashlib
import re
import secrets
from typing import TypeGuard

_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"
"""No vowels, so that no code is a word, and no digits, so that one keyboard types it."""
_CODE_LENGTH, _TICKET_LENGTH = 6, 8
_KEY = re.compile(r"[0-9a-f]{32}")


def new_key() -> str:
    return secrets.token_hex(16)


def is_key(text: object) -> TypeGuard[str]:
    return isinstance(text, str) and _KEY.fullmatch(text) is not None


def code_of(key: str) -> str:
    """What students type."""
    return _letters(key)[:_CODE_LENGTH]


def ticket_of(key: str) -> str:
    """What the QR code adds. Together the two are too long to guess."""
    return _letters(key)[_CODE_LENGTH : _CODE_LENGTH + _TICKET_LENGTH]


def same_secret(first: str, second: str) -> bool:
    return second.isascii() and secrets.compare_digest(first, second)


def _letters(key: str) -> str:
    digest = hashlib.sha256(key.encode()).digest()
    return "".join(_LETTERS[byte % len(_LETTERS)] for byte in digest)
