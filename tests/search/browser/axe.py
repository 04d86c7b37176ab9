from tests.browser.driving import need
from tests.support import ROOT

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"


def faults(page, selector):
    script = need(AXE if AXE.exists() else None, "axe-core is not installed. Run npm install.")
    page.add_script_tag(path=script)
    found = page.evaluate("async (part) => (await axe.run(part)).violations", selector)
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in found]
