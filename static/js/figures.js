import { chartTable } from "./chart-table.js";
import { button, download, element } from "./dom.js";
import { Plot } from "./plot.js";

/** Draws the charts under root, each with its exports. Of those about a variable, only the chosen one's. */
export function showFigures(root) {
  for (const figure of root.querySelectorAll("figure[data-chart]")) {
    const picker = figure.closest(".charts")?.previousElementSibling?.closest(".variable-picker");
    const about = figure.dataset.about;
    figure.hidden = Boolean(picker && about) && about !== picker.querySelector("select").value;
    if (!figure.hidden && !figure.querySelector(".plot")) {
      draw(figure);
    }
  }
}

function draw(figure) {
  const chart = JSON.parse(figure.dataset.chart);
  const frame = element("div", { class: "plot" });
  figure.querySelector("figcaption").before(frame);
  const plot = new Plot(frame, chart);

  let table;
  const numbers = button(
    "Numbers",
    () => {
      table?.remove();
      table = table ? undefined : chartTable(chart);
      frame.after(table ?? "");
      numbers.setAttribute("aria-expanded", Boolean(table));
    },
    { class: "quiet", "aria-expanded": false, "aria-label": `Numbers of ${chart.title}` },
  );
  const png = button("PNG", () => plot.picture().toBlob((blob) => download(blob, chart.title, "png")), {
    class: "quiet",
    "aria-label": `PNG of ${chart.title}`,
  });
  frame.before(element("div", { class: "chart-tools" }, numbers, png));
}

document.addEventListener("change", (event) => {
  const picker = event.target.closest(".variable-picker");
  if (picker) {
    showFigures(picker.parentElement);
  }
});
