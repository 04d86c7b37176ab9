"""The moves of an impatient reader, and the rules that must hold after each."""

import json
import random
from collections import Counter
from dataclasses import replace
from urllib.parse import parse_qsl, urlencode, urlsplit

from playwright.sync_api import expect

from tardyviz import Instance
from tardyviz.files.links import pack_instance, pack_text, unpack_instance, unpack_text
from tardyviz.lessons.course import COURSE
from tardyviz.model.display import counted
from tests.app.browser.walk.model import Model
from tests.browser.driving import download, note_field, settle

STAGES = {
    "home": {"puzzle": 1, "best-schedule": 2},
    "reduction": {"plan": 1, "dummies": 3},
    "dp": {"traceback": 7},
    "milp": {"slide-left": 2, "to-machines": 8},
    "solve": {"workbench": 1},
    "lab": {"free": 1},
}
"""With their numbers in links of version 2."""
SCREEN = {"width": 1280, "height": 900}
NOTE = "Your note on this stage"
PLAYERS = ("dummies", "traceback", "slide-left", "to-machines")
SETS = "The sets, or a graph's edges, one a line"
# Chromium forgets the entries of a history beyond 50.
LONGEST_HISTORY = 45


class Walker:
    def __init__(self, new_page, network, seed):
        self.new_page, self.network, self.chance = new_page, network, random.Random(seed)
        self.page, self.made, self.log = None, Counter(), []

    def walk(self, count, first=()):
        """Each of the `first` kinds of move is made as soon as it can be."""
        owed = list(first)
        while self.made.total() < count or owed:
            if self.page is None or len(self.model.history) >= LONGEST_HISTORY:
                self.new_tab()
            weights = self.possible()
            name = next((name for name in owed if weights.get(name)), None)
            name = name or self.chance.choices(list(weights), list(weights.values()))[0]
            owed = [other for other in owed if other != name]
            self.log.append(f"{name} at {self.model.here}")
            getattr(self, name)()
            self.check()
            self.made[name] += 1

    def new_tab(self):
        if self.page is not None:
            self.page.close()
        self.page, self.model = self.new_page(), Model()
        self.page.set_viewport_size(SCREEN)
        self.page.goto(self.network.address)
        self.model.go("home")
        self.check()

    def possible(self):
        model, here = self.model, self.model.here
        anywhere = {
            "lesson": 8,
            "back": 6 * (model.position > 0),
            "forward": 8 * (model.position + 1 < len(model.history)),
            "reload": 1,
            "link": 1.5,
            "damaged_link": 0.3 * ("solve" not in model.unknown),
        }
        if here.damaged:
            return anywhere
        anywhere["two_links"] = 1 * (model.work.instance is not None)
        if here.route == "notebook":
            return anywhere | {"open_view": 30 * bool(model.views), "delete": 5 * bool(model.views)}
        has_editor = model.example is not None
        return anywhere | {
            "stage": 8 * any(slug != here.stage for slug in STAGES[here.route]),
            "undo": 4 * bool(model.earlier),
            "redo": 3 * bool(model.later),
            "edit": 4 * has_editor,
            "type_and_leave": 5 * has_editor,
            "mistype": 0.3 * (has_editor and here.route != "reduction"),
            "type_and_download": 8 * (here.route == "solve"),
            "import_jobs": 8 * (here.route == "solve"),
            "drag": 25 * (here.stage == "puzzle"),
            "step": 45 * (here.stage in PLAYERS),
            "lose_connection": 0.7,
            "restart": 0.5,
            "note": 3,
            "keep": 4,
            "notebook": 3,
        }

    # The rules

    def check(self):
        page, model, here = self.page, self.model, self.model.here
        settle(page)
        # A new tab begins with an empty page.
        assert page.evaluate("history.length") == len(model.history) + 1
        if here.damaged:
            expect(page.get_by_role("alert")).to_contain_text("link is damaged")
            expect(page.locator(".js-plotly-plot")).to_have_count(0)
            return
        expect(page.get_by_text("link is damaged")).to_have_count(0)
        expect(page.get_by_role("heading", level=1)).to_have_text(COURSE[here.route].question)
        address = urlsplit(page.url)
        query = dict(parse_qsl(address.query))
        assert (address.path.strip("/") or "home", query["stage"]) == (here.route, here.stage)
        for name, changes in (("Undo", model.earlier), ("Redo", model.later)):
            if here.route != "notebook" and (changes or model.undo_known or name == "Redo"):
                disabled = str(not changes).lower()
                expect(self.button(name)).to_have_attribute("aria-disabled", disabled)
        if here.route == "reduction":
            self.check_sets(query)
        elif model.example is not None:
            self.check_instance(query)
        if here.route == "notebook":
            expect(page.locator(".cell.view")).to_have_count(len(model.views))
            expect(page.locator(".cell.text")).to_have_count(len(model.notes))
        else:
            note = model.notes.get((here.route, here.stage), "")
            expect(page.get_by_label(NOTE)).to_have_value(note)
        if here.stage in PLAYERS:
            expect(page.locator(".player").first).to_have_attribute("data-step", str(model.step))

    def check_sets(self, query):
        text, k = self.model.sets
        linked = "sets" in query and (unpack_text(query["sets"]), int(query["k"]))
        assert linked == (bool(self.model.scope) and (text, k))
        sets = counted(sum("elements" not in line for line in text.splitlines()), "set")
        expect(self.headline).to_contain_text(f"{sets}, budget k = {k}")
        self.check_fields({SETS: text, "Budget k": k})

    def check_fields(self, values):
        for label, value in values.items():
            if (field := self.page.get_by_label(label, exact=True)).count():
                expect(field).to_have_value(str(value))

    def check_instance(self, query):
        model = self.model
        assert ("i" in query and unpack_instance(query["i"])) == (model.scope or False)
        stands_in = self.page.get_by_text("and not your instance").count()
        assert not (stands_in and model.here.stage in STAGES[model.here.route])
        shown = model.example if stands_in else model.instance
        size = f"{counted(len(shown.jobs), 'job')}, {counted(shown.machines, 'machine')}"
        expect(self.headline).to_contain_text(f"{size}, p = {shown.processing_time}")
        self.check_fields({"Machines m": model.instance.machines})
        if model.here.stage == "puzzle":
            expect(self.page.locator(".drag-job")).to_have_count(len(shown.jobs))
            for job, machine in zip(shown.jobs, model.board, strict=True):
                label = f"Job {job.name}, released {job.release}, due {job.due},"
                words = f"machine {machine}," if machine else "on no machine"
                expect(
                    self.bar(label).and_(self.page.locator(f'[aria-valuetext^="{words}"]'))
                ).to_be_visible()

    @property
    def headline(self):
        return self.page.locator(".st-key-headline")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True).first

    def bar(self, label):
        return self.page.get_by_role("slider", name=label)

    # Places

    def lesson(self):
        route = self.chance.choice([route for route in STAGES if route != self.model.here.route])
        if route in self.model.unknown:
            self.link(route)
        else:
            self.click_link("Lessons", COURSE[route].title)
            self.model.go(route)

    def stage(self):
        here = self.model.here
        slug = self.chance.choice([slug for slug in STAGES[here.route] if slug != here.stage])
        self.page.locator(f'nav.stages a[href$="stage={slug}"]').click()
        self.model.go(here.route, slug)

    def click_link(self, bar, name):
        self.page.get_by_role("navigation", name=bar).get_by_text(name, exact=True).click()

    def back(self):
        self.page.go_back()
        self.model.travel(-1)

    def forward(self):
        self.page.go_forward()
        self.model.travel(1)

    def reload(self):
        self.page.reload()

    def hurry_on(self):
        """Without waiting for the last move's answer."""
        onward = "reload" if self.model.unknown else "lesson"
        name = self.chance.choice([onward, "back" if self.model.position else onward, "reload"])
        self.log.append(f"  and at once {name}")
        getattr(self, name)()

    def step(self):
        player = self.page.locator(".player").first
        last = int(player.locator("input[type=range]").get_attribute("max"))
        by = self.chance.choice(
            [1, 1, 1, -1] if 1 < self.model.step < last else [1 if self.model.step == 1 else -1]
        )
        if last > 1:
            player.get_by_role("button", name="Next" if by > 0 else "Back", exact=True).click()
            self.model.set_step(self.model.step + by)
        if self.chance.random() < 0.12:
            self.hurry_on()

    # Links

    def some_instance(self):
        dates = [self.chance.randint(0, 5) for _ in range(self.chance.randint(2, 4))]
        jobs = [(r, r + self.chance.randint(2, 6), self.chance.randint(1, 9)) for r in dates]
        return Instance.from_triples(self.chance.randint(1, 2), 2, jobs)

    def some_sets(self):
        count = self.chance.randint(2, 4)
        return "\n".join(" ".join(self.chance.sample("uvwxyz", 2)) for _ in range(count))

    def decline_offer(self):
        """Gives whether it is certain that none stands. A refused link hides it."""
        if self.button("That is fine").count():
            self.button("That is fine").click()
            settle(self.page)
        return not self.model.here.damaged

    def link(self, route=None):
        route = route or self.chance.choice(list(STAGES))
        stage, number = self.chance.choice(list(STAGES[route].items()))
        old = route != "lab" and self.chance.random() < 0.5
        query, carried = {"v": 2, "stage": number} if old else {"v": 3, "stage": stage}, {}
        if route == "reduction" and self.chance.random() < 0.6:
            carried["sets"] = text, k = self.some_sets(), self.chance.randint(1, 3)
            query |= {"sets": pack_text(text), "k": k}
        elif route not in ("reduction", "lab") and self.chance.random() < 0.6:
            carried["instance"] = self.some_instance()
            query["i"] = pack_instance(carried["instance"])
        address = f"{self.network.address}{route.removeprefix('home')}?{urlencode(query)}"
        if address == self.page.url:
            return
        alone = self.decline_offer()
        self.page.goto(address)
        replaced = self.model.open(route, stage, carried)
        settle(self.page)
        if alone or replaced:
            expect(self.button("Take my work back")).to_have_count(int(replaced))
        if alone and replaced and self.chance.random() < 0.5:
            self.check()
            self.button("Take my work back").click()
            self.model.take_back()

    def two_links(self):
        own = self.model.work.instance
        self.decline_offer()
        for route, stage in (("solve", "workbench"), ("milp", "slide-left")):
            packed = pack_instance(instance := self.some_instance())
            self.page.goto(f"{self.network.address}{route}?v=3&stage={stage}&i={packed}")
            self.model.open(route, stage, {"instance": instance})
            self.check()
        self.button("Take my work back").click()
        self.model.change(instance=own)

    def damaged_link(self):
        packed = pack_instance(self.some_instance())[:-9]
        self.page.goto(f"{self.network.address}solve?v=3&i={packed}")
        self.model.go("solve", damaged=True)
        self.check()
        self.page.wait_for_timeout(700)

    # Work

    def undo(self):
        self.button("Undo").click()
        self.model.undo()

    def redo(self):
        self.button("Redo").click()
        self.model.undo(again=True)

    def field(self, label):
        field = self.page.get_by_label(label, exact=True)
        if not self.page.get_by_role("switch", name="Edit or change").is_checked():
            self.page.get_by_text("Edit or change", exact=True).click()
            expect(field).to_be_visible()
            settle(self.page)
        return field

    def type(self):
        """Without leaving the field. Gives the key that would confirm it."""
        model = self.model
        if model.here.route != "reduction":
            machines = self.chance.choice([m for m in (1, 2, 3) if m != model.instance.machines])
            self.field("Machines m").fill(str(machines))
            model.change(instance=replace(model.instance, machines=machines))
        elif self.chance.random() < 0.5:
            k = self.chance.choice([k for k in (1, 2, 3) if k != model.sets[1]])
            self.field("Budget k").fill(str(k))
            model.change(sets=(model.sets[0], k))
        else:
            self.field(SETS).fill(text := self.some_sets())
            model.change(sets=(text, model.sets[1]))
            return "Control+Enter"
        return "Enter"

    def edit(self):
        self.page.keyboard.press(self.type())

    def type_and_leave(self):
        self.type()
        self.hurry_on()

    def mistype(self):
        model = self.model
        self.field("Machines m").fill("two")
        self.page.keyboard.press("Enter")
        for _ in range(2):
            settle(self.page)
            expect(self.page.get_by_text("“two”, is not a number")).to_be_visible()
            self.reload()
        settle(self.page)
        model.waiting = {}
        self.button("Undo").click()
        # An edit that is made next leaves nothing of the mistake to redo.
        settle(self.page)
        self.edit()

    def type_and_download(self):
        self.type()
        saved = json.loads(download(self.page, "Instance as JSON"))
        assert saved["machines"] == self.model.instance.machines

    def import_jobs(self):
        page, instance = self.page, replace(self.some_instance(), machines=3)
        rows = (f"{job.name},{job.release},{job.due},{job.weight},2,1" for job in instance.jobs)
        table = "\n".join(["job,release,due,weight,p,machines", *rows]).encode()
        page.get_by_text("Upload", exact=True).click()
        file = {"name": "jobs.csv", "mimeType": "text/csv", "buffer": table}
        page.locator("input[type=file]").set_input_files(file)
        use = page.get_by_role("button", name=f"Use these {len(instance.jobs)} jobs on 1 machine")
        expect(use).to_be_visible()
        settle(page)
        machines = page.get_by_label("Machines", exact=True)
        expect(machines).to_have_value("")
        machines.fill("3")
        use.click()
        # What was said about the file is a change of its own.
        self.model.earlier.append(self.model.work)
        self.model.change(instance=instance)

    def drag(self, hurried=True):
        model, page = self.model, self.page
        number = self.chance.randrange(len(model.instance.jobs))
        rows = range(min(model.instance.machines, len(model.instance.jobs)) + 1)
        machine = self.chance.choice([row for row in rows if row != model.board[number]])
        name = model.instance.jobs[number].name
        board = page.locator(".drag-view", has=page.locator(".drag-job"))
        board.scroll_into_view_if_needed()
        row = board.locator(".ytick", has_text=f"Machine {machine}" if machine else f"{name} (")
        # A bar may lie under another, so it is the keys that take it off a machine.
        if model.board[number]:
            self.bar(f"Job {name},").focus()
            for _ in range(abs(machine - model.board[number])):
                page.keyboard.press("ArrowDown" if machine > model.board[number] else "ArrowUp")
            self.bar(f"Job {name},").blur()
        else:
            start, end = self.bar(f"Job {name},").bounding_box(), row.bounding_box()
            page.mouse.move(x := start["x"] + start["width"] / 2, start["y"] + start["height"] / 2)
            page.mouse.down()
            page.mouse.move(x, end["y"] + end["height"] / 2, steps=3)
            page.mouse.up()
        machines = (*model.board[:number], machine, *model.board[number + 1 :])
        model.change(boards=model.with_board(model.scope, machines))
        if hurried and self.chance.random() < 0.2:
            self.hurry_on()

    # The notebook

    def note(self):
        here, text = self.model.here, f"A *note* {self.chance.random()}"
        note_field(self.page).fill(text)
        self.model.notes[here.route, here.stage] = text
        if self.chance.random() < 0.5:
            self.hurry_on()

    def keep(self):
        if self.model.example is not None and self.chance.random() < 0.3:
            self.type()
        self.button("Keep this").click()
        self.model.keep()
        self.page.get_by_role("button", name="Done").click()

    def notebook(self):
        self.click_link("Lessons", "Notebook")
        self.model.go("notebook")

    def open_view(self):
        number = self.chance.randrange(len(self.model.views))
        route, stage, carried, step, board = self.model.views[number]
        # The cells above it may still be growing.
        self.page.get_by_role("link", name="Open in its lesson").nth(number).press("Enter")
        self.model.open(route, stage, carried, board)
        self.model.set_step(step)

    def delete(self):
        number = self.chance.randrange(len(self.model.views))
        self.page.locator(".cell.view").nth(number).get_by_text("Delete").press("Enter")
        if self.chance.random() < 0.5:
            self.button("Undo").click()
        else:
            del self.model.views[number]

    # The connection

    def lose_connection(self, restart=False):
        """What the reader does meanwhile must arrive, and a download must work afterwards."""
        here = self.model.here
        if here.stage != "puzzle" and self.model.example is not None:
            self.type()
        self.network.cut(kill=restart)
        state = self.page.get_by_test_id("stApp")
        expect(state).not_to_have_attribute("data-test-connection-state", "CONNECTED")
        if here.stage == "puzzle":
            self.drag(hurried=False)
        self.network.mend(restart)
        self.wait_for_the_network()
        self.page.wait_for_timeout(1000)
        self.page.locator("h1").click()
        self.check()
        if here.route == "solve":
            saved = json.loads(download(self.page, "Instance as JSON"))
            assert saved["machines"] == self.model.instance.machines

    def wait_for_the_network(self):
        state = self.page.get_by_test_id("stApp")
        expect(state).to_have_attribute("data-test-connection-state", "CONNECTED", timeout=90_000)

    def restart(self):
        self.lose_connection(restart=True)
