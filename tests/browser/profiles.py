"""Browsers that are lent again and again. Only one with a profile on disk keeps compiled scripts,
which saves seconds with every page."""

from contextlib import contextmanager

from benchmarks.server import QUIET_CHROMIUM

SCREEN = {"width": 1366, "height": 768}


class Profiles:
    def __init__(self, chromium, executable, new_folder):
        self.chromium, self.executable, self.new_folder = chromium, executable, new_folder
        self.idle = []

    def launch(self, folder):
        options = {"executable_path": self.executable, "args": QUIET_CHROMIUM, "viewport": SCREEN}
        return self.chromium.launch_persistent_context(folder, **options)

    @contextmanager
    def lent_page(self):
        """In a browser that nobody else uses, and that has kept nothing but its cache."""
        context = self.idle.pop() if self.idle else self.launch(self.new_folder())
        blank, origins = context.pages[0], set()

        def watch(page):
            page.on("framenavigated", lambda frame: origins.add("/".join(frame.url.split("/")[:3])))

        context.on("page", watch)
        try:
            yield context.new_page()
        finally:
            context.remove_listener("page", watch)
            context.set_offline(False)
            for page in context.pages[1:]:
                page.close()
            control = context.new_cdp_session(blank)
            for origin in (each for each in origins if each.startswith("http")):
                kept = {"origin": origin, "storageTypes": "local_storage,cookies"}
                control.send("Storage.clearDataForOrigin", kept)
            control.detach()
            self.idle.append(context)
