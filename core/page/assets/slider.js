// Shows the frames that the core computed, one for each position of the slider. It computes no value.
import { patch } from "./patch.js";

const KEY_PAUSE = 180; // ms without a key, after which the value is sent
const PARTS = ["drawing", "title", "answers", "doubt", "refusal"];

export class Slider {
  frames = null; // those of every position, once they have come
  wanted = null; // the value that the visitor has moved to, until the page is drawn for it
  drawn = new Map();

  constructor(root, page) {
    Object.assign(this, { root, page });
    const on = (name, selector, handle) => root.addEventListener(name, ({ target }) => target.closest(selector) && handle());
    on("input", "#slider", () => {
      this.wanted = this.stops.values[this.input.value];
      this.askForFrames();
      this.show();
      this.releaseAfter(KEY_PAUSE);
    });
    on("pointerdown", "#slider", () => this.hold());
    on("focusout", "#slider", () => this.releaseAfter(0));
    on("focusout", "#side", () => setTimeout(() => this.askUnlessTyping()));
    for (const name of ["pointermove", "pointerdown", "focusin"]) on(name, "#live", () => this.askForFrames());
  }

  // After each reply.
  refresh(isAwaited) {
    const name = this.input?.name;
    this.panel = this.root.querySelector("#live");
    this.input = this.panel?.querySelector("#slider");
    if (!this.panel) return this.forget();
    this.stops = JSON.parse(this.panel.dataset.stops);
    this.drawn.clear();
    if (this.frames?.token !== this.panel.dataset.token) this.frames = null;
    const place = this.input.name === name ? this.stops.values.indexOf(this.wanted) : -1;
    if (place < 0 || !(this.held || this.timer || isAwaited("slider"))) this.wanted = null;
    this.input.value = this.wanted === null ? this.input.defaultValue : place;
    this.paintTrack();
    this.show(this.wanted === null);
    this.askUnlessTyping();
  }

  forget() {
    clearTimeout(this.timer);
    this.wanted = this.timer = null;
  }

  hold() {
    this.held = true;
    const over = new AbortController();
    const release = () => {
      over.abort();
      this.held = false;
      this.release();
    };
    for (const name of ["pointerup", "pointercancel", "blur"]) addEventListener(name, release, { signal: over.signal });
  }

  releaseAfter(pause) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.release(), pause);
  }

  // A refused value is shown, not kept.
  release() {
    clearTimeout(this.timer);
    this.timer = null;
    if (this.held || this.wanted === null || !this.stops.accepted[this.input.value]) return;
    const isMoved = this.input.value !== this.input.defaultValue || this.page.isAwaited("slider");
    if (isMoved) this.page.act({ do: "drag", name: this.input.name, value: this.wanted }, "slider");
  }

  // Someone who is typing values would only be slowed down by frames that the next Enter outdates.
  askUnlessTyping() {
    if (!document.activeElement?.matches("#side input")) this.askForFrames();
  }

  async askForFrames() {
    const token = this.panel?.dataset.token;
    if (!token || this.frames || this.asked === token) return;
    this.asked = token;
    const sent = await this.page.askAside("frames", () => token === this.panel?.dataset.token);
    if (this.asked === token) this.asked = null;
    if (!sent || sent.token !== this.panel?.dataset.token) return;
    this.frames = { token: sent.token, at: unshelved(sent) };
    this.paintTrack();
    this.show(this.wanted === null);
  }

  paintTrack() {
    const last = this.stops.values.length - 1 || 1;
    const stretches = this.stops.accepted.map((accepted, place) => {
      const tone = !accepted ? "refused" : this.frames?.at[place].doubt ? "doubtful" : "sound";
      return `var(--${tone}) 0 ${(100 * (place + 0.5)) / last}%`;
    });
    this.input.style.setProperty("--track", `linear-gradient(to right, ${stretches})`);
    this.panel.toggleAttribute("data-ready", Boolean(this.frames));
  }

  // `asDrawn`: the reply's own position is on screen already.
  show(asDrawn = false) {
    const { panel, input } = this;
    const part = (name) => panel.querySelector(`.live-${name}`);
    const isAhead = input.value !== input.defaultValue;
    const frame = asDrawn ? null : this.frames?.at[input.value];
    // At a refused position the drawing and the answers are hidden, not emptied, so that nothing moves.
    for (const name of PARTS.filter((each) => frame && each in frame && this.drawn.get(each) !== frame[each])) {
      this.drawn.set(name, frame[name]);
      patch(part(name), frame[name]);
    }
    if (frame?.chart) this.page.feed(panel.querySelector(".plot"), frame.chart);
    const label = this.stops.labels[input.value];
    const note = isAhead && !frame ? "" : part("refusal").textContent + part("doubt").textContent;
    if (part("value").textContent !== label) patch(part("value"), new Option(label).innerHTML);
    input.setAttribute("aria-valuetext", `${label} ${note}`.trim());
    panel.toggleAttribute("data-ahead", isAhead);
    panel.toggleAttribute("data-waiting", isAhead && !frame);
    panel.toggleAttribute("data-refused", Boolean(frame?.refusal));
    panel.toggleAttribute("data-doubtful", Boolean(note) && !frame?.refusal);
  }
}

// See `every_frame`. What frames share is one object, which a chart need not draw again.
function unshelved({ frames, shelf }) {
  const whole = [];
  for (const item of shelf) {
    const hasPlaces = item?.constructor === Object;
    whole.push(hasPlaces ? Object.fromEntries(Object.entries(item).map(([key, place]) => [key, whole[place]])) : item);
  }
  return frames.map((place) => whole[place]);
}
