// Turns what the visitor does into actions, and keeps what they are typing out of a reply's way.
const TYPING_PAUSE = 120; // ms, in a field that acts as one types

const isText = (element) => element.matches('input:not([type="radio"], [type="checkbox"], [type="range"])');
const actionOf = (element, verb = element.dataset.do) => ({ do: verb, name: element.dataset.name ?? "", value: element.value });

export class Controls {
  unsent = new Set(); // fields whose text has changed since their last action

  constructor(root, page) {
    Object.assign(this, { root, page });
    const on = (name, handle) => root.addEventListener(name, (event) => handle(event.target, event));

    on("click", (target, event) => {
      const pressed = target.closest("button[data-do], button[data-drawer], a[href]");
      // By its second click, a double click is on another button: "Formula" has become "Worked step", which costs the point.
      if (event.detail > 1 && pressed?.matches("button")) return;
      if (pressed) this.leaveAll(); // a tap on a phone leaves the focus where it was
      if (pressed?.matches("a")) this.follow(pressed, event);
      else if (pressed?.matches("[data-drawer]")) this.openSide(pressed.id === "open-side");
      else if (pressed) page.act(actionOf(pressed), pressed.id);
      else if (!target.closest("#side")) this.openSide(false);
    });
    on("change", (target) => target.dataset.do && !isText(target) && this.send(target));
    on("input", (target) => {
      if (!target.dataset.do || !isText(target)) return;
      this.unsent.add(target);
      clearTimeout(this.pause);
      if (target.hasAttribute("data-live")) this.pause = setTimeout(() => this.send(target), TYPING_PAUSE);
    });
    on("keydown", (target, event) => {
      if (event.key === "Enter" && event.repeat) return event.preventDefault(); // nor may a held key press it
      if (event.key === "Enter" && !event.isComposing && target.dataset.do && isText(target)) this.send(target);
      if (event.key === "Escape") this.openSide(false);
      // The list beside a field is no stop of Tab's: the down arrow leads to it.
      if (event.key === "ArrowDown" && target.matches(".combo input")) target.nextElementSibling.focus();
    });
    on("focusin", (target) => target.hasAttribute("data-select-all") && target.select());
    on("focusout", (target) => {
      // A field that a reply removes is left too, but its text was for another page.
      if (this.unsent.has(target) && !page.isPatching) this.send(target, target.dataset.leave);
    });
  }

  send(field, verb) {
    clearTimeout(this.pause);
    this.unsent.delete(field);
    this.page.act(actionOf(field, verb), field.id || field.name);
  }

  leaveAll() {
    for (const field of this.unsent) if (field.isConnected) this.send(field, field.dataset.leave);
  }

  follow(link, event) {
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const address = link.getAttribute("href");
    if (address.startsWith("#")) this.page.bringIntoView(document.getElementById(address.slice(1)));
    else if (link.hasAttribute("data-page")) this.page.goTo(link.href);
    else return;
    event.preventDefault();
  }

  openSide(open) {
    if (open === this.root.hasAttribute("data-drawer-open")) return;
    this.root.toggleAttribute("data-drawer-open", open);
    this.root.querySelector(open ? "#side" : "#open-side")?.focus();
  }

  // Each control shows what the reply gives it, unless the visitor has changed it since.
  refresh(isAwaited) {
    for (const field of this.root.querySelectorAll("input[data-do], select[data-do]")) {
      if (this.unsent.has(field) || isAwaited(field.id) || isAwaited(field.name)) continue;
      if (field.matches("select")) {
        const chosen = field.querySelector("[selected]");
        if (chosen && !chosen.selected) chosen.selected = true;
      } else if (!isText(field)) field.checked = field.defaultChecked;
      else if (field.value !== field.defaultValue) field.value = field.defaultValue;
    }
  }
}
