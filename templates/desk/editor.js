// The curve editor. A person says where, and the server answers each move with what those places give.
// What becomes of the places is a subclass's: a reviewer files a decision, and a contractor's are saved as they move.
import { asJson, element, fetchOrExplain, filled } from "./desk.js";
import { INITIAL, keyOf, PRESSURES } from "./editor-places.js";
import { Gestures, ordered } from "./editor-gestures.js";
import { padded } from "./editor-plots.js";
import { Scene } from "./editor-scene.js";

const ZOOM_STEP = 1.5;
const LONG_STEP = 10; // readings, with Shift

const shown = (value, digits) => (value === null || value === undefined ? "–" : String(Number(value.toPrecision(digits))));

export class Editor {
  digits = 4; // of the values in the table
  #asking = false;
  #askAgain = false;

  constructor(dialog) {
    Object.assign(this, { dialog, words: JSON.parse(dialog.dataset.words) });
    this.scene = new Scene(this);
    this.gestures = new Gestures(this, this.scene);
    for (const plot of [this.scene.curve, this.scene.history]) plot.svg.addEventListener("pointerdown", (event) => this.gestures.press(plot, event));
    this.scene.curve.svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.scene.zoom(ZOOM_STEP ** -Math.sign(event.deltaY), this.scene.curve.valuesAt(this.scene.curve.pixelsOf(event)));
    });
    dialog.addEventListener("click", ({ target }) => this.#clicked(target));
    dialog.addEventListener("change", ({ target }) => this.#typed(target));
    dialog.addEventListener("keydown", (event) => this.#key(event));
    addEventListener("resize", () => dialog.open && this.draw());
  }

  part(name) { return this.dialog.querySelector(`#editor-${name}`); }
  #field(name) { return this.dialog.querySelector(`[name=${name}]`); }
  #address(route) { return `${this.test}/${route}?${this.query}`; }
  get tool() { return this.dialog.querySelector("[name=tool]:checked").value; }
  set tool(name) { this.dialog.querySelector(`[name=tool][value=${name}]`).checked = true; }
  get #count() { return this.view.wall_mpa.length; }

  async open(test, query) {
    Object.assign(this, { test, query, reading: null, current: null });
    this.scene.limits = null;
    await this.load();
    this.part("values").querySelector(".current button").focus();
  }

  async load() {
    this.dialog.ariaBusy = "true";
    try {
      this.opened = await (await fetchOrExplain(this.#address("editor"))).json();
    } finally {
      this.dialog.ariaBusy = "false";
    }
    this.view = this.opened.view;
    this.places = this.firstPlaces();
    const doubted = this.view.contractor.slopes.find((_, at) => this.view.standings[at] !== "confirmed");
    this.current ??= doubted ? keyOf(doubted) : INITIAL;
    this.part("title").textContent = this.opened.name;
    if (!this.dialog.open) this.dialog.showModal();
    this.changed();
  }

  // One question at a time. Moves that come meanwhile are answered together.
  async changed() {
    this.draw();
    this.#askAgain = this.#asking;
    if (this.#asking) return;
    this.#asking = this.part("values").ariaBusy = true;
    const test = this.test;
    const answer = await fetchOrExplain(this.#address("reading"), asJson(this.places.request)).then((response) => response.json(), (error) => ({ slopes: [], fault: error.message }));
    if (test === this.test) this.reading = answer;
    this.#asking = false;
    if (this.#askAgain) return this.changed();
    this.draw();
    this.part("values").ariaBusy = false;
  }

  edit(change) {
    this.places.remember();
    change();
    this.changed();
  }

  draw() {
    const focused = document.activeElement?.dataset?.focus;
    this.scene.draw();
    this.#drawTable();
    this.#drawControls();
    if (focused) this.dialog.querySelector(`[data-focus="${focused}"]`)?.focus({ preventScroll: true });
  }

  nameOf(key) {
    const [kind, loop] = key.split(" ");
    return filled(this.words[kind], loop);
  }

  #drawTable() {
    const { contractor, program, standings } = this.view, mine = { ...this.places.now, ...this.reading, slopes: this.reading?.slopes ?? [] };
    const keys = new Set([...contractor.slopes, ...program.slopes, ...this.places.now.moduli].map(keyOf).concat(this.current));
    const loops = [...keys].filter((key) => key.includes(" ")).sort((a, b) => a.split(" ")[1] - b.split(" ")[1] || a.length - b.length);
    const rows = ["p0_mpa", INITIAL, "young_modulus_mpa", "yield_pressure_mpa", "limit_pressure_mpa", ...loops].map((key) => {
      const name = key === "young_modulus_mpa" ? this.nameOf(key) : element("button", { className: "plain" }, this.nameOf(key));
      if (name.dataset) Object.assign(name.dataset, { row: key, focus: key });
      const cells = Object.entries({ contractor, program, reviewer: mine }).filter(([author]) => !this.part("values").tHead.querySelector(`.${author}`).hidden).map(([author, values]) => {
        const at = values.slopes.findIndex((each) => keyOf(each) === key), standing = author === "contractor" && standings[at];
        const badge = standing ? [element("span", { className: `badge ${standing}` }, this.words[standing]), " "] : [];
        return element("td", { className: `number ${author}` }, ...badge, shown(key in values ? values[key] : values.slopes[at]?.shear_modulus_mpa, this.digits));
      });
      const row = element("tr", { className: key === this.current ? "current" : "" }, element("td", {}, name), ...cells);
      row.dataset.key = key;
      return row;
    });
    this.part("values").tBodies[0].replaceChildren(...rows);
  }

  #drawControls() {
    const { current, places, words } = this, modulus = places.modulus(current), isPressure = PRESSURES.includes(current);
    const slope = this.reading?.slopes.find((each) => keyOf(each) === current);
    [this.part("range").hidden, this.part("pressure").hidden] = [isPressure, !isPressure];
    for (const name of ["range", "pressure"]) this.part(name).firstElementChild.textContent = this.nameOf(current);
    const fields = { first: modulus?.readings[0], last: modulus?.readings[1], construction: modulus?.construction, pressure: places.now[current] };
    // An answer may come while someone types.
    const fresh = JSON.stringify([this.test, current, fields]);
    if (fresh !== this.filledWith) for (const [name, value] of Object.entries(fields)) this.#field(name).value = value ?? "";
    this.filledWith = fresh;
    this.part("fault").textContent = slope?.fault ?? (this.reading?.fault ? filled(words.fault, this.reading.fault) : "");
    this.part("hint").textContent = words[`hint.${this.tool}`];
    this.dialog.querySelector("[data-do=undo]").disabled = !places.canUndo;
    this.#drawExclusions();
    this.drawOutcome(slope);
  }

  #drawExclusions() {
    const { excluded } = this.places.now, { arms } = this.view;
    this.part("exclusions").querySelector(".count").textContent = excluded.length;
    this.part("arms").replaceChildren(...(arms.length > 1 ? arms : []).map((arm) => {
      const box = element("input", { type: "checkbox", name: "arm", value: arm, checked: excluded.some((each) => each.arm === arm) });
      box.dataset.focus = `arm ${arm}`;
      return element("label", {}, box, ` ${filled(this.words.arm, arm)}`);
    }));
    this.part("excluded").replaceChildren(...excluded.flatMap(({ readings }, at) => {
      const restore = element("button", { className: "plain" }, filled(this.words.restore, ...(readings ?? [])));
      restore.dataset.restore = at;
      return readings ? [restore] : [];
    }));
  }

  exclude(readings) {
    if (!(readings[0] >= 1 && readings[1] <= this.#count && readings.every(Number.isInteger))) return;
    this.part("exclusions").open = true;
    this.edit(() => this.places.now.excluded.push({ readings }));
  }

  // Buttons, fields and keys

  #actions = {
    "zoom-in": () => this.scene.zoom(ZOOM_STEP),
    "zoom-out": () => this.scene.zoom(1 / ZOOM_STEP),
    whole: () => this.scene.show(this.scene.limits ? null : [0, 1].map((axis) => padded(this.scene.usable.map((each) => this.scene.onCurve(each)[axis])))),
    undo: () => { this.places.undo(); this.changed(); },
    close: () => this.dialog.close(),
    remove: () => this.edit(() => this.places.remove(this.current)),
    "add-loop": () => { [this.current, this.tool] = [this.places.freeLoop, "loop"]; this.draw(); },
    "from-contractor": () => this.edit(() => this.places.startFrom("contractor")),
    "from-program": () => this.edit(() => this.places.startFrom("program")),
    exclude: () => { const ends = ["first", "last"].map((end) => this.#field(`exclude-${end}`).valueAsNumber); this.exclude(ordered([ends[0], ends[1] || ends[0]])); },
  };

  #clicked(target) {
    const row = target.closest("tr")?.querySelector("[data-row]")?.dataset.row;
    if (target.dataset.do) this.#actions[target.dataset.do]();
    if (target.dataset.restore) this.edit(() => this.places.now.excluded.splice(target.dataset.restore, 1));
    if (row) [this.current, this.tool] = [row, "move"];
    if (row) this.draw();
  }

  #typed(field) {
    const { current, places } = this, readings = ordered(["first", "last"].map((name) => this.#field(name).valueAsNumber));
    const isRange = readings[0] >= 1 && readings[0] < readings[1] && readings[1] <= this.#count && readings.every(Number.isInteger), arm = Number(field.value);
    const changes = {
      first: () => places.take(current, readings),
      last: () => places.take(current, readings),
      construction: () => { if (places.modulus(current)) places.modulus(current).construction = field.value || null; },
      pressure: () => { places.now[current] = field.value === "" ? null : field.valueAsNumber; },
      arm: () => { places.now.excluded = places.now.excluded.filter((each) => each.arm !== arm).concat(field.checked ? [{ arm }] : []); },
    };
    if (["first", "last"].includes(field.name) && !isRange && !readings.some(Number.isNaN)) this.part("fault").textContent = filled(this.words["no-such-readings"], this.#count);
    if (field.name === "tool" || field.dataset.shows) this.draw();
    else if (Object.hasOwn(changes, field.name) && (isRange || !["first", "last"].includes(field.name))) this.edit(changes[field.name]);
  }

  #key(event) {
    const { key, target } = event, direction = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[key];
    if (target.matches("textarea, select, [type=number], input:not([type])")) return;
    const isUndo = (event.ctrlKey || event.metaKey) && key.toLowerCase() === "z";
    const action = isUndo ? "undo" : !(event.ctrlKey || event.metaKey) && { "+": "zoom-in", "=": "zoom-in", "-": "zoom-out", 0: "whole", Delete: "remove" }[key];
    if (action) this.#actions[action]();
    else if (direction && target.matches(".handle")) this.gestures.step(target.dataset, direction * (event.shiftKey ? LONG_STEP : 1));
    else if (key === "Enter" && target.dataset.row) this.#toHandles(target.dataset.row);
    else return;
    event.preventDefault();
  }

  #toHandles(row) {
    this.current = row;
    this.draw();
    (this.scene.curve.svg.querySelector(".handle.current") ?? this.#field(PRESSURES.includes(row) ? "pressure" : "first")).focus();
  }
}
