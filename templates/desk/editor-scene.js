// The editor's three plots: the curve with each author's places, the loading history, and the creep curve.
import { all } from "./desk.js";
import { INITIAL, keyOf, least, PRESSURES } from "./editor-places.js";
import { drawn, padded, Plot } from "./editor-plots.js";

const JUMP_PIXELS = 30; // what leaping across the whole test costs a dragged end, so that it keeps to its branch
// Lines run past their ends by these shares, so that each shows where they agree.
const OVERHANG = { reviewer: 0.12, program: 0, contractor: 0.3 };
const DRAWN_PRESSURES = { p0_mpa: "p0", yield_pressure_mpa: "py" };

export class Scene {
  limits = null; // of the curve, once someone has zoomed

  constructor(editor) {
    this.editor = editor;
    [this.curve, this.history, this.creep] = ["curve", "history", "creep"].map((name) => new Plot(editor.part(name)));
  }

  get view() { return this.editor.view; }
  get places() { return this.editor.places; }

  #strain([radius, pressure]) { return [100 * (radius / this.view.origin_mm - 1), pressure]; }
  onHistory(reading) { return [this.view.time_s ? this.view.time_s[reading - 1] / 60 : reading, this.view.wall_mpa[reading - 1]]; }
  onCurve(reading) { return this.#strain([(this.editor.reading?.radius_mm ?? this.view.radius_mm)[reading - 1], this.view.wall_mpa[reading - 1]]); }
  on(plot, reading) { return plot === this.curve ? this.onCurve(reading) : this.onHistory(reading); }

  #atPressure(wall) {
    const rows = this.view.first_loading, above = Math.max(rows.findIndex((each) => this.view.wall_mpa[each - 1] >= wall), 0);
    const [from, to] = [rows[Math.max(above - 1, 0)], rows[above]].map((each) => this.onCurve(each));
    if (wall > this.view.wall_mpa[rows.at(-1) - 1] && !above) return [this.onCurve(rows.at(-1))[0], wall];
    return [from[0] + ((to[0] - from[0]) * (wall - from[1]) / (to[1] - from[1]) || 0), wall];
  }

