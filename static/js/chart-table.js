import { element } from "./dom.js";

/** A chart's numbers as a table, a row for each point, bin or stretch of a band. */
export function chartTable(chart) {
  const headings = ["Series", chart.x.label || "x", chart.y.label || "y"].map((text) =>
    element("th", { scope: "col" }, text),
  );
  const body = element("tbody");
  for (const series of chart.series) {
    series.y.forEach((y, i) => {
      if (y !== null && series.x[i] !== null) {
        const across = series.mark === "BINS" ? span(series.x[i], series.x[i + 1]) : `${series.x[i]}`;
        const up = series.mark === "BAND" ? span(y, series.top[i]) : `${y}`;
        body.append(element("tr", {}, ...[series.label || "Guide", across, up].map((text) => element("td", {}, text))));
      }
    });
  }
  const table = element("table", { class: "numbers" }, element("thead", {}, element("tr", {}, ...headings)), body);
  return element(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": `Numbers of ${chart.title}` },
    table,
  );
}

function span(from, to) {
  return `${from} to ${to}`;
}
