from playwright.sync_api import expect

from tardyviz.files.links import pack_instance
from tardyviz.model.examples import WAITING_PAYS
from tests.browser.driving import press, settle, visit
from tests.search.browser.axe import faults

FIRST_HITS = {
    "Lemma 6": "reduction/enough-rounds#lemma",
    "profile": "dp/profile#definition",
    "x_T": "milp/model#model machines(T)",
    "x_t": "milp/model#model slots(t)",
    "$x_{j,t}$": "milp/model",
    "lemma9": "dp/inner-rooms#lemma",
    "thm 3": "reduction/theorem#theorem",
    "Theorem 8": "dp/theorems#theorems",
    "proof of lemma 6": "reduction/enough-rounds#proof",
    "Table 1": "reduction/dummies#table",
    "Observation 14": "milp/model#size",
    "Lemma 12": "milp/your-shares#lemma",
    "recurrence": "dp/recurrence",
    "recurence": "dp/recurrence",
    "W(k,a,b)": "dp/recurrence#state",
    "what is a dummy": "reduction/dummies",
    "why k-1 dummies": "reduction/dummies",
    "enough rounds": "reduction/enough-rounds",
    "hitting set": "reduction/plan#question",
    "W[2]-hard": "reduction/theorem#hard",
    "np-hard": "reduction/theorem#theorem",
    "FPT": "complexity/map#classes",
    "xp vs fpt": "complexity/map#classes",
    "runtime": "dp/theorems#theorems",
    "total unimodularity": "milp/your-shares",
    "type": "milp/slide-left#definition",
    "release window": "dp/recurrence",
    "open problems": "complexity/open#open",
    "greedy": "./greedy",
    "color coding": "complexity/xp-fpt",
    "bellman-ford": "complexity/finding-a-no",
    "swap": "dp/swap",
    "drift": "reduction/cheat",
    "why equal lengths": "dp/equal-lengths",
    "prof": "dp/profile",
    "summary": "summary/sheet",
    "zzzz": "nothing",
    "((": "nothing",
}
RANK = """async (queries) => {
  const module = document.querySelector("link[href$='/ranking.js']").href;
  const { prepare, rank } = await import(module);
  const index = (await (await fetch("api/search")).json()).map(prepare);
  return queries.map((query) => rank(query, index).hits[0]).map((hit) =>
    hit ? `${hit.link.replace(/\\/?\\?.*=/, "/")}#${hit.block} ${hit.title}` : "nothing");
}"""


def search(page, query, key="Control+k"):
    page.keyboard.press(key)
    page.get_by_role("combobox", name="Search the course").fill(query)
    page.keyboard.press("Enter")


def found(page, text):
    expect(page.locator("[data-found]")).to_contain_text(text)
    expect(page.locator("[data-found]")).to_be_visible()
    expect(page.locator("[data-found]")).to_be_in_viewport(ratio=0.9)


def test_each_query_leads_to_its_block_first(page, app):
    visit(page, app)
    hits = dict(zip(FIRST_HITS, page.evaluate(RANK, list(FIRST_HITS)), strict=True))
    assert {it: hit for it, hit in hits.items() if not hit.startswith(FIRST_HITS[it])} == {}
    digest = page.request.get(f"{app}/api/search").headers["etag"]
    assert page.request.get(f"{app}/api/search", headers={"If-None-Match": digest}).status == 304


def test_enter_lands_on_the_block_and_back_returns(page, app):
    asked = []
    page.on("request", lambda request: "api/search" in request.url and asked.append(request))
    visit(page, f"{app}/dp?v=3&stage=recurrence")
    (end := page.get_by_text("We try each")).scroll_into_view_if_needed()
    assert not asked
    search(page, "Lemma 6", "/")
    found(page, "Lemma 6")
    search(page, "proof of lemma 6")
    found(page, "Offsets never fall")
    page.go_back()
    settle(page)
    assert "enough-rounds" in page.url
    page.go_back()
    expect(end).to_be_in_viewport()
    assert len(asked) == 1


def test_an_exercise_leads_to_its_command(page, app):
    visit(page, app)
    search(page, "PuLP")
    found(page, "tardyviz exercise milp")


def test_prose_is_found_in_a_fold_and_on_ones_own_jobs(page, app):
    visit(page, f"{app}/dp?v=3&stage=run&i={pack_instance(WAITING_PAYS)}")
    search(page, "release window")
    found(page, "release window")
    search(page, "pseudopolynomial")
    found(page, "pseudopolynomial")


def test_notes_are_found_without_leaving_the_browser_and_a_field_keeps_its_slash(page, app):
    visit(page, f"{app}/notebook")
    press(page, "Add a text", exact=True)
    page.keyboard.type("<b>zebra</b> and/or")
    expect(page.get_by_role("dialog")).to_have_count(0)
    visit(page, app)
    sent = []
    page.on("request", lambda request: sent.append(f"{request.url} {request.post_data}"))
    page.keyboard.press("/")
    page.keyboard.type("zebra")
    expect(page.get_by_role("option")).to_contain_text("<b>zebra</b> and/or")
    assert "zebra" not in str(sent)
    page.keyboard.press("Enter")
    found(page, "zebra")


def test_slides_keep_their_keys(page, app):
    page.goto(f"{app}/dp?v=3&stage=swap&present=true")
    expect(page.locator(".deck")).to_be_visible()
    for key in ("/", "Control+k"):
        page.keyboard.press(key)
    expect(page.locator("dialog.search")).to_have_count(0)


def test_a_phone_has_a_button_and_a_link_names_a_block(page, app):
    page.set_viewport_size({"width": 390, "height": 664})
    visit(page, f"{app}/milp?v=3&stage=model#lemma")
    found(page, "Lemma 15")
    page.get_by_role("button", name="Search").click()
    page.keyboard.type("theorem 10")
    page.keyboard.press("ArrowUp")
    expect(page.get_by_role("option").first).to_be_visible()
    assert faults(page, "dialog.search") == []
    page.get_by_role("option", name="Theorem 10: FPT").click()
    found(page, "Theorem 10")
