"""Remakes the README's pictures from the running app: python -m docs.pictures"""

from pathlib import Path

from playwright.sync_api import Page, expect, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app

_HERE = Path(__file__).parent


def save(page: Page, name: str) -> None:
    page.wait_for_timeout(1500)
    page.screenshot(path=_HERE / f"{name}.png")


def main() -> None:
    expect.set_options(timeout=60_000)
    with running_app() as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET_CHROMIUM)
        page = browser.new_page(viewport={"width": 1280, "height": 720})

        page.goto(server.address)
        for job, machine in (("A", 1), ("C", 2)):
            page.get_by_role("slider", name=f"Job {job},").focus()
            for _ in range(machine):
                page.keyboard.press("ArrowDown")
        page.locator("h1").click()
        save(page, "puzzle")

        page.goto(f"{server.address}/dp?v=3&stage=run&step=5")
        page.get_by_role("button", name="Keep this").click()
        page.get_by_label("Remark").fill("Left and right share no job, so $W$ simply adds up.")
        page.get_by_role("link", name="Notebook", exact=True).click()
        expect(page.locator(".cell .player[data-step='5']")).to_be_visible()
        page.locator(".cell .player").scroll_into_view_if_needed()
        save(page, "notebook")

        page.goto(f"{server.address}/dp?v=3&stage=split&present=true")
        expect(page.locator(".deck:not([data-pointing]) .drag-piece").first).to_be_visible()
        save(page, "slide")


if __name__ == "__main__":
    main()
