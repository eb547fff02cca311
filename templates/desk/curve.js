// Zooming and measuring on the curve. The server draws and computes; this only turns drags into limits.
"use strict";

const form = document.getElementById("curve"), plot = form.querySelector(".plot");
const common = { part: form.dataset.part, lang: document.documentElement.lang };
let view, zoom = {}, range = {}, dragStart, band, latest = 0;

async function ask(what, parameters) {
  const query = new URLSearchParams({ ...common, ...parameters });
  return (await fetchOrExplain(`${form.dataset.api}/${what}?${query}`)).json();
}

async function draw() {
  const mine = ++latest;
  try {
    const drawn = await ask("curve", { ...zoom, ...range });
    if (mine === latest) [view, plot.innerHTML] = [drawn, drawn.svg];
  } catch (error) {
    showError(form, error.message);
  }
}

async function measure() {
  const [low, high] = [form.low.valueAsNumber, form.high.valueAsNumber].sort((a, b) => a - b);
  const wanted = { low_mpa: low, high_mpa: high, loop: form.loop.value }, output = form.querySelector("output");
  const short = (value) => Number(value.toPrecision(3));
  showError(form, null);
  try {
    const found = await ask("modulus", wanted);
    const figures = [found.shear_modulus_mpa, ...found.interval_mpa, ...found.pressure_range_mpa, ...found.strain_range_percent];
    output.textContent = form.dataset.answer.replace(/\$(\d)/g, (_, at) => short(figures[at]));
    range = wanted;
  } catch (error) {
    [range, output.textContent] = [{}, ""];
    showError(form, error.message);
  }
  await draw();
}

function pointOf(event) {
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.querySelector("svg").getScreenCTM().inverse());
  const [left, top, right, bottom] = view.frame;
  return { x: Math.min(Math.max(point.x, left), right), y: Math.min(Math.max(point.y, top), bottom) };
}

function boxTo(event) {
  const end = pointOf(event), wide = form.mode.value === "measure";
  const [left, right] = wide ? [view.frame[0], view.frame[2]] : [dragStart.x, end.x].sort((a, b) => a - b);
  const [top, bottom] = [dragStart.y, end.y].sort((a, b) => a - b);
  return { left, right, top, bottom };
}

plot.addEventListener("pointerdown", (event) => {
  if (!view) return;
  plot.setPointerCapture(event.pointerId);
  dragStart = pointOf(event);
  band = plot.querySelector("svg").appendChild(document.createElementNS("http://www.w3.org/2000/svg", "rect"));
  band.classList.add("band");
});

plot.addEventListener("pointermove", (event) => {
  if (!dragStart) return;
  const box = boxTo(event), size = { x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top };
  for (const [name, value] of Object.entries(size)) band.setAttribute(name, value);
});

plot.addEventListener("pointerup", (event) => {
  if (!dragStart) return;
  const box = boxTo(event), [left, top, right, bottom] = view.frame;
  const along = ([low, high], share) => low + (high - low) * share;
  const x = (at) => along(view.x_limits, (at - left) / (right - left));
  const y = (at) => along(view.y_limits, (bottom - at) / (bottom - top));
  dragStart = null;
  band.remove();
  if (box.bottom - box.top < 4 || box.right - box.left < 4) return;
  if (form.mode.value === "zoom") {
    zoom = { left: x(box.left), right: x(box.right), bottom: y(box.bottom), top: y(box.top) };
    return draw();
  }
  // The plot is in effective pressure, and ranges are in wall pressure.
  [form.low.value, form.high.value] = [box.bottom, box.top].map((at) => (y(at) + view.water_pressure_mpa).toPrecision(4));
  measure();
});

form.whole.addEventListener("click", () => { zoom = {}; draw(); });
form.addEventListener("submit", (event) => { event.preventDefault(); measure(); });
draw();
