// Shows a feed (core/render/charts/feed.py) in an element. A Vega view is built once for a layout, and then only fed.

const charts = new WeakMap();

export function showChart(element, feed, libraries) {
  if (!charts.has(element)) charts.set(element, new Chart(element, libraries));
  return charts.get(element).show(feed);
}

class Chart {
  constructor(element, libraries) {
    Object.assign(this, { element, libraries, turn: Promise.resolve() });
    this.isLive = Boolean(element.closest(".live"));
    // Out of the flow, so that the element's size never depends on the picture's.
    element.style.position = "relative";
    this.picture = styled("position: absolute; inset: 0; line-height: 0");
    this.tip = styled(`position: absolute; z-index: 1; width: max-content; max-width: 80%; padding: 0.2rem 0.5rem;
      font-size: 0.85rem; white-space: pre-line; pointer-events: none; border: 1px solid; border-radius: 0.3rem;
      background: var(--paper, var(--st-background-color))`);
    this.tip.className = "plot-tip";
    this.box = { width: element.clientWidth, height: element.clientHeight };
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      const isNew = contentRect.width !== this.box.width || (this.isLive && contentRect.height !== this.box.height);
      this.box = contentRect;
      if (!element.isConnected) this.end();
      else if (isNew) requestAnimationFrame(() => this.show(this.feed));
    });
    this.observer.observe(element);
  }

  show(feed) {
    this.feed = feed;
    this.tip.hidden = true;
    if (this.picture.parentNode !== this.element) this.element.replaceChildren(this.picture, this.tip);
    const { padding, height } = this.isLive ? feed.small : this.size();
    // At once, so that the page does not move when Vega has loaded.
    this.element.style.minHeight = `${padding.top + height + padding.bottom}px`;
    this.turn = this.turn.then(() => this.draw()).catch(reportError);
    return this.turn;
  }

  size() {
    const { small, large } = this.feed;
    return large.least[0] <= this.box.width && large.least[1] <= this.box.height ? large : small;
  }

  async draw() {
    if (!this.box.width) return; // in a closed fold
    while (this.layout !== this.feed.layout) await this.build(this.feed.layout);
    const values = { ...this.feed, ...this.size() };
    const { view, box } = this;
    const { top, right, bottom, left } = values.padding;
    for (const { name, value } of this.parameters) view.signal(name, values[name] ?? value);
    const height = this.isLive ? box.height - top - bottom : values.height;
    const frame = [top, right, bottom, left, box.width, height].join();
    if (frame !== this.frame) view.padding(values.padding).width(box.width - left - right).height(height);
    this.frame = frame;
    await view.runAsync();
    for (const text of this.picture.querySelectorAll("text, text > tspan")) setScripts(text);
  }

  async build(layout) {
    const [embed, layouts] = await Promise.all([this.libraries.vegaEmbed(), this.libraries.layouts()]);
    const tooltip = (_handler, event, _item, words) => this.point(event, words);
    const options = { renderer: "svg", actions: false, defaultStyle: false, hover: false, tooltip };
    this.view?.finalize();
    const { view } = await embed(this.picture, layouts[layout], options);
    for (const name of ["role", "aria-roledescription", "aria-label"]) this.picture.removeAttribute(name); // in English
    Object.assign(this, { view, layout, parameters: layouts[layout].params, frame: "" });
  }

  point(event, words) {
    const { tip, element } = this;
    tip.hidden = !words;
    if (!words) return;
    const { clientX, clientY } = event;
    tip.textContent = words;
    const { left, top, width } = element.getBoundingClientRect();
    tip.style.left = `${Math.max(0, Math.min(clientX - left - tip.offsetWidth / 2, width - tip.offsetWidth))}px`;
    tip.style.top = `${clientY - top - tip.offsetHeight - 12}px`;
  }

  end() {
    this.observer.disconnect();
    charts.delete(this.element);
    this.turn.then(() => this.view?.finalize());
  }
}

// Vega has only plain text, in which `_{f}` stands for a subscript and `^{n}` for an exponent.
function setScripts(text) {
  if (text.childElementCount || !text.textContent.includes("{")) return;
  const run = (words, dy, size) => {
    const span = document.createElementNS(text.namespaceURI, "tspan");
    span.setAttribute("dy", dy);
    span.setAttribute("font-size", size);
    span.textContent = words;
    return span;
  };
  const parts = text.textContent.split(/([_^]\{[^{}]*\})/).flatMap((part, place) => {
    const shift = part[0] === "_" ? 3 : -4;
    return place % 2 ? [run(part.slice(2, -1), shift, "80%"), run("\u200b", -shift, "100%")] : part;
  });
  text.replaceChildren(...parts);
}

function styled(css) {
  const part = document.createElement("div");
  part.style.cssText = css;
  return part;
}
