// Holds a student's work in this browser, for all its tabs. There is one entry for each variant:
//   work   the text that core/practice/saved.py wrote
//   at     when it was written, with a random fraction of a millisecond: no two versions have the same
//   holds  the ids of the last changes that went into it. The first release did not write this
//   later  moves made on older work than this, which core/page/practice makes again on it

const RELEASED = "calorifuge/practice/";
const WHOLE = 3; // so many of the latest entries, and of those last opened, are sent with their answers
const MOST_HELD = 20;
const UNSURE = 10_000; // ms after a change, during which another tab may overwrite it without having seen it
const NAME = /^[^/]+\/\d+$/;

// Storage may be forbidden or full.
const attempt = (action, otherwise) => {
  try {
    return action();
  } catch {
    return otherwise;
  }
};
const write = (key, text) => attempt(() => !localStorage.setItem(key, text), false);
const remove = (key) => attempt(() => localStorage.removeItem(key));

const namesUnder = (prefix) =>
  attempt(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length))
    .filter((name) => NAME.test(name));

const listOrNothing = (value) => (Array.isArray(value) ? value : undefined);

function read(key) {
  const { at, holds, work, later } = attempt(() => JSON.parse(localStorage.getItem(key))) ?? {};
  if (typeof work !== "string" || !Number.isFinite(at)) return { at: null, work: "" };
  return { at, work, holds: listOrNothing(holds), later: listOrNothing(later) };
}

const releasedNames = () => namesUnder(RELEASED).filter((name) => !read(RELEASED + name).holds);

// New work replaces only the work that it was made from. Otherwise its moves join what another tab wrote.
function merged(entry, change) {
  if (entry.at === change.after) return { work: change.work };
  return { work: entry.work, later: [...(entry.later ?? []), ...change.moves] };
}

// The score needs only the counts. The first release did not write them all.
function abridged(entry) {
  const work = attempt(() => JSON.parse(entry.work));
  if (work?.tried === undefined) return entry;
  return { name: entry.name, at: entry.at, work: JSON.stringify({ ...work, answers: undefined }), abridged: true };
}

export class SavedWork {
  #prefix;
  #onChange;
  #unkept = new Map(); // by name, the changes that storage has refused
  #written = []; // the last ones that it took
  #opened = [];
  #hasRoom;

  constructor(site, onChange) {
    const path = site.split("/").filter(Boolean).join("/");
    this.#prefix = path ? `calorifuge@${path}:practice/` : RELEASED;
    this.#onChange = onChange;
    this.#hasRoom = write(`${this.#prefix}room`, " ".repeat(500));
    remove(`${this.#prefix}room`);
    if (path) this.#adoptReleased();
    addEventListener("storage", (event) => this.#follow(event));
    addEventListener("pageshow", (event) => event.persisted && onChange());
  }

  snapshot() {
    for (const change of [...this.#unkept.values()]) this.#keep(change);
    const unkept = [...this.#unkept.values()].reverse().map((change) => {
      const entry = read(this.#prefix + change.name);
      return { name: change.name, at: entry.at, ...merged(entry, change) };
    });
    const kept = this.#entries().filter(({ name }) => !this.#unkept.has(name));
    const entries = [...unkept, ...kept]
      .filter((entry) => entry.work || entry.later)
      .map((entry, place) => (place < WHOLE || this.#opened.includes(entry.name) ? entry : abridged(entry)));
    return { entries, kept: this.#isKeeping };
  }

  // `again`: the variant that is `open` was sent without its answers.
  apply({ clear, change, open, again }) {
    const wasKeeping = this.#isKeeping;
    const isStale = change && read(this.#prefix + change.name).at !== change.after;
    if (open) this.#opened = [...new Set([open, ...this.#opened])].slice(0, WHOLE);
    if (clear) this.#clear();
    if (change) {
      this.#keep({ ...change, moves: [...(this.#unkept.get(change.name)?.moves ?? []), ...change.moves] });
      for (const { name } of this.#entries().slice(change.most)) remove(this.#prefix + name);
    }
    if (again || isStale || this.#isKeeping !== wasKeeping) this.#onChange();
  }

  get #isKeeping() {
    return this.#hasRoom && this.#unkept.size === 0;
  }

  get #recent() {
    return this.#written.filter(({ when }) => Date.now() - when < UNSURE).slice(-MOST_HELD / 4);
  }

  // The latest first.
  #entries() {
    return namesUnder(this.#prefix)
      .map((name) => ({ ...read(this.#prefix + name), name, holds: undefined }))
      .sort((first, second) => second.at - first.at);
  }

  #keep(change) {
    const key = this.#prefix + change.name;
    const old = read(key);
    this.#unkept.delete(change.name);
    if (old.at !== change.after && change.moves.length === 0) return;
    const at = Math.max(Date.now(), Math.floor(old.at) + 1) + Math.random();
    const id = change.id ?? Math.random().toString(36).slice(2, 10);
    const entry = { at, holds: [...(old.holds ?? []), id].slice(-MOST_HELD), ...merged(old, change) };
    if (!entry.work && !entry.later) {
      remove(key);
      this.#written = [];
    } else if (write(key, JSON.stringify(entry))) {
      this.#hasRoom = true;
      if (!change.id) this.#written = [...this.#recent, { ...change, id, when: Date.now() }];
    } else {
      this.#unkept.set(change.name, change);
    }
  }

  #clear() {
    this.#forget();
    for (const name of namesUnder(this.#prefix)) remove(this.#prefix + name);
    // This tells the other tabs, which may hold answers that storage refused.
    this.#hasRoom = write(`${this.#prefix}cleared`, "1");
    remove(`${this.#prefix}cleared`);
    if (this.#prefix === RELEASED || write(`${this.#prefix}adopted`, "1")) return;
    for (const name of releasedNames()) remove(RELEASED + name); // or they would be copied again
  }

  #forget() {
    this.#unkept.clear();
    this.#written = [];
  }

  #follow({ key, newValue }) {
    if (key === null || (key === `${this.#prefix}cleared` && newValue)) this.#forget();
    else if (!key.startsWith(this.#prefix) || !NAME.test(key.slice(this.#prefix.length))) return;
    if (!newValue) this.#written = this.#written.filter(({ name }) => this.#prefix + name !== key);
    // Tabs hear of each other a moment late, so two can write at once. One that was overwritten adds its moves again.
    for (const change of this.#recent) {
      const { holds } = read(this.#prefix + change.name);
      if (holds && !holds.includes(change.id)) this.#keep({ ...change, after: undefined });
    }
    this.#onChange();
  }

  // The first release used the same keys at every path. They are copied, since they may be another site's too.
  #adoptReleased() {
    if (attempt(() => localStorage.getItem(`${this.#prefix}adopted`))) return;
    for (const name of releasedNames()) {
      const { at, work } = read(RELEASED + name);
      const key = this.#prefix + name;
      if (!work || read(key).at !== null) continue;
      if (!write(key, JSON.stringify({ at, work }))) this.#unkept.set(name, { name, after: null, work, moves: [] });
    }
    if (this.#unkept.size === 0) write(`${this.#prefix}adopted`, "1");
  }
}
