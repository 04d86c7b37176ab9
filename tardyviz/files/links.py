"""Text and instances packed for a URL: JSON, then zlib, then URL-safe base 64.

The checksum of zlib is what tells a damaged or truncated link from a different instance.
"""

import base64
import json
import zlib
from datetime import datetime
from fractions import Fraction

from tardyviz.model import InputError, Instance, Job, Units

LINK_VERSION = 1
MOST_UNPACKED_BYTES = 20_000_000
_DAMAGED = "This link is damaged: part of it is missing or was changed."


def pack_text(text: str) -> str:
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def unpack_text(packed: str) -> str:
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), MOST_UNPACKED_BYTES)
        text = data.decode()
    except (ValueError, zlib.error) as error:
        raise InputError(_DAMAGED) from error
    if not unpacker.eof:
        raise InputError(_DAMAGED)
    return text


def pack_instance(instance: Instance) -> str:
    units = instance.units
    origin = units.origin and units.origin.isoformat()
    fields = [
        instance.machines,
        instance.processing_time,
        [[job.name, job.release, job.due, job.weight] for job in instance.jobs],
        [units.kind, str(units.time_step), str(units.weight_step), origin],
    ]
    return pack_text(json.dumps(fields, separators=(",", ":")))


def unpack_instance(packed: str) -> Instance:
    try:
        machines, length, jobs, (kind, time, weight, origin) = json.loads(unpack_text(packed))
        origin = origin and datetime.fromisoformat(origin)
        units = Units(kind, Fraction(time), Fraction(weight), origin)
        return Instance(machines, length, (Job(*job) for job in jobs), units)
    except (ValueError, TypeError) as error:
        raise InputError(_DAMAGED) from error
