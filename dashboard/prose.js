// Typesets and shows what prose.py sends, before it is painted, and fits every formula to its box.
if (!window.calorifugeProse) {
  window.calorifugeProse = true;
  const SMALLEST_FORMULA = 0.75;
  const MOST_KEPT = 1000;

  // A formula that is too wide shrinks to fit; past a point it scrolls, by keyboard too.
  const fit = (box) => {
    const scale = Number(box.dataset.scale || 1);
    if (scale === 1 && box.scrollWidth <= box.clientWidth) return;
    box.style.fontSize = "";
    const needed = box.scrollWidth > box.clientWidth ? (0.98 * box.clientWidth) / box.scrollWidth : 1;
    box.dataset.scale = Math.max(SMALLEST_FORMULA, needed);
    box.style.fontSize = `${box.dataset.scale}em`;
    if (needed < SMALLEST_FORMULA) box.tabIndex = 0;
  };
  const fitAll = () => document.querySelectorAll(".katex-display").forEach(fit);

  // Streamlit has KaTeX as rehype-katex, which reads and writes hast: HTML as plain objects.
  const NAMESPACES = { math: "http://www.w3.org/1998/Math/MathML", svg: "http://www.w3.org/2000/svg" };
  const ATTRIBUTES = { className: "class", ariaHidden: "aria-hidden", strokeWidth: "stroke-width" };
  const fromHast = ({ type, value, tagName, properties, children }, outer) => {
    if (type === "text") return value;
    const namespace = NAMESPACES[tagName] ?? outer;
    const element = namespace ? document.createElementNS(namespace, tagName) : document.createElement(tagName);
    for (const [name, given] of Object.entries(properties)) {
      element.setAttribute(ATTRIBUTES[name] ?? name, Array.isArray(given) ? given.join(" ") : given);
    }
    element.append(...children.map((child) => fromHast(child, namespace)));
    return element;
  };

  const typesetter = (transform) => {
    const kept = new Map(); // most formulas outlast an edit, and a copy is quicker
    return (source) => {
      const kind = source.classList.contains("display") ? "math-display" : "math-inline";
      const key = `${kind} ${source.textContent}`;
      if (!kept.has(key)) {
        if (kept.size > MOST_KEPT) kept.clear();
        const children = [{ type: "text", value: source.textContent }];
        const tree = { type: "root", children: [{ type: "element", tagName: "span", properties: { className: [kind] }, children }] };
        transform(tree, { message: console.warn });
        kept.set(key, fromHast(tree.children[0]));
      }
      source.replaceWith(kept.get(key).cloneNode(true));
    };
  };

  // Streamlit replaces the whole of an element that changes, and the browser would lay all of it out again.
  // So prose arrives hidden, and is shown in a box of ours beside it, where only what differs is touched.
  const start = (typeset) => {
    const showNew = () => {
      const arrivals = document.querySelectorAll(".prose-source:not(:empty)");
      for (const source of arrivals) {
        const element = source.closest(".stHtml");
        if (!element.nextElementSibling?.matches(".prose-shown")) {
          element.after(Object.assign(document.createElement("div"), { className: "prose prose-shown" }));
        }
        source.querySelectorAll(".tex").forEach(typeset);
        patch(element.nextElementSibling, source);
        source.replaceChildren();
      }
      for (const shown of document.querySelectorAll(".prose-shown")) {
        if (!shown.parentElement.querySelector(".prose-source")) shown.remove(); // another element took its place
      }
      if (arrivals.length) requestAnimationFrame(fitAll);
    };
    new MutationObserver(showNew).observe(document.body, { childList: true, subtree: true });
    showNew();
  };

  const file = document.currentScript.dataset.katex;
  if (file) {
    import(new URL(`static/js/${file}`, document.baseURI))
      .then(({ default: rehypeKatex }) => start(typesetter(rehypeKatex())))
      .catch(() => start(() => {})); // LaTeX is better than no solution
  }
  document.addEventListener("pagesettled", fitAll);
}
