// Holds a student's work in this browser, for all its tabs. There is one entry for each variant:
//   work   the text that core/practice/saved.py wrote
//   at     when it was written
//   after  the `at` of the entry that it replaced. The first release did not write this
//   later  moves made on older work than this, which core/page/practice makes again on it

const RELEASED = "calorifuge/practice/";
const WHOLE = 3; // so many of the latest entries, and of those last opened, are sent with their answers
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

function read(key) {
  const { at, after, work, later } = attempt(() => JSON.parse(localStorage.getItem(key))) ?? {};
  if (typeof work !== "string" || !Number.isFinite(at)) return { at: null, work: "" };
  return { at, after, work, later: Array.isArray(later) ? later : undefined };
}

const releasedNames = () => namesUnder(RELEASED).filter((name) => read(RELEASED + name).after === undefined);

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
  #written = null; // the last one that it took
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

  // The latest first.
  #entries() {
    return namesUnder(this.#prefix)
      .map((name) => ({ ...read(this.#prefix + name), name }))
      .sort((first, second) => second.at - first.at);
  }

  #keep(change) {
    const key = this.#prefix + change.name;
    const old = read(key);
    this.#unkept.delete(change.name);
    if (old.at !== change.after && change.moves.length === 0) return;
    const entry = { at: Math.max(Date.now(), old.at + 1), after: old.at ?? 0, ...merged(old, change) };
    const text = JSON.stringify(entry);
    if (!entry.work && !entry.later) {
      remove(key);
    } else if (write(key, text)) {
      this.#hasRoom = true;
      this.#written = { key, text, at: entry.at, change };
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
    this.#written = null;
  }

  #follow({ key, newValue }) {
    if (key === null || (key === `${this.#prefix}cleared` && newValue)) this.#forget();
    else if (!key.startsWith(this.#prefix) || !NAME.test(key.slice(this.#prefix.length))) return;
    // Tabs hear of each other a moment late, so two can write at once. The one that was overwritten adds its moves.
    const mine = this.#written;
    if (mine?.key === key && localStorage.getItem(key) !== mine.text) {
      this.#written = null;
      if (read(key).after < mine.at) this.#keep({ ...mine.change, after: undefined });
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
