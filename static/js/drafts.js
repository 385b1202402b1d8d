import { button, element } from "./dom.js";

const PAUSE_MS = 800;
const RETRY_MS = 10_000;

/** The browser's own copy of what the server has not yet confirmed. Storage may be switched off or full. */
function localCopy(key) {
  const quietly = (action) => {
    try {
      return action();
    } catch {
      return null;
    }
  };
  return {
    read: () => quietly(() => JSON.parse(localStorage.getItem(key))),
    write: (copy) => quietly(() => localStorage.setItem(key, JSON.stringify(copy))),
    forget: () => quietly(() => localStorage.removeItem(key)),
  };
}

/** The answer's fields as a query string. */
function typedIn(form) {
  return new URLSearchParams([...new FormData(form)].filter(([name]) => !name.startsWith("_"))).toString();
}

function fill(form, typed) {
  for (const [name, value] of new URLSearchParams(typed)) {
    const field = form.elements.namedItem(name);
    if (field) {
      field.value = value;
    }
  }
}

/** Saves an exercise's answer as it is typed: in the browser at once, and on the server after a pause. */
export function keepDraft(form, address, student) {
  if (form.querySelector("fieldset:disabled")) {
    return;
  }
  const local = localCopy(`draft ${student} ${address}`);
  const status = element("p", { class: "help draft-status", role: "status" });
  form.append(status);
  let saved = typedIn(form);
  let timer;
  let sending = Promise.resolve();

  async function send() {
    const typed = typedIn(form);
    const body = new URLSearchParams(typed);
    body.set("_csrf", form.elements.namedItem("_csrf").value);
    const response = await fetch(address, { method: "POST", body, keepalive: document.hidden }).catch(() => null);
    if (response?.ok) {
      saved = typed;
      note();
    } else if (response?.status === 403) {
      status.textContent = "You are signed out, so this is kept only in this browser. Submit will ask for your link.";
    } else {
      status.textContent = "Not saved on the server yet. It is kept in this browser, and will be sent again.";
      sendAfter(RETRY_MS);
    }
  }

  // One at a time, so that an older draft cannot overtake a newer one.
  function sendAfter(delay) {
    clearTimeout(timer);
    timer = setTimeout(() => {
      sending = sending.then(send);
    }, delay);
  }

  function note() {
    if (typedIn(form) === saved) {
      local.forget();
      status.textContent = "Draft saved. It counts once you submit it.";
    } else {
      local.write({ typed: typedIn(form), over: saved });
      status.textContent = "Saving…";
    }
  }

  function changed() {
    note();
    sendAfter(PAUSE_MS);
  }

  function restore(typed) {
    fill(form, typed);
    changed();
  }

  const left = local.read();
  if (left?.typed === saved) {
    local.forget();
  } else if (left?.over === saved) {
    restore(left.typed);
  } else if (left) {
    // The server's draft has changed since, perhaps on another device, so the student chooses.
    status.append(button("Bring back what you last typed in this browser", () => restore(left.typed)));
  }

  form.addEventListener("input", changed);
  form.addEventListener("submit", () => {
    clearTimeout(timer);
    saved = typedIn(form);
  });
  document.addEventListener("visibilitychange", () => {
    if (document.hidden && typedIn(form) !== saved) {
      send();
    }
  });
}
