// The page in the browser. It holds the state (the link, the saved work, the actions not yet answered), sends
// one request at a time through its host, and shows each reply.
//
// A host gives `ask(request)`, a promise of the reply; `renderMaths(latex, isDisplayed)`, KaTeX's element;
// `vegaEmbed()`, a promise of that library; and `scroller()`, the element that scrolls.
import { showChart } from "./charts.js";
import { Controls } from "./controls.js";
import { fitFormulas, typeset } from "./maths.js";
import { patch } from "./patch.js";
import { SavedWork } from "./saved.js";
import { Slider } from "./slider.js";

const SLOW = 500; // ms without a reply, after which old results fade
const PATIENCE = 4000; // ms without a reply, after which the page says so
const WAITING = "calorifuge/waiting";

export class Page {
  queue = []; // the first is under way, and leaves only with its reply
  asides = []; // for data that is not a page. They give way to any action
  turn = null; // the request under way
  arrival = null; // on coming to another page: how far it was scrolled, and the link by which it was left
  fed = new WeakMap();

  constructor(root, host, firstReply) {
    Object.assign(this, { root, host, site: new URL(".", location.href).pathname });
    this.controls = new Controls(root, this);
    this.slider = new Slider(root, this);
    this.saved = new SavedWork(this.site, () => this.personal && this.redraw());
    this.libraries = { vegaEmbed: host.vegaEmbed, layouts: () => (this.layouts ??= this.askAside("layouts")) };
    this.listen();

    const { memo } = history.state ?? {};
    this.queue = this.waitingBeforeReload();
    if (Object.keys(memo ?? {}).length) this.redraw(); // the first reply was drawn without it
    this.show({ ...firstReply, memo: memo ?? firstReply.memo }, {});
    this.next();
  }

  listen() {
    addEventListener("popstate", () => {
      if (this.request().page !== this.shownLink.page) this.arrival = history.state?.left ?? {};
      this.startAfresh();
    });
    // A reply that moved the page under a pressed pointer would make it miss what it is clicking.
    this.root.addEventListener("pointerdown", ({ target }) => {
      this.isPressed = !target.closest("select, #slider");
    });
    for (const name of ["pointerup", "pointercancel", "blur", "keydown"]) {
      addEventListener(name, () => this.isPressed && setTimeout(() => this.next((this.isPressed = false))));
    }
    this.root.addEventListener("toggle", () => this.finish(), true);
    addEventListener("resize", () => fitFormulas(this.root));
    document.fonts.addEventListener("loadingdone", () => fitFormulas(this.root));
    addEventListener("pagehide", () => this.keepWaiting());
  }

  // `source` is the id of the control that the action comes from.
  act(action, source) {
    // A drag shows its result before the reply, and Back may follow at once: it needs its step of history now.
    const hasStep = source === "slider" && !this.queue.length;
    if (hasStep) history.pushState(history.state, "");
    this.queue.push({ action, source, hasStep });
    this.next();
  }

  redraw() {
    if (!this.queue.slice(1).some(({ action, address }) => !action && !address)) this.act();
  }

  goTo(address) {
    this.queue.push({ address });
    this.next();
  }

  isAwaited = (id) => Boolean(id) && this.queue.some(({ source }) => source === id);

  // The promise gives nothing if the data is no longer wanted by the time that it could be asked for.
  askAside(verb, isWanted = () => true) {
    return new Promise((resolve) => {
      this.asides.push({ action: { do: verb }, isWanted, resolve });
      queueMicrotask(() => this.next());
    });
  }

  // For a host whose last request may have been lost.
  askAgain() {
    this.turn = null;
    this.next();
  }

  async next() {
    this.setBusy(this.queue.length > 0);
    while (!this.turn && this.asides[0]?.isWanted() === false) this.asides.shift().resolve();
    const entry = this.queue[0] ?? this.asides[0];
    if (!entry || entry === this.turn?.entry || (this.isPressed && !entry.resolve)) return;
    if (entry.address) return this.arrive(entry.address);

    const turn = { entry };
    this.turn = turn;
    const request = { ...this.request(entry.action), ...entry.from };
    const late = setTimeout(() => this.turn === turn && !entry.resolve && this.setReachable(false), PATIENCE);
    const reply = await this.host.ask(request);
    clearTimeout(late);
    if (this.turn !== turn) return;
    this.turn = null;
    this.setReachable(true);
    if (entry.resolve) {
      this.asides.shift().resolve(reply.aside);
    } else {
      this.queue.shift();
      if (entry.from) this.saved.apply(reply.store ?? {});
      else this.show(reply, { isStep: entry.action && !entry.hasStep, hadSaved: Boolean(request.saved) });
      this.showOutcome(entry);
    }
    this.next();
  }

  request(action) {
    return {
      page: location.pathname.slice(this.site.length),
      query: location.search.slice(1),
      memo: history.state?.memo ?? {},
      locale: navigator.language,
      action,
      saved: this.personal ? this.saved.snapshot() : null,
      chance: Math.floor(Math.random() * 2 ** 32),
    };
  }

  arrive(address) {
    history.replaceState({ ...history.state, left: { top: this.host.scroller().scrollTop, address } }, "");
    history.pushState({}, "", address);
    this.arrival = {};
    this.startAfresh();
  }

