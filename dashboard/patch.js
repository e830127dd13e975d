// Makes a node's children like another's, touching only what differs: the browser then has less to lay out.
function patch(node, model) {
  const wanted = [...model.childNodes];
  while (node.childNodes.length > wanted.length) node.lastChild.remove();
  wanted.forEach((next, place) => {
    const old = node.childNodes[place];
    if (!old) return node.append(next);
    if (old.isEqualNode(next)) return;
    if (old.nodeName !== next.nodeName || !old.attributes) return old.replaceWith(next);
    for (const name of old.getAttributeNames()) if (!next.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of next.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    patch(old, next);
  });
}
