"""A site as a SCORM 1.2 package. The platform opens one page, which has the site in a frame."""

from collections.abc import Mapping
from html import escape
from xml.etree.ElementTree import Element, SubElement, tostring

from tardyviz.document.tags import as_attribute, tag
from tardyviz.lessons.course import COURSE
from tardyviz.model.display import printable
from tardyviz.notebook.file import Notebook
from tardyviz.publishing.site import site_files
from tardyviz.scripts import sources, style

LAUNCH = "launch.html"
_SCRIPT, _STYLE = "publishing/browser/scorm.js", "publishing/browser/scorm.css"
_NAMESPACES = {
    "xmlns": "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
    "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
}
_LONGEST_TITLE = 200


def package_files(notebook: Notebook | None = None) -> dict[str, bytes]:
    """By their paths in the zip. Of the whole course, only the core path must be read."""
    site = site_files(notebook)
    title = printable(notebook.title if notebook else "")[:_LONGEST_TITLE].strip() or "tardyviz"
    pages = [path for path in site if path.endswith(".html")]
    core = [f"{route}/{stage.slug}" for route, lesson in COURSE.items() for stage in lesson.core]
    settings = {"title": title, "files": pages, "core": None if notebook else core}
    files = {**site, LAUNCH: _launch(title, settings).encode()}
    return files | {"imsmanifest.xml": _manifest(title, list(files))}


def _launch(title: str, settings: Mapping[str, object]) -> str:
    head = [
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width"),
        tag("title", escape(title)),
        tag("link", rel="icon", href="data:,"),
        tag("style", style(_STYLE)),
    ]
    frame = tag("iframe", title=title, allow="fullscreen", data_settings=as_attribute(settings))
    body = tag("p", role="status") + frame + tag("script", sources()[_SCRIPT], type="module")
    return f"<!doctype html>{tag('html', tag('head', *head), tag('body', body), lang='en')}"


def _manifest(title: str, paths: list[str]) -> bytes:
    """The identifiers never change, so that a platform keeps its records of an earlier upload."""
    manifest = Element("manifest", _NAMESPACES, identifier="tardyviz")
    metadata = SubElement(manifest, "metadata")
    SubElement(metadata, "schema").text = "ADL SCORM"
    SubElement(metadata, "schemaversion").text = "1.2"
    organizations = SubElement(manifest, "organizations", default="course")
    organization = SubElement(organizations, "organization", identifier="course")
    SubElement(organization, "title").text = title
    item = SubElement(organization, "item", identifier="reading", identifierref="site")
    SubElement(item, "title").text = title
    kind = {"type": "webcontent", "adlcp:scormtype": "sco"}
    resources = SubElement(manifest, "resources")
    resource = SubElement(resources, "resource", kind, identifier="site", href=LAUNCH)
    for path in paths:
        SubElement(resource, "file", href=path)
    return tostring(manifest, "utf-8", xml_declaration=True)
