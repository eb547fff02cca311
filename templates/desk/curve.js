// Zooming and measuring on the curve. The server draws and computes; this only turns drags into limits and branches.
import { fetchOrExplain, filled, showError } from "./desk.js";

const SHORTEST_DRAG = 4;
const PIXELS_PER_UNIT = 1.15; // keeps the plot's lettering the same size at any width

// The nearest point of a line to `point`, and how far off it is.
function nearestOn(line, point) {
  let best = { distance: Infinity };
  for (let at = 1; at < line.length; at++) {
    const [from, dx, dy] = [line[at - 1], line[at].x - line[at - 1].x, line[at].y - line[at - 1].y];
    const share = Math.min(Math.max(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    const [x, y] = [from.x + share * dx, from.y + share * dy], distance = Math.hypot(point.x - x, point.y - y);
    if (distance < best.distance) best = { x, y, at, distance };
  }
  return best;
}

// The branch that the whole trail lies closest to, and its stretch from the trail's start to its end.
// A thin loop's two sides are a pixel apart, so near a tie an upward drag means loading.
function snapped(lines, trail) {
  const some = trail.filter((_, at) => at % Math.ceil(trail.length / 12) === 0).concat(trail.at(-1));
  const upward = trail.at(-1).y < trail[0].y;
  const costs = lines.map(({ line, unloading }) => some.reduce((sum, point) => sum + nearestOn(line, point).distance, 0) / some.length + (unloading === upward ? 2 : 0));
  const index = costs.indexOf(Math.min(...costs)), { line } = lines[index];
  const [first, last] = [trail[0], trail.at(-1)].map((point) => nearestOn(line, point)).sort((a, b) => a.at - b.at);
  return { index, stretch: [first, ...line.slice(first.at, last.at), last] };
}

export function mountCurve(pane) {
  const form = pane.querySelector("#curve"), plot = form.querySelector(".plot"), output = form.querySelector("output");
  const common = { part: form.dataset.part, lang: document.documentElement.lang };
  let view, lines, zoom = {}, range = null, trail = null, mark, latest = 0;

  async function ask(what, parameters) {
    return (await fetchOrExplain(`${form.dataset.api}/${what}?${new URLSearchParams({ ...common, ...parameters })}`)).json();
  }

  const scaled = (value, [from, to], [start, end]) => start + ((value - from) / (to - from)) * (end - start);
  const across = () => [view.frame[0], view.frame[2]], up = () => [view.frame[3], view.frame[1]];

  async function draw() {
    const mine = ++latest, width = Math.round(Math.min(Math.max(plot.clientWidth / PIXELS_PER_UNIT, 280), 1200));
    plot.ariaBusy = "true";
    const drawn = await ask("curve", { ...zoom, ...range, width }).catch((error) => showError(form, error.message));
    if (mine !== latest) return;
    plot.ariaBusy = "false";
    form.classList.toggle("no-curve", !(drawn || view));
    if (!drawn) return;
    [view, trail, plot.innerHTML] = [drawn, null, drawn.svg];
    const placed = ([x, y]) => ({ x: scaled(x, view.x_limits, across()), y: scaled(y, view.y_limits, up()) });
    lines = view.branches.map(({ points, unloading }) => ({ line: points.map(placed), unloading }));
    if (!form.branch.length) form.branch.append(...view.branches.map(({ label }) => new Option(label)));
    const creep = form.isConnected && pane.querySelector("#creep");
    if (creep) [creep.hidden, creep.lastElementChild.innerHTML] = [!view.creep_svg, view.creep_svg ?? ""];
  }

  function setRange(wanted, words) {
    [range, output.textContent, output.parentNode.hidden] = [wanted, words, !wanted];
    if (!form.isConnected) return;
    pane.querySelector("#raise").range.value = wanted ? JSON.stringify(wanted) : "";
    pane.querySelector("#with-range").hidden = !wanted;
  }

  async function measure() {
    const [low, high] = [form.low.valueAsNumber, form.high.valueAsNumber].sort((a, b) => a - b);
    const { label, loop = 0, unloading = false } = view?.branches[form.branch.selectedIndex] ?? {};
    const wanted = { low_mpa: low, high_mpa: high, loop, unloading };
    plot.ariaBusy = "true";
    showError(form, null);
    try {
      const found = await ask("modulus", wanted);
      const figures = [found.shear_modulus_mpa, ...found.interval_mpa, ...found.pressure_range_mpa, ...found.strain_range_percent];
      setRange(wanted, filled(form.dataset.answer, ...figures.map((value) => Number(value.toPrecision(3))), label));
    } catch (error) {
      setRange(null, "");
      showError(form, error.message);
    }
    await draw();
  }

  function pointOf(event) {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.firstElementChild.getScreenCTM().inverse());
    const [left, top, right, bottom] = view.frame;
    return { x: Math.min(Math.max(point.x, left), right), y: Math.min(Math.max(point.y, top), bottom) };
  }

  const zooming = () => form.mode.value === "zoom" || !lines.length;
  const ends = (points, axis) => [points[0][axis], points.at(-1)[axis]].sort((a, b) => a - b);

  plot.addEventListener("pointerdown", (event) => {
    if (!view || event.button) return;
    plot.setPointerCapture(event.pointerId);
    trail = [pointOf(event)];
    mark = plot.firstElementChild.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "path"));
    mark.classList.add(zooming() ? "box" : "stretch");
  });

  plot.addEventListener("pointermove", (event) => {
    if (!trail) return;
    trail.push(pointOf(event));
    const [[left, right], [top, bottom]] = [ends(trail, "x"), ends(trail, "y")];
    const along = () => `M${snapped(lines, trail).stretch.map(({ x, y }) => `${x} ${y}`).join("L")}`;
    mark.setAttribute("d", zooming() ? `M${left} ${top}H${right}V${bottom}H${left}z` : along());
  });

  plot.addEventListener("pointercancel", () => { trail = null; mark?.remove(); });

  plot.addEventListener("pointerup", (event) => {
    if (!trail) return;
    const dragged = [...trail, pointOf(event)], [wide, tall] = [ends(dragged, "x"), ends(dragged, "y")];
    const pressure = (y) => scaled(y, up(), view.y_limits), spans = [wide, tall].map(([from, to]) => to - from);
    trail = null;
    if ((zooming() ? Math.min(...spans) : Math.max(...spans)) < SHORTEST_DRAG) return mark.remove();
    if (zooming()) {
      const [[left, right], [top, bottom]] = [wide.map((x) => scaled(x, across(), view.x_limits)), tall.map(pressure)];
      [zoom, form.mode.value] = [{ left, right, bottom, top }, "measure"];
      return draw();
    }
    const { index, stretch } = snapped(lines, dragged);
    form.branch.selectedIndex = index;
    // The plot is in effective pressure, and ranges are in wall pressure.
    [form.high.value, form.low.value] = ends(stretch, "y").map((y) => (pressure(y) + view.water_pressure_mpa).toPrecision(4));
    measure();
  });

  form.whole.addEventListener("click", () => { zoom = {}; setRange(null, ""); showError(form, null); draw(); });
  form.addEventListener("submit", (event) => { event.preventDefault(); measure(); });
  draw();
}
