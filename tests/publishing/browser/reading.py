"""Drive a site."""

from playwright.sync_api import expect


def click(page, name):
    button, link = (page.get_by_role(role, name=name) for role in ("button", "link"))
    button.or_(link).first.click()


def turn_to(page, *titles):
    """By the contents: a lesson, and then its stage."""
    for title in titles:
        link = page.get_by_role("navigation", name="Lessons").locator("a", has_text=title).first
        link.click()
        expect(link).to_have_attribute("aria-current", "page")


def is_at_step(page, step):
    expect(page.locator(".player").first).to_have_attribute("data-step", str(step))


def has_pieces(page):
    expect(page.locator(".drag-view .xtick").first).to_be_visible()
    expect(page.locator("[data-drag][inert]")).to_have_count(0, timeout=120_000)


def awaits(page, text):
    """For what needs Python to start."""
    expect(page.get_by_text(text).first).to_be_visible(timeout=120_000)


def is_drawn_by_python(page):
    """A page that was drawn ahead may have stood in for it."""
    page.evaluate("""async () => {
      for (let tries = 0; tries < 2000 && tardyviz.sync.kept.outbox.length; tries++)
        await new Promise((done) => setTimeout(done, 50));
    }""")
    assert page.evaluate("tardyviz.sync.kept.outbox") == []


def python_requests(server):
    return [address for address in server.asked if address.endswith(".bin")]


def download(page, name, ending):
    """Playwright hears nothing of what Firefox saves from a script, so its folder is watched."""
    if (folder := getattr(page.context.browser, "downloads", None)) is None:
        with page.expect_download(lambda file: file.suggested_filename.endswith(ending)) as saved:
            click(page, name)
        return saved.value.path().read_bytes()
    before = set(folder.iterdir())
    click(page, name)
    for _ in range(900):
        for file in set(folder.glob(f"*{ending}")) - before:
            if content := file.read_bytes():
                return content
        page.wait_for_timeout(100)
    raise TimeoutError(f"“{name}” saved no file.")
