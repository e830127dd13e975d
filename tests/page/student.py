"""A page whose browser keeps practice work, by the rule of saved.js. tests/browser checks the script itself."""

from tests.page.driver import Page


class Student(Page):
    """Pages that are given the same `storage` are tabs of one browser."""

    def __init__(self, address="", storage=None, **settings):
        self.storage = {} if storage is None else storage
        self.sent = None
        super().__init__(address, **settings)

    def saved(self):
        return self.sent or {"entries": list(reversed(self.storage.values()))}

    def stall(self):
        """Its next request carries the work as it is now, whatever other tabs do meanwhile."""
        self.sent = self.saved()
        return self

    def store(self, store):
        self.sent = None
        if store.get("clear"):
            self.storage.clear()
        if change := store.get("change"):
            old = self.storage.pop(change["name"], {"at": None, "work": ""})
            new = {"work": change["work"]}
            if old["at"] != change["after"]:
                new = {"work": old["work"], "later": old.get("later", []) + change["moves"]}
            self.storage[change["name"]] = new | {"name": change["name"], "at": (old["at"] or 0) + 1}

    def leave(self, name, text):
        """Type in a field, then leave it without Enter."""
        return self.act(self.box(name)["data-leave"], self.box(name)["data-name"], text)

    def choose(self, name, key):
        return self.use(self.field(name).find("input", value=key)).click("Check", name)
