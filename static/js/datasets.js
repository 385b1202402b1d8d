// How each kind of mark in a chart's description becomes a Chart.js dataset.

const GAP = { x: Number.NaN, y: Number.NaN };

export function colourOf(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

function points(xs, ys) {
  return ys.map((y, i) => (y === null || xs[i] === null ? GAP : { x: xs[i], y }));
}

function line(series, colour, borderWidth, borderDash = []) {
  return { data: points(series.x, series.y), borderColor: colour, borderWidth, borderDash, pointStyle: "line" };
}

function dots(series, colour, pointStyle, size) {
  const crowded = series.x.length > 400;
  return {
    data: points(series.x, series.y),
    showLine: false,
    pointStyle,
    pointRadius: size * (crowded ? 0.75 : series.x.length < 60 ? 1.4 : 1),
    pointBorderWidth: pointStyle === "crossRot" ? 1.2 : 0,
    borderColor: colour,
    backgroundColor: colour + (crowded ? "a0" : "d0"),
  };
}

/** The outline is closed, which also keeps Chart.js from trimming it at the axis's ends as it would a line. */
function solid(outline, colour, opacity, borderWidth) {
  const data = [...outline, ...outline.slice(0, 1)];
  return {
    data,
    fill: "shape",
    backgroundColor: colour + opacity,
    borderColor: colour,
    borderWidth,
    pointStyle: "rect",
  };
}

function box(left, right, floor, height) {
  const top = Math.abs(height ?? 0) > 0 ? height : floor;
  return [
    { x: left, y: floor },
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: floor },
  ];
}

/** Several series of bars stand side by side. */
function bars(series, colour, { all, floor }) {
  const group = all.filter((other) => other.mark === "BARS");
  const places = [...new Set(group.flatMap((other) => other.x))].sort((a, b) => a - b);
  const gaps = places.slice(1).map((x, i) => x - places[i]);
  const least = gaps.length ? Math.max(Math.min(...gaps), (places.at(-1) - places[0]) / 200) : 1;
  const width = (0.72 * least) / group.length;
  const shift = (group.indexOf(series) - group.length / 2) * width;
  return solid(
    series.x.flatMap((x, i) => box(x + shift, x + shift + width, floor, series.y[i])),
    colour,
    "99",
    0,
  );
}

function band(series, colour) {
  const known = (_, i) => series.y[i] !== null && series.top[i] !== null;
  const outline = [
    ...points(series.x, series.y).filter(known),
    ...points(series.x, series.top).filter(known).reverse(),
  ];
  return solid(outline, colour, "38", 0);
}

const MARKS = {
  LINE: (series, colour) => line(series, colour, 2),
  DASHED: (series, colour) => line(series, colour, 1.75, [6, 4]),
  DOTTED: (series, colour) => line(series, colour, 2, [2, 3]),
  THIN: (series, colour) => line(series, colour, 1),
  AREA: (series, colour) => ({ ...line(series, colour, 2), fill: "origin", backgroundColor: `${colour}26` }),
  BAND: band,
  POINTS: (series, colour) => dots(series, colour, "circle", 2.6),
  CROSSES: (series, colour) => dots(series, colour, "crossRot", 3.6),
  TRIANGLES: (series, colour) => dots(series, colour, "triangle", 3.8),
  RINGS: (series, colour) => ({
    ...dots(series, colour, "circle", 0),
    pointRadius: 5,
    pointBorderWidth: 1.75,
    backgroundColor: "transparent",
  }),
  BINS: (series, colour, { floor }) =>
    solid(
      series.y.flatMap((y, i) => box(series.x[i], series.x[i + 1], floor, y)),
      colour,
      "55",
      0.6,
    ),
  BARS: bars,
};

/** Later series are drawn on top. */
export function datasets(all, yScale) {
  const positive = () => all.flatMap((series) => series.y).filter((y) => y > 0);
  const floor = yScale.log ? (yScale.min ?? positive().reduce((a, b) => Math.min(a, b), 1) / 2) : 0;
  return all.map((series, i) => ({
    label: series.label,
    order: -i,
    pointRadius: 0,
    ...MARKS[series.mark](series, colourOf(`tone-${series.tone.toLowerCase()}`), { all, floor }),
  }));
}
