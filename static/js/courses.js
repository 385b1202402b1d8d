import { copyText, element } from "./dom.js";
import { keepDraft } from "./drafts.js";

/** Adds the reader's own time to one that is shown in the course's zone, if the two differ. */
function addOwnTime(time) {
  const moment = new Date(time.dateTime);
  const courseOffset = new Date(`${time.dateTime.slice(0, 19)}Z`) - moment;
  if (courseOffset !== -moment.getTimezoneOffset() * 60_000) {
    const isSameDay = moment.getDate() === Number(time.dateTime.slice(8, 10));
    const day = isSameDay ? {} : { weekday: "short", day: "numeric", month: "short" };
    const style = { ...day, hour: "2-digit", minute: "2-digit" };
    time.append(element("span", {}, ` (${moment.toLocaleString("en-GB", style)} your time)`));
  }
}

for (const time of document.querySelectorAll("time[datetime]")) {
  addOwnTime(time);
}

for (const zones of document.querySelectorAll("select[data-own-zone]")) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  zones.value = [...zones.options].some((option) => option.value === own) ? own : "UTC";
}

for (const pressed of document.querySelectorAll("[data-copy-previous]")) {
  pressed.addEventListener("click", () => copyText(pressed.previousElementSibling, pressed));
}

const drafted = document.querySelector("[data-draft]");
if (drafted) {
  keepDraft(drafted.querySelector("form[data-exercise]"), drafted.dataset.draft, drafted.dataset.student);
}

document.querySelector("form[data-continue]")?.requestSubmit();
