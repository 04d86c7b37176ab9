"""`tardyviz publish --scorm`. browser/test_platform.py runs the package."""

from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from tardyviz.cli import main
from tests.publishing.week import REMARK, notebook_file, view

pytestmark = pytest.mark.usefixtures("fetched")


@pytest.fixture
def publish(tmp_path):
    def run(output, title="Week 3"):
        notebook = tmp_path / "week.json"
        notebook.write_bytes(notebook_file([view("./?v=3&stage=notation")], title))
        return main(["publish", str(notebook), "--scorm", "-o", str(tmp_path / output)])

    return run


def test_the_manifest_lists_every_file_and_a_later_package_replaces_it(publish, tmp_path, capsys):
    assert publish("week.zip") == 0 and publish("week.zip", "Bread & <butter>\x01") == 0
    assert "suit practice" in capsys.readouterr().out
    with ZipFile(tmp_path / "week.zip") as archive:
        manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
        listed = [file.get("href") for file in manifest.findall(".//{*}file")]
        assert sorted([*listed, "imsmanifest.xml"]) == sorted(archive.namelist())
        assert not any(REMARK.encode() in archive.read(name) for name in listed)
        assert b"<butter>" not in archive.read(manifest.find(".//{*}resource").get("href"))
    assert manifest.findtext(".//{*}schemaversion") == "1.2"
    assert manifest.findtext(".//{*}title") == "Bread & <butter>\\x01"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["week.json", "week.zip"]


def test_another_zip_stays_and_the_name_must_fit(publish, tmp_path, capsys):
    with ZipFile(tmp_path / "marks.zip", "w") as archive:
        archive.writestr("marks.csv", "1")
    before = (tmp_path / "marks.zip").read_bytes()
    assert publish("marks.zip") != 0 and (tmp_path / "marks.zip").read_bytes() == before
    assert "did not write it" in capsys.readouterr().err
    assert publish("site") != 0 and not (tmp_path / "site").exists()
    assert "--scorm -o FILE.zip" in capsys.readouterr().err
