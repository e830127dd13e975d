// Carries the page's requests and replies through Streamlit's rerun. The page itself is in core/page/assets.
let host;

// Streamlit calls this after each run that changes the data.
export default function ({ data: [data], parentElement, setStateValue }) {
  host ??= new Host(data);
  if (!parentElement.contains(host.root)) parentElement.append(host.root);
  host.send = (request) => setStateValue("request", request);
  host.started.then(() => host.receive(data));
}

class Host {
  root = Object.assign(document.createElement("div"), { className: "calorifuge" });

  constructor(data) {
    this.visit = data.visit;
    this.reply = data.reply;
    this.started = this.start(data.files, data.reply);
  }

  async start(files, firstReply) {
    const at = (path) => new URL(path, document.baseURI).href;
    const style = Object.assign(document.createElement("link"), { rel: "stylesheet", href: at(`${files.page}/page.css`) });
    const styled = new Promise((resolve) => document.head.appendChild(style).addEventListener("load", resolve));
    const [{ Page }, katex] = await Promise.all([import(at(`${files.page}/page.js`)), import(at(files.katex)), styled]);
    this.renderMaths = mathsRenderer(katex.default());
    this.vegaEmbed = () => persistently(async () => (await (await import(at(files.vega))).t()).embed);
    this.page = new Page(this.root, this, firstReply);
    this.watchConnection();
  }

  scroller = () => document.querySelector(".stMain");

  ask(request) {
    this.serial = Math.random();
    this.send({ ...request, visit: this.visit, serial: this.serial });
    return new Promise((resolve) => {
      this.resolve = resolve;
    });
  }

  receive({ visit, serial, edits, reply }) {
    const { resolve } = this;
    const isStep = edits > (this.edits ?? 0);
    this.edits = edits;
    if (visit !== this.visit) {
      this.visit = visit; // the server has forgotten us, and drew this from an old address
      this.resume();
    } else if (serial === (this.serial ?? null) && reply !== this.reply) {
      this.reply = reply;
      this.resolve = null;
      // With no request waiting, it is one of Streamlit's own widgets that has changed the link.
      if (resolve) resolve(reply);
      else if (reply.html) this.page.show(reply, { isStep, hadSaved: true });
    }
  }

  resume() {
    this.page.redraw();
    this.page.askAgain();
  }

  // The page says in its own language that the server is gone. Streamlit's dialog would stop all typing.
  watchConnection() {
    const app = document.querySelector("[data-test-connection-state]");
    const dialogs = new MutationObserver(() => document.querySelector('[role="dialog"] [aria-label="Close"]')?.click());
    const note = () => {
      const isConnected = app.dataset.testConnectionState === "CONNECTED";
      this.page.setReachable(isConnected);
      if (!isConnected) return dialogs.observe(document.body, { childList: true, subtree: true });
      dialogs.disconnect();
      this.resume();
    };
    if (app) new MutationObserver(note).observe(app, { attributeFilter: ["data-test-connection-state"] });
  }
}

// For a download that the server's absence may interrupt.
const persistently = (load) => load().catch(() => new Promise((resume) => setTimeout(resume, 2000)).then(() => persistently(load)));

// Streamlit has KaTeX as rehype-katex, which reads and writes hast: HTML as plain objects.
const mathsRenderer = (transform) => (value, isDisplayed) => {
  const properties = { className: [isDisplayed ? "math-display" : "math-inline"] };
  const tree = { type: "root", children: [{ type: "element", tagName: "span", properties, children: [{ type: "text", value }] }] };
  transform(tree, { message: console.warn });
  return fromHast(tree.children[0]);
};

const NAMESPACES = { math: "http://www.w3.org/1998/Math/MathML", svg: "http://www.w3.org/2000/svg" };
const ATTRIBUTES = { className: "class", ariaHidden: "aria-hidden", strokeWidth: "stroke-width" };

function fromHast({ type, value, tagName, properties, children }, outer) {
  if (type === "text") return value;
  const namespace = NAMESPACES[tagName] ?? outer;
  const element = namespace ? document.createElementNS(namespace, tagName) : document.createElement(tagName);
  for (const [name, given] of Object.entries(properties)) {
    element.setAttribute(ATTRIBUTES[name] ?? name, Array.isArray(given) ? given.join(" ") : given);
  }
  element.append(...children.map((child) => fromHast(child, namespace)));
  return element;
}
