// Runs a method's form in place: on Run, as the inputs change, and from examples, mends and Back.
import { enhance } from "./enhance.js";
import { fetchRun } from "./fetch-run.js";

const TYPING_PAUSE_MS = 450;
const LONGEST_UNASKED_MS = 2500;

const form = document.getElementById("inputs");
const status = document.getElementById("status");
const running = document.getElementById("running");
const progress = running.querySelector("progress");

let current;
let typingTimer;
let shownQuery = location.search;
let lastWasUnasked = false;

function stop(message = "") {
  clearTimeout(typingTimer);
  current?.abort();
  running.hidden = true;
  status.textContent = message;
}

function markStale() {
  document.getElementById("result").classList.add("stale");
}

/** cause is "typing", "submit", "link" or "history". Any newer run or keystroke aborts this one, so it cannot overtake. */
async function run(address, body, cause) {
  stop();
  current = new AbortController();
  const { signal } = current;
  const started = performance.now();
  try {
    const answer = await fetchRun(address, body, signal, (done) => {
      const elapsed = performance.now() - started;
      markStale();
      if (cause === "typing" && elapsed > 600 && elapsed / (done || 1) > LONGEST_UNASKED_MS) {
        stop("This is a long run. Press Run to start it.");
      } else if (!signal.aborted) {
        running.hidden = false;
        progress.value = done;
      }
    });
    if (!signal.aborted) {
      stop();
      show(answer, cause);
    }
  } catch {
    if (!signal.aborted) {
      markStale();
      stop("The server did not answer. What you typed is still here: press Run to try again.");
    }
  }
}

function show({ status: code, page }, cause) {
  const fresh = page.getElementById("result");
  if (!fresh) {
    markStale();
    status.textContent = page.querySelector("main p")?.textContent ?? "The server could not take this run.";
    return;
  }
  updateForm(page.getElementById("inputs"), cause);
  if (code !== 200 && (cause === "typing" || cause === "submit")) {
    markStale();
    status.textContent = "The result shown is for earlier inputs.";
    if (cause === "submit") {
      form.querySelector('[aria-invalid="true"]')?.focus();
    }
  } else {
    replaceResult(fresh, page, cause);
  }
  enhance(document);
}

function updateForm(fresh, cause) {
  document.getElementById("strays").replaceWith(fresh.querySelector("#strays"));
  for (const control of fresh.querySelectorAll(".field > [id][name]")) {
    const mine = form.elements.namedItem(control.name);
    // Text that is being typed is left alone, so that the caret stays put.
    const isBeingTyped = cause === "typing" && mine === document.activeElement;
    if (!isBeingTyped && mine.value !== control.value) {
      mine.value = control.value;
      mine.setAttribute("rows", control.rows ?? "");
    }
    mine.ariaInvalid = control.ariaInvalid;
    mine.parentElement.querySelector(".notes").replaceWith(control.parentElement.querySelector(".notes"));
  }
  for (const chooser of form.querySelectorAll('[type="file"]')) {
    chooser.value = "";
  }
  const more = form.querySelector(".more");
  if (more) {
    more.open = fresh.querySelector(".more").open || (more.open && cause !== "link");
  }
}

function replaceResult(fresh, page, cause) {
  const old = document.getElementById("result");
  const variable = old.querySelector(".variable-picker select")?.value;
  const picker = fresh.querySelector(".variable-picker select");
  if (picker && [...picker.options].some((option) => option.value === variable)) {
    picker.value = variable;
  }
  old.replaceWith(fresh);
  document.querySelector(".examples").replaceWith(page.querySelector(".examples"));
  if (cause !== "history") {
    remember(fresh.dataset.link, cause);
  }
  const announcement = document.createElement("span");
  announcement.className = "visually-hidden";
  announcement.textContent = fresh.querySelector(".headline")?.textContent ?? "";
  status.replaceChildren(announcement);
  if (cause === "link") {
    fresh.tabIndex = -1;
    fresh.focus({ preventScroll: true });
  }
  const top = fresh.getBoundingClientRect().top;
  if (cause !== "typing" && cause !== "history" && (top < 0 || top > innerHeight - 150)) {
    fresh.scrollIntoView();
  }
}

/** A spell of typing makes one entry in the history. Inputs too long for an address are kept in the entry itself. */
function remember(link, cause) {
  const inputs = link ? null : [...new FormData(form)].filter(([, value]) => typeof value === "string");
  const same = link === location.pathname + location.search;
  const method = same || (cause === "typing" && lastWasUnasked) ? "replaceState" : "pushState";
  history[method](inputs, "", link ?? location.pathname);
  lastWasUnasked = cause === "typing";
  shownQuery = location.search;
}

function restore(inputs) {
  run(inputs ? form.action : location.href, inputs && new URLSearchParams(inputs), "history");
}

form.addEventListener("input", () => {
  stop();
  typingTimer = setTimeout(() => run(form.action, new FormData(form), "typing"), TYPING_PAUSE_MS);
});

document.addEventListener("submit", (event) => {
  if (event.target === form || event.submitter?.dataset.kind === "run") {
    event.preventDefault();
    run(form.action, new FormData(event.target, event.submitter), event.target === form ? "submit" : "link");
  }
});

form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    form.requestSubmit();
  }
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-run]");
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    run(link.href, undefined, "link");
  }
});

document
  .getElementById("cancel")
  .addEventListener("click", () => stop("Cancelled. The result shown is for earlier inputs."));

addEventListener("popstate", (event) => {
  // A jump to the lesson changes the address but not the run.
  if (event.state || location.search !== shownQuery || !location.hash) {
    shownQuery = location.search;
    lastWasUnasked = false;
    restore(event.state);
  }
});

if (history.state) {
  restore(history.state);
}
