// The little that Streamlit and CSS cannot do. Nothing here reads or changes a value.
if (!window.calorifugeReady) {
  window.calorifugeReady = true;

  // In Practice, Enter checks an answer. Streamlit reports Enter and leaving a field alike,
  // and a form would lose the text left in it.
  document.addEventListener("keyup", (event) => {
    if (event.key === "Enter" && event.target.matches('[class*="st-key-practice-"] input:not([type="radio"])')) {
      event.target.closest('[class*="st-key-field-"]').querySelector('[class*="-check"] button').click();
    }
  });

  // Streamlit changes page on Back and Forward, so a link that imitates them loads nothing again.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a.page-link");
    if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    history.pushState({}, "", link.href);
    window.dispatchEvent(new PopStateEvent("popstate"));
    document.querySelector('[data-testid="stMain"]').scrollTo(0, 0);
  }, true);

  // "Next" and "Previous" are at the foot of a question, and open the other at its heading.
  const PATIENCE_MS = 15000;
  document.addEventListener("click", (event) => {
    if (!event.target.closest(".st-key-turn button")) return;
    const heading = () => [...document.querySelectorAll('[data-testid="stMain"] h2')].pop();
    const before = heading()?.textContent;
    const look = () => {
      const now = heading(), turned = now && now.textContent !== before;
      if (turned) now.scrollIntoView({ block: "start" });
      if (turned && document.querySelector('[data-test-script-state="notRunning"]')) {
        now.tabIndex = -1;
        now.focus({ preventScroll: true });
      } else if (performance.now() - event.timeStamp < PATIENCE_MS) requestAnimationFrame(look);
    };
    look();
  });

  // "Show the answer" disappears once pressed, so the keyboard goes on from its question's heading.
  document.addEventListener("click", (event) => {
    const button = event.target.closest('[class*="st-key-show-answer-"] button');
    if (!button) return;
    const isAbove = (each) => each.compareDocumentPosition(button) & Node.DOCUMENT_POSITION_FOLLOWING;
    const heading = [...document.querySelectorAll('[data-testid="stMain"] h2')].findLast(isAbove);
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
  });

  // For the style sheet, which fades what a run has yet to redraw only if that takes a while.
  const SLOW_RUN_MS = 500;
  let slowRun;
  const app = document.querySelector("[data-test-script-state]");
  const noteTheRun = () => {
    clearTimeout(slowRun);
    if (app.dataset.testScriptState === "notRunning") delete document.body.dataset.run;
    else slowRun = setTimeout(() => (document.body.dataset.run = "slow"), SLOW_RUN_MS);
  };
  if (app) new MutationObserver(noteTheRun).observe(app, { attributeFilter: ["data-test-script-state"] });
  else document.body.dataset.run = "slow";

  // A server that has forgotten the visit ignores the widgets of its fragments, until it draws the page again.
  let hasLeft = false;
  const noteTheConnection = () => {
    const isConnected = app.dataset.testConnectionState === "CONNECTED";
    if (isConnected && hasLeft) window.dispatchEvent(new PopStateEvent("popstate"));
    hasLeft = !isConnected;
  };
  if (app) new MutationObserver(noteTheConnection).observe(app, { attributeFilter: ["data-test-connection-state"] });

  let pending;
  const adjust = () => {
    clearTimeout(pending);
    pending = setTimeout(() => {
      document.dispatchEvent(new Event("pagesettled"));
      const sidebar = document.querySelector('[data-testid="stSidebarContent"]');
      if (sidebar) sidebar.tabIndex = sidebar.querySelector("input") ? -1 : 0;
      // For the style sheet: with :has() on the body, every change would restyle the whole page.
      const state = { lang: document.querySelector(".st-key-top-fr") ? "fr" : "en", inputs: sidebar?.querySelector("h2") ? "some" : "none" };
      for (const [name, value] of Object.entries(state)) if (document.body.dataset[name] !== value) document.body.dataset[name] = value;
    }, 100);
  };
  new MutationObserver(adjust).observe(document.body, { childList: true, subtree: true });
  document.fonts.addEventListener("loadingdone", adjust);
  window.addEventListener("resize", adjust);
  adjust();
}
