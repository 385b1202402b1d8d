import { axis, equalise } from "./axes.js";
import { colourOf, datasets } from "./datasets.js";
import { element } from "./dom.js";

const plots = new Set();

/** One chart's description, drawn by Chart.js and kept in step with the page's size and colours. */
export class Plot {
  #chart;
  #series;
  #canvas;
  #drawn;

  constructor(frame, chart) {
    this.#chart = chart;
    this.#series = chart.series;
    const description = `${chart.title}. ${chart.y.label} against ${chart.x.label}.`;
    this.#canvas = element("canvas", { role: "img", "aria-label": description });
    frame.append(this.#canvas);
    Plot.#forgetRemoved();
    plots.add(this);
    this.redraw();
  }

  static #forgetRemoved() {
    for (const plot of plots) {
      if (!plot.#canvas.isConnected) {
        plot.#drawn.destroy();
        plots.delete(plot);
      }
    }
  }

  redraw() {
    this.#drawn?.destroy();
    this.#drawn = new Chart(this.#canvas, {
      type: "line",
      data: { datasets: datasets(this.#series, this.#chart.y) },
      options: this.#options(),
    });
    this.#fitScales();
    this.#drawn.options.onResize = () => requestAnimationFrame(() => this.#fitScales());
  }

  /** Draws these series over the chart's own. */
  overlay(series) {
    this.#series = [...this.#chart.series, ...series];
    this.#drawn.data.datasets = datasets(this.#series, this.#chart.y);
    this.#drawn.update();
  }

  /** A canvas with the chart under its title, on a solid ground. */
  picture() {
    const ratio = this.#drawn.currentDevicePixelRatio;
    const picture = element("canvas", {
      width: this.#canvas.width + 24 * ratio,
      height: this.#canvas.height + 48 * ratio,
    });
    const pen = picture.getContext("2d");
    pen.fillStyle = colourOf("card");
    pen.fillRect(0, 0, picture.width, picture.height);
    pen.fillStyle = colourOf("ink");
    pen.font = `600 ${17 * ratio}px ${colourOf("serif")}`;
    pen.fillText(this.#chart.title, 12 * ratio, 26 * ratio, this.#canvas.width);
    pen.drawImage(this.#canvas, 12 * ratio, 38 * ratio);
    return picture;
  }

  #fitScales() {
    if (this.#chart.equalScales && this.#drawn.canvas) {
      this.#drawn.options.scales = this.#scales();
      this.#drawn.options.layout.padding = { right: 8 };
      this.#drawn.update();
      equalise(this.#drawn);
      // The new labels may have moved the plot's edges.
      equalise(this.#drawn);
    }
  }

  #scales() {
    const whole = this.#series.some((series) => series.mark === "BARS" && series.x.every(Number.isInteger));
    return { x: axis(this.#chart.x, whole), y: axis(this.#chart.y, false) };
  }

  #options() {
    return {
      animation: false,
      events: [],
      maintainAspectRatio: false,
      // Sharp enough for print and for the PNG.
      devicePixelRatio: Math.max(2, devicePixelRatio),
      layout: { padding: { right: 8 } },
      scales: this.#scales(),
      plugins: {
        tooltip: { enabled: false },
        legend: {
          align: "end",
          labels: { usePointStyle: true, boxHeight: 8, generateLabels: legend },
        },
      },
    };
  }
}

/** One entry for each label, in the order of drawing. */
function legend(drawn) {
  const labelled = drawn.data.datasets.filter(
    (set, i, all) => set.label && all.findIndex((other) => other.label === set.label) === i,
  );
  return labelled.map((set) => ({
    text: set.label,
    fontColor: colourOf("ink"),
    pointStyle: set.pointStyle,
    fillStyle: set.backgroundColor,
    strokeStyle: set.borderColor,
    lineWidth: set.pointBorderWidth ?? set.borderWidth,
    lineDash: set.borderDash?.map((length) => length / 1.5),
  }));
}

function redrawAll() {
  for (const plot of plots) {
    plot.redraw();
  }
}

matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", redrawAll);
