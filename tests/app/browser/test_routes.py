import subprocess
import sys
import zipfile
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks.server import ROOT, running_app
from tests.browser.driving import need, press, sees, sees_a_chart, visit

pytestmark = pytest.mark.long

TITLES = {
    "": "Which jobs can finish on time?",
    "reduction": "Why is the problem hard?",
    "lab": "Can you break the reduction?",
    "profiles": "How can one vector sum up all the machines?",
    "dp": "Where does the last job go?",
    "milp": "Why do few release dates make it easy?",
    "complexity": "What is known, and what is open?",
    "solve": "Solve your own jobs",
    "practice": "Practice",
    "notebook": "Your notebook",
}
AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
FAULTS = """async () => (await axe.run({ resultTypes: ['violations'] })).violations
  .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))"""


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize(("route", "title"), TITLES.items())
def test_each_route_opens_on_a_figure_asks_no_other_host_and_passes_axe(
    page, app, route, title, scheme
):
    page.emulate_media(color_scheme=scheme)
    hosts = set()
    page.on("request", lambda request: hosts.add(urlsplit(request.url).hostname))
    visit(page, f"{app}/{route}")
    expect(page.get_by_role("heading", level=1)).to_have_text(title)
    sees(page, "Dynamic program")
    expect(page.get_by_test_id("stSidebar")).to_have_count(0)
    if route == "notebook":
        press(page, "Show me a worked notebook")
    else:
        sees_a_chart(page)
        assert page.locator(".js-plotly-plot").first.bounding_box()["y"] < 600
    if page.get_by_role("link", name="All on one page", exact=True).count():
        press(page, "All on one page", exact=True)
    sees_a_chart(page)
    assert hosts - {None} == {"127.0.0.1"}
    script = need(AXE if AXE.exists() else None, "axe-core is not installed. Run npm install.")
    page.add_script_tag(path=script)
    assert page.evaluate(FAULTS) == []


@pytest.mark.parametrize("command", ["app", "host"])
def test_the_wheel_opens_the_app_with_its_theme_from_any_folder(page, tmp_path, command):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    (elsewhere := tmp_path / "elsewhere").mkdir()
    where = "import tardyviz.locations as l; print(l.app_folder())"
    found = subprocess.check_output(
        [sys.executable, "-c", where],
        cwd=elsewhere,
        env={"PYTHONPATH": str(tmp_path / "site")},
        text=True,
    )
    assert found.startswith(str(tmp_path.resolve()))
    with running_app(
        [sys.executable, "-m", "tardyviz", command], elsewhere, PYTHONPATH=str(tmp_path / "site")
    ) as server:
        visit(page, f"{server.address}/practice")
        sees_a_chart(page)
        page.mouse.move(0, 0)
        expect(page.locator(".st-key-form button").first).to_have_css(
            "background-color", "rgb(31, 98, 168)"
        )
