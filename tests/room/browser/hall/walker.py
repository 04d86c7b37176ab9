"""Gives the first lecture at random, with a room. After every move:

- the projector and the phones show the same question,
- every board and every choice on show is counted,
- no answer is out before the reveal.
"""

import csv
import random
import re
import time
from collections import Counter

from playwright.sync_api import expect

from tardyviz.room.poll import MOST_ROUNDS
from tests.browser.driving import download, settle
from tests.room.browser.hall.views import PHONE, PROJECTOR

LECTURE = "First lecture: why it is hard"
CELLS = {
    "The puzzle": 1,
    "The best schedule": 0,
    "Dummies": 0,
    "Is the proof finished?": 3,
    "The repair": 3,
    "Lab: k dummies": 0,
    "Your design": 0,
}
"""With the clicks that lead to a question or a board, or to the buttons before one."""
CLICKS = ("PageDown", "ArrowRight", "Space")
BACKWARDS = ("PageUp", "ArrowLeft")
JUMPS = ("End", "Home", "s", "Shift+ArrowRight", "Shift+ArrowLeft")
ALWAYS = {"any_key": 6, "go_to": 2, "what_if": 3, "reload": 2, "reload_a_phone": 1, "restart": 0.4}
MOVES = {
    None: ALWAYS | {"ask": 12, "go_to": 6, "what_if": 6, "leave": 1, "download": 1},
    "open": ALWAYS | {"vote": 14, "close": 6, "show_the_code": 1, "cancel": 1, "cut_off": 1},
    "closed": ALWAYS | {"ask_again": 8, "look": 8, "reveal": 4, "finish": 1, "download": 1},
    "revealed": ALWAYS | {"look": 3, "finish": 6},
}
"""The weights of the moves, by the phase of the question."""


