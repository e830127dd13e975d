// Makes the page like new HTML, touching only what differs: the browser then has less to lay out, and the focus stays.

// The node that each one was last made like. What the browser has added since (typeset maths, a chart,
// an open fold) is no difference.
const models = new WeakMap();

const FILLED_IN_THE_BROWSER = ".plot, .tex, select";

// Options can be most of a page, and seldom change. Each list is known by a number, and parsed only when that is new.
const lists = [];
const withoutOptions = (html) =>
  html.replace(/<select ([^>]*)>(.*?)<\/select>/gs, (_, attributes, options) => {
    if (!lists.includes(options)) lists.push(options);
    return `<select ${attributes} data-list="${lists.indexOf(options)}"></select>`;
  });

export function patch(node, html) {
  for (let outer = node; outer; outer = outer.parentNode) models.get(outer)?.setAttribute("data-patched", "");
  patchChildren(node, parsed(withoutOptions(html)));
}

function parsed(html) {
  return Object.assign(document.createElement("template"), { innerHTML: html }).content;
}

function patchChildren(node, model) {
  const spare = new Map();
  for (const child of node.childNodes) {
    const key = keyOf(models.get(child) ?? child);
    if (!spare.get(key)?.push(child)) spare.set(key, [child]);
  }
  const pairs = [...model.childNodes].map((next) => [spare.get(keyOf(next))?.shift(), next]);
  // Removed first, so that those which stay need not move: a node that moves loses the focus.
  for (const left of spare.values()) for (const child of left) child.remove();
  let place = node.firstChild;
  for (const [old, next] of pairs) {
    if (old) update(old, next);
    if (old && old === place) place = place.nextSibling;
    else node.insertBefore(old ?? copyOf(next), place);
  }
}

// A formula that has changed is another one, and is typeset afresh.
function keyOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  const kind = node.getAttribute("class") ?? "";
  return `${node.nodeName}#${node.id}.${kind}${node.classList.contains("tex") ? node.textContent : ""}`;
}

function copyOf(model) {
  const node = document.importNode(model);
  models.set(node, model);
  for (const child of model.childNodes) node.append(copyOf(child));
  if (node.nodeName === "SELECT") node.innerHTML = lists[node.dataset.list];
  return node;
}

function update(node, next) {
  const last = models.get(node);
  if (last?.isEqualNode(next)) return;
  models.set(node, next);
  if (node.nodeType !== Node.ELEMENT_NODE) {
    node.data = next.data;
    return;
  }
  for (const name of last?.getAttributeNames() ?? []) {
    if (!next.hasAttribute(name) && name !== "open") node.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (last?.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  if (next.dataset.list !== last?.dataset.list) patchChildren(node, parsed(lists[next.dataset.list]));
  if (!next.matches(FILLED_IN_THE_BROWSER)) patchChildren(node, next);
}
