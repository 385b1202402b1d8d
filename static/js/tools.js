import { button, copyText, download, element } from "./dom.js";
import { stepThrough } from "./step-through.js";

/** Makes the buttons under a result open their scripts and steps in place. */
export function listenToTools() {
  document.addEventListener("click", (event) => {
    const action = event.target.closest('[data-kind="script"], [data-kind="steps"]');
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      open(action);
    } else if (event.target.closest("[data-print]")) {
      print();
    }
  });
}

async function open(action) {
  const panel = action.closest(".tools").querySelector(".panel");
  const title = element("h3", { tabindex: -1 }, action.textContent);
  const body = element("div", {}, element("p", { role: "status" }, "Working…"));
  const close = button("Close", () => {
    panel.hidden = true;
    panel.replaceChildren();
    action.focus();
  });
  panel.replaceChildren(element("header", {}, title, close), body);
  panel.hidden = false;
  title.focus();
  try {
    const reply = await (action.href
      ? fetch(action.href)
      : fetch(action.formAction, { method: "POST", body: new FormData(action.form) }));
    const text = await reply.text();
    if (!body.isConnected) {
      return;
    }
    if (!reply.ok) {
      body.replaceChildren(element("p", { class: "error", role: "alert" }, JSON.parse(text).detail));
    } else if (action.dataset.kind === "steps") {
      stepThrough(body, JSON.parse(text));
    } else {
      showScript(body, close, text, new URL(reply.url).pathname.split(".").pop());
    }
    panel.scrollIntoView({ block: "nearest" });
  } catch {
    body.replaceChildren(element("p", { class: "error", role: "alert" }, "The server did not answer. Try again."));
  }
}

function showScript(body, close, text, extension) {
  const code = element("pre", { tabindex: 0 }, text);
  body.replaceChildren(code);
  close.before(
    button("Copy", (event) => copyText(code, event.target)),
    button("Download", () => download(new Blob([text], { type: "text/plain" }), "monte-carlo", extension)),
  );
}