  // The address has changed, so whatever was under way was for another page. Its answers are still saved.
  startAfresh() {
    if (this.personal) this.controls.leaveAll();
    const left = this.queue.filter(({ action }) => action && this.personal);
    this.queue = [...left.map((entry) => ({ from: this.shownLink, ...entry })), {}];
    this.controls.unsent.clear();
    this.slider.forget();
    this.askAgain();
  }

  // By a timer: a delayed CSS animation would have the browser paint the whole page twice at each edit.
  setBusy(busy) {
    if (busy === this.root.hasAttribute("data-busy")) return;
    this.root.toggleAttribute("data-busy", busy);
    this.root.removeAttribute("data-slow");
    clearTimeout(this.fading);
    if (busy) this.fading = setTimeout(() => this.root.setAttribute("data-slow", ""), SLOW);
  }

  setReachable(reachable) {
    this.root.toggleAttribute("data-unreachable", !reachable);
  }

  // `isStep`: if the link changes, Back undoes it.
  show(reply, { isStep, hadSaved }) {
    const address = location.pathname + (reply.query && `?${reply.query}`);
    const isNew = reply.query !== location.search.slice(1);
    if (isNew || JSON.stringify(reply.memo) !== JSON.stringify(history.state?.memo ?? {})) {
      history[isNew && isStep ? "pushState" : "replaceState"]({ memo: reply.memo }, "", address);
    }
    if (reply.store) this.saved.apply(reply.store);
    this.personal = reply.personal;
    this.shownLink = { page: location.pathname.slice(this.site.length), query: reply.query };
    if (reply.personal && !hadSaved) this.queue.unshift({});

    const focused = document.activeElement;
    const near = this.root.contains(focused) && focused.closest(".field, #side, #live, #body");
    this.isPatching = true;
    patch(this.root, reply.html);
    this.isPatching = false;
    document.title = reply.title;
    const side = this.root.querySelector("#side");
    const outer = document.documentElement;
    if (outer.lang !== this.root.firstChild.lang) outer.lang = this.root.firstChild.lang;
    outer.toggleAttribute("data-side", Boolean(side));
    if (!side) this.controls.openSide(false);
    this.controls.refresh(this.isAwaited);
    this.finish();
    this.slider.refresh(this.isAwaited);
    this.guide(reply, focused, near);
  }

  // Formulas and charts, but for those in a closed fold.
  finish() {
    typeset(this.root, this.host.renderMaths);
    for (const plot of this.root.querySelectorAll(".plot")) {
      if (this.fed.get(plot) === plot.dataset.feed || plot.closest("details:not([open])")) continue;
      this.feed(plot, JSON.parse(plot.dataset.feed));
      this.fed.set(plot, plot.dataset.feed);
    }
  }

  feed(plot, feed) {
    this.fed.delete(plot);
    showChart(plot, feed, this.libraries);
  }

  // Where the eye and the keyboard go on from.
  guide(reply, focused, near) {
    const refusal = this.root.querySelector("#side .refused");
    if (this.arrival) {
      const { top = 0, address } = this.arrival;
      const link = [...this.root.querySelectorAll("a")].find(({ href }) => href === address);
      this.arrival = null;
      this.host.scroller().scrollTo(0, top);
      (link ?? this.root.querySelector("h1"))?.focus({ preventScroll: true });
    } else if (reply.focus) {
      this.bringIntoView(document.getElementById(reply.focus));
    } else if (near && !focused.isConnected) {
      (near.isConnected ? near : this.root).querySelector("input, select, button")?.focus({ preventScroll: true });
    }
    if (refusal && refusal.textContent !== this.refused) {
      refusal.closest("details")?.setAttribute("open", "");
      (focused.closest("#side .field")?.querySelector(".refused") ?? refusal).scrollIntoView({ block: "nearest" });
    }
    this.refused = refusal?.textContent;
  }

  // A mark or a hint comes under its field, which may be at the foot of the window. Whoever has moved on is left alone.
  showOutcome({ action, source }) {
    const control = document.getElementById(source);
    if (!control?.closest(".task") || control.dataset.do !== action.do) return;
    const { top, bottom } = control.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) control.closest(".task").scrollIntoView({ block: "nearest" });
  }

  bringIntoView(element) {
    if (!element) return;
    if (element.tabIndex < 0) element.tabIndex = -1;
    element.focus({ preventScroll: true });
    const { top, bottom } = element.getBoundingClientRect();
    if (element.matches("h2, section") && (top < 60 || top > innerHeight / 2)) element.scrollIntoView({ block: "start" });
    else if (top < 60 || bottom > innerHeight) element.scrollIntoView({ block: "center" });
  }

  // Whoever waits for a server is tempted to reload. What they did meanwhile is then sent from the new page.
  keepWaiting() {
    this.controls.leaveAll();
    const actions = this.queue.filter(({ action }) => action);
    try {
      if (actions.length) sessionStorage.setItem(WAITING, JSON.stringify({ address: location.href, actions }));
    } catch {
      // Storage is full or forbidden.
    }
  }

  waitingBeforeReload() {
    try {
      const { address, actions } = JSON.parse(sessionStorage.getItem(WAITING));
      sessionStorage.removeItem(WAITING);
      return address === location.href ? [...actions] : [];
    } catch {
      return [];
    }
  }
}