  // Where the ground moves, without the membrane's free travel before p0.
  #loadedLimits() {
    const points = this.usable.map((each) => this.onCurve(each)), p0 = this.view.program.p0_mpa ?? -Infinity;
    const loaded = points.filter(([, pressure]) => pressure >= p0 / 2);
    return [padded((loaded.length > 1 ? loaded : points).map(([x]) => x)), padded(points.map(([, y]) => y))];
  }

  draw() {
    const excluded = this.places.excludedReadings;
    this.usable = Array.from({ length: this.view.wall_mpa.length }, (_, at) => at + 1).filter((each) => !excluded.has(each));
    const every = this.view.wall_mpa.map((_, at) => this.onHistory(at + 1));
    this.curve.frame(...(this.limits ?? this.#loadedLimits()), this.editor.words.strain, this.editor.words.wall);
    this.history.frame(padded(every.map(([x]) => x), 0.01), padded(this.view.wall_mpa), this.editor.words[this.view.time_s ? "time" : "reading"], "MPa");
    for (const plot of [this.curve, this.history]) {
      const points = this.usable.map((each) => this.on(plot, each)), [first, last] = this.places.modulus(this.editor.current)?.readings ?? [];
      plot.line(this.candidates(this.editor.current).filter((each) => each >= first && each <= last).map((each) => this.on(plot, each)), "stretch");
      plot.line(points, "trace");
      plot.dots(points);
      plot.crosses([...excluded].map((each) => this.on(plot, each)));
    }
    this.#drawCreep();
    for (const { dataset, checked } of all("[data-shows]", this.editor.dialog).reverse()) if (checked) this.#drawAuthor(dataset.shows);
    this.#drawHandles();
  }

  #drawCreep() {
    const { creep, creep_label: label } = this.view;
    this.creep.svg.toggleAttribute("hidden", !creep.length);
    if (!creep.length) return;
    this.creep.frame(padded([0, ...creep.map(([x]) => x)]), padded(creep.map(([, y]) => y)), label, this.editor.words.wall);
    this.creep.line(creep, "trace");
    this.creep.dots(creep);
  }

  #drawAuthor(author) {
    const own = author === "reviewer", values = own ? { ...this.places.now, slopes: this.editor.reading?.slopes ?? [] } : this.view[author];
    for (const { line } of values.slopes.filter((each) => each.line)) {
      const [from, to] = line.map((end) => this.#strain(end)), reach = OVERHANG[author];
      this.curve.line([-reach, 1 + reach].map((share) => from.map((start, axis) => start + share * (to[axis] - start))), `slope ${author}`);
    }
    for (const [name, symbol] of Object.entries(DRAWN_PRESSURES).filter(([each]) => values[each] !== null)) {
      const point = this.#atPressure(this.places.wall(name, values)), [x, y] = this.curve.pixels(point);
      if (this.view.creep.length) this.creep.line(this.creep.xLimits.map((end) => [end, point[1]]), `level ${author}`);
      // Each to its own side of the curve, since they often coincide.
      if (!own) this.curve.add("path", { class: `pick ${author}`, d: author === "contractor" ? `M${x - 8} ${y}l-10-5v10z` : `M${x + 8} ${y}l6-5 6 5-6 5z` });
      this.curve.label(point, symbol, author, { contractor: [-21, 4], program: [23, 4], reviewer: [9, 19] }[author]);
    }
  }

  #drawHandles() {
    const handle = (plot, point, key, end, value) => {
      const [x, y] = plot.pixels(point), kind = `handle ${key === this.editor.current ? "current" : ""}`;
      const shape = end === null ? drawn("circle", { class: kind, cx: x, cy: y, r: 6.5 }) : drawn("rect", { class: kind, x: x - 4.5, y: y - 4.5, width: 9, height: 9 });
      Object.assign(shape.dataset, { key, end: end ?? "" });
      if (plot === this.curve) Object.assign(shape, { role: "slider", ariaLabel: this.editor.nameOf(key), ariaValueNow: value, tabIndex: key === this.editor.current ? 0 : -1 }).dataset.focus = `${key} ${end}`;
      return [plot, shape, key];
    };
    const pressures = Object.keys(DRAWN_PRESSURES).filter((name) => this.places.now[name] !== null);
    const handles = pressures.map((name) => handle(this.curve, this.#atPressure(this.places.wall(name)), name, null, this.places.now[name]));
    for (const modulus of this.places.now.moduli) {
      for (const plot of [this.curve, this.history]) handles.push(...modulus.readings.map((each, end) => handle(plot, this.on(plot, each), keyOf(modulus), end, each)));
      if (modulus.loop && !modulus.kind.endsWith("tangent")) this.curve.label(this.onCurve(modulus.readings[0]), modulus.loop, "reviewer", [-7, -7]);
    }
    // The chosen row's lie on top.
    for (const [plot, shape] of handles.sort((a, b) => (a[2] === this.editor.current) - (b[2] === this.editor.current))) plot.inside.append(shape);
  }

  candidates(key) {
    const usable = new Set(this.usable);
    return key === INITIAL || PRESSURES.includes(key) ? this.view.first_loading.filter((each) => usable.has(each)) : this.usable;
  }

  nearest(plot, [x, y], among, from = null) {
    return least(among, (reading) => {
      const [across, up] = plot.pixels(this.on(plot, reading));
      return Math.hypot(across - x, up - y) + (from ? (JUMP_PIXELS * Math.abs(reading - from)) / this.view.wall_mpa.length : 0);
    });
  }

  show(limits) {
    this.limits = limits;
    this.editor.draw();
  }

  // With no pointer to go by, about the chosen row's place.
  zoom(factor, centre = null) {
    const readings = this.places.modulus(this.editor.current)?.readings, wall = this.editor.current in DRAWN_PRESSURES ? this.places.wall(this.editor.current) : null;
    const middle = readings ? this.onCurve(Math.round((readings[0] + readings[1]) / 2)) : wall !== null ? this.#atPressure(wall) : [this.curve.xLimits, this.curve.yLimits].map(([low, high]) => (low + high) / 2);
    const limits = this.curve.zoomed(factor, centre ?? middle);
    if (limits.every(([low, high]) => high - low > 1e-6 && high - low < 1e6)) this.show(limits);
  }
}
