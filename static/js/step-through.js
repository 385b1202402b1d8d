import { button, element } from "./dom.js";
import { Plot } from "./plot.js";

/** Joins the marks that the steps so far have left. Strokes of different steps stay apart. */
function joined(steps) {
  const byLook = new Map();
  for (const series of steps.flatMap((step) => step.kept)) {
    const key = ["BINS", "BAND"].includes(series.mark) ? series : `${series.label} ${series.mark} ${series.tone}`;
    const earlier = byLook.get(key);
    if (earlier) {
      const gap = series.x.length > 1 && series.mark !== "BARS" ? [null] : [];
      earlier.x.push(...gap, ...series.x);
      earlier.y.push(...gap, ...series.y);
    } else {
      byLook.set(key, structuredClone(series));
    }
  }
  return [...byLook.values()];
}

/** Plays a run's first draws. Every number comes from the server: nothing is sampled here. */
export function stepThrough(body, { algorithm, backdrop, steps }) {
  const lines = algorithm.map((line) => element("li", {}, line));
  const sentence = element("p", { class: "sentence", "aria-live": "polite" });
  const place = element("p", { class: "help" });
  const frame = element("div", { class: "plot" });
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const paces = [
    ["Slow", 1500],
    ["Steady", 500],
    ["Fast", 40],
  ];
  const pace = element(
    "select",
    { "aria-label": "Speed" },
    ...paces.map(([name, value]) => element("option", { value }, name)),
  );
  pace.selectedIndex = calm ? 0 : 1;

  let done = 0;
  let timer;
  const play = button("Play", () => (timer ? pause() : advance()));
  const moves = { ArrowRight: () => done + 1, ArrowLeft: () => done - 1, Home: () => 0, End: () => steps.length };
  const step = button("Step", () => jump(done + 1), { class: "primary" });
  const controls = element(
    "div",
    { class: "buttons" },
    step,
    play,
    button("Back", () => jump(done - 1)),
    button("Reset", () => jump(0)),
    pace,
  );
  const keys = element("p", { class: "help" }, "Keys: → and ← step, P plays or pauses, Home resets, End finishes.");
  const text = element("div", {}, controls, element("ol", { class: "algorithm" }, ...lines), sentence, place, keys);
  body.replaceChildren(element("div", { class: "walk" }, text, frame));
  const plot = new Plot(frame, backdrop);

  function show(count) {
    done = Math.max(0, Math.min(steps.length, count));
    const current = steps[done - 1];
    lines.forEach((line, i) => {
      line.ariaCurrent = i === current?.line ? "step" : null;
    });
    sentence.textContent = current?.sentence ?? "Press Step to take the first draw.";
    place.textContent = `Step ${done} of ${steps.length}`;
    plot.overlay([...joined(steps.slice(0, done)), ...(current?.passing ?? [])]);
  }

  function pause() {
    clearTimeout(timer);
    timer = undefined;
    play.textContent = "Play";
    sentence.ariaLive = "polite";
  }

  function jump(count) {
    pause();
    show(count);
  }

  function advance() {
    if (!body.isConnected) {
      return;
    }
    // A screen reader could not keep up with play.
    sentence.ariaLive = "off";
    play.textContent = "Pause";
    show(done < steps.length ? done + 1 : 1);
    timer = setTimeout(done < steps.length ? advance : pause, done < steps.length ? Number(pace.value) : 0);
  }

  body.addEventListener("keydown", (event) => {
    if (event.target === pace || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (event.key in moves) {
      event.preventDefault();
      jump(moves[event.key]());
    } else if (event.key.toLowerCase() === "p") {
      play.click();
    }
  });
  show(0);
  step.focus();
}
