"""A reader with two tabs. They share the notes, and a new one begins with the latest changes."""

from copy import deepcopy
from dataclasses import replace

from playwright.sync_api import expect

from tardyviz.lessons.course import COURSE
from tests.app.browser.walk.model import Work
from tests.app.browser.walk.walker import SCREEN, STAGES, Walker
from tests.browser.driving import settle


class TwoTabs(Walker):
    """`other` is the second tab's page and model, and `stored` the work that a new tab gets.

    `writers` has the models of all tabs whose places a new tab may get.
    """

    other = None

    def new_tab(self):
        if self.other is not None:
            self.other[0].close()
        self.other, self.stored, self.writers = None, Work(), []
        super().new_tab()
        self.writers = [self.model]

    def possible(self):
        weights = super().possible() | {"close_and_return": 1.5}
        if self.other is None:
            return weights | {"second_tab": 15}
        at_the_notebook = self.other[1].here.route == "notebook"
        return weights | {
            "switch": 14,
            "close_other": 4,
            "remark_in_both": 30 * (at_the_notebook and "keep" in weights),
        }

    def check(self):
        super().check()
        before, now = self.model.mirrored, self.model.work
        boards, old, new = (dict(work.boards) for work in (self.stored, before, now))
        boards |= {scope: new.get(scope) for scope in old | new if old.get(scope) != new.get(scope)}
        parts = [
            name for name in ("instance", "sets") if getattr(before, name) != getattr(now, name)
        ]
        self.stored = replace(
            self.stored,
            boards=frozenset(each for each in boards.items() if each[1]),
            **{name: getattr(now, name) for name in parts},
        )
        self.model.mirrored = now

    def newcomer(self):
        """Where the tabs differ, the rules do not say whose place or whose Undo it gets."""
        model = deepcopy(replace(self.model, history=[], position=-1, later=[]))
        model.notes, model.views = self.model.notes, self.model.views
        model.work = model.mirrored = self.stored
        for each in self.writers:
            differing = {route for route in STAGES if each.place(route) != model.place(route)}
            model.unknown |= each.unknown | differing
            if (each.work, each.earlier) != (self.stored, self.model.earlier):
                model.earlier, model.undo_known = [], False
            model.undo_known &= each.undo_known
        return model

    def open_tab(self, closing):
        """At the first page, which must lead on to where the reader has last done something."""
        here = self.model.here
        if stopped := not here.damaged and here.route != "notebook":
            self.page.locator("h1").click()
        self.model.leave()
        old, self.model = (self.page, self.model), self.newcomer()
        self.page = self.page.context.new_page()
        self.page.set_viewport_size(SCREEN)
        self.writers.append(self.model)
        if closing:
            for page, _ in filter(None, (old, self.other)):
                page.close()
            self.other, self.writers = None, [self.model]
        else:
            self.other = old
        if "home" in self.model.unknown or self.chance.random() < 0.5:
            self.page.goto(f"{self.network.address}?v=3&stage=puzzle")
            self.model.open("home", "puzzle", {})
        else:
            self.page.goto(self.network.address)
            self.model.go("home")
        settle(self.page)
        way = self.page.locator(".resume a")
        if stopped and (here.route, here.stage) == ("home", self.model.here.stage):
            expect(way).to_have_count(0)
        elif stopped:
            expect(way).to_have_text(f"{COURSE[here.route].title_of(here.stage)} →")

    def second_tab(self):
        self.open_tab(closing=False)

    def close_and_return(self):
        self.open_tab(closing=True)

    def switch(self):
        (self.page, self.model), self.other = self.other, (self.page, self.model)
        self.page.bring_to_front()
        self.wait_for_the_network()

    def close_other(self):
        self.other[0].close()
        self.other = None

    def remark_in_both(self):
        self.button("Keep this").click()
        self.model.keep()
        (card := self.page.get_by_label("Remark", exact=True)).fill("one")
        cell = self.other[0].locator(".cell.view").nth(len(self.model.views) - 1)
        cell.get_by_text("Edit", exact=True).press("Enter")
        expect(theirs := cell.get_by_label("Your remark")).to_have_value("one")
        theirs.fill("one two")
        expect(card).to_have_value("one two")
        card.press("End")
        card.press_sequentially("!")
        expect(theirs).to_have_value("one two!")
        self.button("Done").click()
