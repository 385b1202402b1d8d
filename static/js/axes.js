import { colourOf } from "./datasets.js";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A tick's label, free of the rounding dust that its spacing leaves. */
function label(value, spacing) {
  const size = Math.abs(value);
  if (size < 1e-9 * spacing || size === 0) {
    return "0";
  }
  const digits = Math.min(16, Math.max(1, Math.ceil(Math.log10(size / spacing)) + 2));
  const rounded = Number(value.toPrecision(digits));
  if (size >= 1e-4 && (size < 1e6 || digits > 6)) {
    return rounded.toLocaleString("en", { maximumSignificantDigits: digits }).replace("-", "−");
  }
  const [mantissa, exponent] = rounded.toExponential().split("e");
  const power = `10${exponent
    .replace("+", "")
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => RAISED[digit])}`;
  return mantissa === "1" ? power : `${mantissa.replace("-", "−")}×${power}`;
}

/** Whole powers of ten, with 2 and 5 between them if the range is short. */
function logTicks(axis) {
  const [low, high] = [Math.log10(axis.min), Math.log10(axis.max)];
  if (!(high - low > 0.8 && high - low < 700)) {
    return;
  }
  const stride = Math.ceil((high - low) / 7);
  const values = [];
  for (let power = Math.floor(low / stride) * stride; power <= high + 1e-9; power += stride) {
    values.push(...(high - low < 2 ? [1, 2, 5] : [1]).map((first) => Number(`${first}e${power}`)));
  }
  axis.ticks = values
    .filter((value) => value >= axis.min * 0.999 && value <= axis.max * 1.001)
    .map((value) => ({ value }));
}

export function axis(scale, wholeNumbers) {
  return {
    type: scale.log ? "logarithmic" : "linear",
    min: scale.min ?? undefined,
    max: scale.max ?? undefined,
    title: { display: Boolean(scale.label), text: scale.label, color: colourOf("muted"), padding: 2 },
    grid: { color: `${colourOf("rule")}90` },
    border: { color: colourOf("edge") },
    afterBuildTicks: scale.log ? logTicks : undefined,
    ticks: {
      color: colourOf("muted"),
      includeBounds: false,
      maxRotation: 0,
      maxTicksLimit: 11,
      autoSkipPadding: 12,
      precision: wholeNumbers ? 0 : undefined,
      callback: (value, _, ticks) =>
        label(value, scale.log || ticks.length < 2 ? Math.abs(value) / 10 : Math.abs(ticks[1].value - ticks[0].value)),
    },
  };
}

/** Narrows a drawn chart until a unit is as long on both axes. If that would leave a sliver, its range widens too. */
export function equalise(drawn) {
  const { x, y } = drawn.scales;
  const unitsPerPixel = Math.max((x.max - x.min) / x.width, (y.max - y.min) / y.height);
  const padding = { ...drawn.config.options.layout.padding };
  for (const [name, scale, pixels, sides] of [
    ["x", x, x.width, ["left", "right"]],
    ["y", y, y.height, ["top", "bottom"]],
  ]) {
    const needed = Math.min(pixels, Math.max((scale.max - scale.min) / unitsPerPixel, 180));
    const middle = (scale.min + scale.max) / 2;
    drawn.options.scales[name].min = middle - (unitsPerPixel * needed) / 2;
    drawn.options.scales[name].max = middle + (unitsPerPixel * needed) / 2;
    for (const side of sides) {
      padding[side] = (padding[side] ?? 0) + (pixels - needed) / 2;
    }
  }
  drawn.options.layout.padding = padding;
  drawn.update();
}
