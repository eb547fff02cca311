// A plot in an <svg>, in its own pixels. It knows nothing of pressuremeters.

const MARGINS = { left: 52, top: 8, right: 12, bottom: 36 };
const PIXELS_PER_TICK = { x: 90, y: 45 };
const MOST_DOTS = 600; // more readings than this in view would run together

export function drawn(name, attributes = {}, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return element;
}

export function padded(values, share = 0.05) {
  const [low, high] = values.reduce(([least, most], each) => [Math.min(least, each), Math.max(most, each)], [Infinity, -Infinity]);
  const margin = share * (high - low) || 0.5;
  return [low - margin, high + margin];
}

function ticks([low, high], count) {
  const rough = (high - low) / Math.max(count, 4), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((each) => each * power >= rough), first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(10)));
}

const between = (value, [from, to], [start, end]) => start + ((value - from) / (to - from)) * (end - start);

export class Plot {
  constructor(svg) { this.svg = svg; }

  // Clears it, and draws the axes. Whatever is added afterwards is clipped to them.
  frame(xLimits, yLimits, xLabel, yLabel) {
    const { width, height } = this.svg.getBoundingClientRect();
    const [left, top, right, bottom] = [MARGINS.left, MARGINS.top, width - MARGINS.right, height - MARGINS.bottom];
    Object.assign(this, { xLimits, yLimits, across: [left, right], up: [bottom, top] });
    const xs = ticks(xLimits, (right - left) / PIXELS_PER_TICK.x), ys = ticks(yLimits, (bottom - top) / PIXELS_PER_TICK.y);
    const grid = [...xs.map((x) => `M${this.x(x)} ${top}V${bottom}`), ...ys.map((y) => `M${left} ${this.y(y)}H${right}`)];
    const size = { x: left, y: top, width: Math.max(right - left, 1), height: Math.max(bottom - top, 1) };
    this.inside = drawn("svg", { ...size, viewBox: Object.values(size).join(" ") });
    this.svg.replaceChildren(
      drawn("path", { class: "grid", d: grid.join("") }),
      drawn("rect", { class: "frame", ...size }),
      ...xs.map((x) => drawn("text", { x: this.x(x), y: bottom + 14, "text-anchor": "middle" }, x)),
      ...ys.map((y) => drawn("text", { x: left - 5, y: this.y(y) + 4, "text-anchor": "end" }, y)),
      drawn("text", { x: (left + right) / 2, y: bottom + 30, "text-anchor": "middle" }, xLabel),
      drawn("text", { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, yLabel),
      this.inside,
    );
  }

  x(value) { return between(value, this.xLimits, this.across); }
  y(value) { return between(value, this.yLimits, this.up); }
  pixels([x, y]) { return [this.x(x), this.y(y)]; }
  valuesAt([x, y]) { return [between(x, this.across, this.xLimits), between(y, this.up, this.yLimits)]; }

  pixelsOf(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  add(name, attributes, text) { return this.inside.appendChild(drawn(name, attributes, text)); }

  #path(points, kind, step) {
    const placed = points.map((point) => this.pixels(point).map((each) => each.toFixed(1)).join(" "));
    // A logger puts many readings on one pixel.
    return this.add("path", { class: kind, d: placed.filter((each, at) => each !== placed[at - 1]).map(step).join("") });
  }

  line(points, kind) { return this.#path(points, kind, (each, at) => `${at ? "L" : "M"}${each}`); }
  crosses(points) { return this.#path(points, "crosses", (each) => `M${each}m-3-3l6 6m0-6l-6 6`); }

  dots(points) {
    const shown = points.filter(([x, y]) => x >= this.xLimits[0] && x <= this.xLimits[1] && y >= this.yLimits[0] && y <= this.yLimits[1]);
    if (shown.length <= MOST_DOTS) this.#path(shown, "dots", (each) => `M${each}h0`);
  }

  label(point, text, kind, [dx, dy] = [8, 14]) {
    const [x, y] = this.pixels(point);
    this.add("text", { class: `name ${kind}`, x: x + dx, y: y + dy, "text-anchor": dx < 0 ? "end" : "start" }, text);
  }

  // About a point that stays where it is.
  zoomed(factor, centre) {
    return [this.xLimits, this.yLimits].map((limits, axis) => limits.map((end) => centre[axis] + (end - centre[axis]) / factor));
  }
}
