"""The index, for `GET api/search`. A worker makes it once, and a browser keeps it by its digest."""

import gzip
import hashlib
import json

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tardyviz.document.computing import Host
from tardyviz.hosting.bulk import made_in_bulk
from tardyviz.model import InputError
from tardyviz.search.index import course_index


def _packed_index(host: Host) -> bytes:
    return gzip.compress(json.dumps(course_index(host)).encode(), mtime=0)


async def _serve(request: Request) -> Response:
    try:
        index = await made_in_bulk(_packed_index, user="search")
    except InputError as error:
        return JSONResponse({"error": str(error)}, 503)
    digest = hashlib.sha256(index).hexdigest()[:16]
    headers = {"Cache-Control": "no-cache", "ETag": f'"{digest}"'}
    if digest in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    return Response(index, 200, headers | {"Content-Encoding": "gzip"}, "application/json")


def search_routes() -> list[Route]:
    return [Route("/api/search", _serve)]