class Walker:
    """`phase` and `round` are what the lecturer's moves should have led to.

    `closed` has the number of votes in each round that was closed with any.
    """

    def __init__(self, browser, network, seed, patience=40):
        self.network, self.chance, self.patience = network, random.Random(seed), patience
        self.made, self.log, self.errors, self.closed = Counter(), [], [], []
        self.phase, self.round, self.kind, self.aside = None, 0, "", False
        sizes = [(1280, 720), (390, 760), (390, 760)]
        self.contexts = [browser.new_context(viewport={"width": x, "height": y}) for x, y in sizes]
        self.lecturer, *self.phones = (context.new_page() for context in self.contexts)
        self.remarks = None
        for context in self.contexts:
            context.set_default_timeout(1000 * patience)
            context.on("weberror", lambda error: self.errors.append(error.error))

    def begin(self):
        lecturer = self.lecturer
        lecturer.goto(f"{self.network.address}notebook")
        lecturer.get_by_label("New notebook").select_option(LECTURE)
        settle(lecturer)
        self.press("Present")
        expect(lecturer.locator(".slide:not([inert])")).to_contain_text(re.compile(r"\w"))
        lecturer.keyboard.press("r")
        link = lecturer.locator(".room-welcome a").get_attribute("href")
        for phone in self.phones:
            phone.goto(self.network.address + link)
        self.press("To the slides")
        self.check()

    def end(self):
        for context in self.contexts:
            context.close()

    def walk(self, count):
        for _ in range(count):
            moves = MOVES[self.phase]
            self.make(*self.chance.choices(list(moves), list(moves.values())))

    def make(self, move, *details):
        self.log.append(f"{self.phase}: {move}")
        getattr(self, move)(*details)
        self.made[move] += 1
        self.check()

    def pick(self, among):
        self.log[-1] += f" {(picked := self.chance.choice(among))}"
        return picked

    def press(self, name):
        self.lecturer.get_by_role("button", name=name, exact=True).first.click()

    def until(self, holds):
        """Gives what `holds` gives, once none of its assertions fails."""
        deadline = time.monotonic() + self.patience
        while True:
            self.lecturer.wait_for_timeout(200)
            try:
                return holds()
            except AssertionError:
                if time.monotonic() > deadline:
                    raise

    def projector(self):
        def at_rest():
            seen = self.lecturer.evaluate(PROJECTOR)
            assert seen, "The slides are not on show."
            return seen

        return self.until(at_rest)

    # The rules

    def check(self):
        def holds():
            seen, phones = self.projector(), [phone.evaluate(PHONE) for phone in self.phones]
            assert not any(phone["notice"] for phone in phones), phones
            if self.phase is None:
                return self.check_following(seen, phones)
            self.check_question(seen, phones)
            self.check_secrecy(seen, phones)
            return self.check_counts(seen, phones)

        self.until(holds)
        assert not self.errors, self.errors

    def check_following(self, seen, phones):
        assert not seen["headline"], seen
        for phone in phones:
            assert not phone["heading"] and phone["slide"] is not None, phone
            assert seen["question"] in phone["slide"], ("Another question", seen, phone)
            assert not (seen["slide"]["asking"] and phone["link"]), ("An answer is out", phone)

    def check_question(self, seen, phones):
        for phone in phones:
            assert phone["heading"] and phone["open"] == (self.phase == "open"), phone
            assert (f"round {self.round}" in phone["heading"]) == (self.round > 1), phone
            if self.kind == "board":
                assert phone["jobs"] == seen["slide"]["jobs"] != [], ("Other jobs", seen, phone)
                assert seen["slide"]["drawn"] == phone["drawn"], ("Another board", seen, phone)
            elif self.kind == "typed":
                assert self.aside or phone["prompt"] == seen["typed"], (seen, phone)
            elif self.phase != "revealed":
                assert seen["slide"]["asking"], ("An answer is out", seen)
                assert seen["question"], seen
                assert seen["question"] in phone["prompt"], ("Another question", seen, phone)
                assert seen["slide"]["drawn"] == phone["drawn"], ("Another picture", seen, phone)

    def check_secrecy(self, seen, phones):
        if self.phase == "revealed":
            assert all(phone["solution"] for phone in phones), phones
            assert self.kind != "slide" or not seen["slide"]["asking"], seen
            return
        assert not seen["whatIf"] and not seen["ticks"], ("An answer is out", seen)
        assert not any(each["solution"] or each["slide"] for each in phones), phones
        if self.phase == "open":
            assert not seen["counts"], seen
            assert self.kind != "board" or not seen["slide"]["placed"], ("A schedule is out", seen)

    def votes(self, phones):
        if self.kind == "board":
            return Counter(re.search(r"\d+", each["score"])[0] for each in phones if each["placed"])
        return Counter(each["chosen"] for each in phones if each["chosen"])

    def check_counts(self, seen, phones):
        votes = self.votes(phones)
        if self.phase == "open":
            counted = f"{votes.total()} of {len(phones)} "
            assert counted in seen["headline"], ("Miscounted", votes, seen["headline"])
        elif not self.aside:
            assert seen["headline"].startswith(f"{votes.total()} "), (votes, seen["headline"])
            assert +Counter(dict(seen["counts"])) == votes, ("Miscounted", votes, seen["counts"])

    def enter(self, phase):
        if self.phase == "open" and phase != "open":
            votes = self.votes([phone.evaluate(PHONE) for phone in self.phones]).total()
            self.closed += [votes] if votes else []
        self.phase, self.aside = phase, False

    def moved_on(self):
        """Any move that is no click ends a question that has been revealed."""
        if self.phase == "revealed":
            self.enter(None)

    # The lecturer

    def keyboard(self):
        """That of the slides or of the remarks."""
        if self.pick(["slides", "slides", "remarks"]) == "slides":
            return self.lecturer.keyboard
        if self.remarks is None or self.remarks.is_closed():
            with self.lecturer.expect_popup() as opened:
                self.lecturer.keyboard.press("n")
            self.remarks = opened.value
            expect(self.remarks.get_by_label("Go to")).to_be_visible()
        return self.remarks.keyboard

    def any_key(self, key=None):
        key = key or self.pick([*CLICKS, *BACKWARDS, *JUMPS * 3, *["Escape"] * 3, "b", "x"])
        if key == "Escape" and self.phase is None:
            return self.leave()
        keyboard = self.keyboard()
        if self.aside and key in (*CLICKS, *BACKWARDS, "Escape"):
            self.aside = False
        elif key in (*JUMPS, "Escape"):
            self.moved_on()
        elif key in CLICKS and (self.phase, self.kind) != ("closed", "typed"):
            self.enter({"open": "closed", "closed": "revealed"}.get(self.phase))
        for _ in range(2 if key == "b" else 1):
            keyboard.press(key)
        return None

    def go_to(self, title=None):
        title = title or self.pick(list(CELLS))
        contents = self.lecturer.get_by_label("Go to")
        (label,) = (
            each for each in contents.locator("option").all_inner_texts() if each.endswith(title)
        )
        contents.focus()
        contents.select_option(label)
        if self.phase is None:
            for _ in range(CELLS[title]):
                self.lecturer.keyboard.press("PageDown")
        self.moved_on()

    def what_if(self, button=None):
        """One of the slide's buttons, or else one more or one fewer machine in its editor."""
        lecturer = self.lecturer
        buttons = lecturer.locator(".slide:not([inert]) .slide-buttons button")
        covered = self.phase and (self.kind == "typed" or self.phase != "open") and not self.aside
        if button:
            lecturer.get_by_role("group", name=button[0]).get_by_text(button[1], exact=True).click()
        elif not covered and buttons.count() and self.pick(["button", "button", "e"]) == "button":
            buttons.nth(self.pick(range(buttons.count()))).click()
        else:
            lecturer.keyboard.press("e")
            if self.phase in (None, "revealed") and self.projector()["whatIf"]:
                self.change_the_machines()
        self.moved_on()

    def change_the_machines(self):
        panel, jobs = self.lecturer.locator(".deck-what-if"), self.projector()["slide"]["jobs"]
        if jobs and "weight" in jobs[0]:
            (machines := panel.get_by_label("Machines m")).fill(self.pick("123"))
            machines.press("Enter")
            expect(panel).to_have_attribute("aria-busy", "false")
        self.lecturer.locator(".deck").press("Escape")

    def ask(self):
        self.keyboard().press("a")
        headline = self.lecturer.locator(".room h2")
        expect(headline).to_have_text(re.compile("Your own question|answered|handed in"))
        said = headline.inner_text()
        self.kind = "typed" if "own" in said else "board" if "handed" in said else "slide"
        if self.kind == "typed":
            self.lecturer.get_by_label("Question", exact=True).fill('Is "this", then, quoted?')
            self.lecturer.get_by_label("Options").fill("Yes\nNo")
            self.press("Ask")
        self.round = 1
        self.enter("open")

    def close(self):
        self.enter("closed")
        self.press("Close voting")

    def cancel(self):
        self.enter(None)
        self.press("Cancel")

    def to_the_results(self):
        if self.aside:
            self.press("To the results")
        self.aside = False

    def ask_again(self):
        if self.round < MOST_ROUNDS:
            self.to_the_results()
            self.press("Ask again")
            self.round += 1
            self.enter("open")

    def look(self, name=None):
        """At the slide behind the results, or at one of the room's schedules."""
        self.to_the_results()
        ways = self.lecturer.locator(".room button", has_text=re.compile("Open the|Show the"))
        if names := ways.all_inner_texts():
            self.press(name or self.pick(names))
            self.aside = True

    def reveal(self):
        self.to_the_results()
        self.press("A" if self.kind == "typed" else "Reveal")
        self.enter("revealed")

    def finish(self):
        self.to_the_results()
        self.press("Done")
        self.enter(None)

    def show_the_code(self):
        keyboard = self.keyboard()
        keyboard.press("r")
        expect(self.lecturer.locator(".room-welcome")).to_be_visible()
        keyboard.press("Escape")

    def download(self):
        self.lecturer.keyboard.press("r")
        text = download(self.lecturer, "Download the counts").decode("utf-8-sig")
        totals = Counter()
        for line in csv.DictReader(text.splitlines()):
            totals[line["number"], line["round"]] += int(line["votes"])
        assert list((+totals).values()) == self.closed, ("Counts are lost", self.closed, text)
        self.press("To the slides")

    def reload(self):
        before = self.projector()["slide"]
        self.lecturer.reload()
        self.aside = False

        def as_before():
            assert (now := self.projector()["slide"]) == before, ("Another slide", before, now)

        self.until(as_before)
        expect(self.lecturer.locator(".room-corner")).to_be_visible()

    def leave(self):
        """At the last slide, that would end the lecture."""
        before = self.projector()["slide"]
        self.lecturer.keyboard.press("Escape")
        self.press("Present")
        now = self.projector()["slide"]
        assert all(now[name] == before[name] for name in ("title", "name", "step")), (before, now)
        expect(self.lecturer.locator(".room-corner")).to_be_visible()

    def cut_off(self, name=None):
        """Clicks do nothing meanwhile, and “Cancel” reaches the room once it can."""
        self.network.cut()
        expect(self.lecturer.get_by_text("No connection to the room")).to_be_visible()
        self.lecturer.wait_for_timeout(2500)
        if (name or self.pick(["PageDown", "Cancel"])) == "Cancel":
            self.cancel()
        else:
            self.lecturer.keyboard.press("PageDown")
            self.check_secrecy(self.projector(), [])
            assert self.kind != "slide" or self.projector()["slide"]["asking"], "An answer is out"
        self.network.mend()
        expect(self.lecturer.get_by_text("No connection to the room")).to_have_count(0)

    def restart(self):
        """A round that is open is lost with the server."""
        self.network.cut(kill=True)
        self.network.mend(restart=True)
        expect(self.lecturer.get_by_text("The server has lost the room")).to_be_visible()
        self.press("To the slides")
        self.phase, self.aside = None, False

    # The students

    def vote(self, number=None):
        phone = self.phones[self.pick(range(len(self.phones))) if number is None else number]
        if self.kind == "board":
            self.place_a_job(phone)
        elif count := (options := phone.get_by_role("radio")).count():
            options.nth(self.pick(range(count))).check()

    def place_a_job(self, phone):
        """On the first machine where it keeps the rules, if there is one."""
        free = phone.locator(".drag-job[aria-valuetext^='on no machine']")
        if not free.count():
            return
        free.nth(self.pick(range(free.count()))).focus()
        for key in ("ArrowDown", "ArrowDown", "Delete"):
            phone.keyboard.press(key)
            if "broken" not in phone.evaluate(PHONE)["score"]:
                break
        phone.evaluate("document.activeElement.blur()")
        expect(phone.locator(".status")).not_to_have_text("Sending…")

    def reload_a_phone(self):
        phone = self.phones[self.pick(range(len(self.phones)))]
        before = phone.evaluate(PHONE)
        phone.reload()

        def as_before():
            now = phone.evaluate(PHONE)
            assert all(now[name] == before[name] for name in ("chosen", "placed")), (before, now)

        self.until(as_before)
