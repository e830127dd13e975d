// Typesets the formulas that are in view, and fits each to its box.
const SMALLEST = 0.75;
const MOST_KEPT = 1000;

const kept = new Map(); // most formulas come back, and a copy is quicker

export function typeset(root, render) {
  const fresh = [...root.querySelectorAll(".tex:not([data-set])")].filter((each) => !isFolded(each));
  for (const element of fresh) {
    const displayMode = element.classList.contains("display");
    const key = `${displayMode} ${element.textContent}`;
    if (!kept.has(key)) {
      if (kept.size > MOST_KEPT) kept.clear();
      kept.set(key, render(element.textContent, displayMode));
    }
    element.replaceChildren(kept.get(key).cloneNode(true));
    element.dataset.set = "";
  }
  if (fresh.length) requestAnimationFrame(() => fitFormulas(root));
}

const isFolded = (element) => element.closest("details:not([open]) > div");

// One that is too wide shrinks; past a point it scrolls, by keyboard too.
export function fitFormulas(root) {
  const all = [...root.querySelectorAll(".katex-display")];
  const doubtful = all.filter((box) => box.style.fontSize || box.scrollWidth > box.clientWidth);
  for (const box of doubtful) box.style.fontSize = "";
  const scales = doubtful.map((box) => (box.scrollWidth > box.clientWidth ? (0.98 * box.clientWidth) / box.scrollWidth : 1));
  doubtful.forEach((box, place) => {
    if (scales[place] < 1) box.style.fontSize = `${Math.max(SMALLEST, scales[place])}em`;
    if (scales[place] < SMALLEST) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  });
}
