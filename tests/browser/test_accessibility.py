import pytest

from tardyviz.lessons.course import COURSE
from tests.browser.driving import need, press, sees_a_chart, settle, visit
from tests.support import ROOT

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
FAULTS = """async () => (await axe.run('.st-key-page', { resultTypes: ['violations'] }))
  .violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))
  .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))"""


@pytest.mark.parametrize("route", COURSE)
def test_axe_finds_no_serious_fault_in_any_stage(page, app, route):
    script = need(AXE if AXE.exists() else None, "axe-core is not installed. Run npm install.")
    visit(page, f"{app}/{route.removeprefix('home')}?v=2&stage=0")
    if route == "notebook":
        press(page, "Show me a worked notebook")
    sees_a_chart(page)
    settle(page)
    page.add_script_tag(path=script)
    assert page.evaluate(FAULTS) == []
