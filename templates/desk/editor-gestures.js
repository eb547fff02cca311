// What a press, a drag or an arrow key does on the editor's plots. Every end snaps to a reading.
import { least, PRESSURES } from "./editor-places.js";
import { padded } from "./editor-plots.js";

const SHORTEST_DRAG = 4; // pixels

export const ordered = (ends) => [...ends].sort((a, b) => a - b);

export class Gestures {
  constructor(editor, scene) { Object.assign(this, { editor, scene }); }

  get places() { return this.editor.places; }

  press(plot, event) {
    if (event.button) return;
    event.preventDefault();
    const start = plot.pixelsOf(event), { key, end } = event.target.dataset;
    const gesture = this.editor.tool === "move" && key ? this.#dragHandle(plot, key, end) : this.#sweep(plot, start), over = new AbortController();
    const on = (name, act) => plot.svg.addEventListener(name, act, { signal: over.signal });
    let isDrag = false;
    plot.svg.setPointerCapture(event.pointerId);
    on("pointermove", (moved) => {
      const at = plot.pixelsOf(moved);
      if (!isDrag && Math.hypot(at[0] - start[0], at[1] - start[1]) < SHORTEST_DRAG) return;
      if (!isDrag) gesture.begin?.();
      isDrag = true;
      gesture.move(at);
    });
    on("pointerup", (lifted) => { over.abort(); gesture.end?.(plot.pixelsOf(lifted), isDrag); });
    on("pointercancel", () => over.abort());
  }

  #dragHandle(plot, key, end) {
    const among = this.scene.candidates(key);
    this.editor.current = key;
    this.editor.draw();
    this.editor.dialog.querySelector(`[data-focus="${key} ${end || null}"]`)?.focus({ preventScroll: true });
    return { begin: () => this.places.remember(), move: (at) => this.#moveHandle(key, end, this.scene.nearest(plot, at, among, this.#readingOf(key, end))) };
  }

  #readingOf(key, end) {
    if (end !== "") return this.places.modulus(key).readings[end];
    return least(this.scene.candidates(key), (each) => Math.abs(this.editor.view.wall_mpa[each - 1] - this.places.wall(key)));
  }

  // An end stops short of the other.
  #moveHandle(key, end, reading) {
    const readings = this.places.modulus(key)?.readings.with(Number(end), reading);
    if (!readings) this.places.pick(key, reading);
    else if (readings[0] < readings[1]) this.places.place(key, readings);
    this.editor.changed();
  }

  #sweep(plot, start) {
    if (this.editor.tool === "zoom") return this.#zoomBox(plot, start);
    const tool = this.editor.tool, hasPlace = this.places.modulus(this.editor.current);
    const key = tool === "loop" && !this.editor.current.includes(" ") ? this.places.freeLoop : this.editor.current;
    if (tool === "move" && (hasPlace || (this.places.now[key] ?? null) !== null)) return this.#pan(plot, start);
    const among = tool === "exclude" ? this.scene.usable : this.scene.candidates(key), first = this.scene.nearest(plot, start, among);
    let last = first, trail;
    return {
      move: (at) => {
        last = this.scene.nearest(plot, at, among, last);
        const [low, high] = ordered([first, last]);
        trail?.remove();
        trail = plot.line(among.filter((each) => each >= low && each <= high).map((each) => this.scene.on(plot, each)), "stretch");
      },
      end: () => {
        const readings = ordered([first, last]), range = first !== last ? readings : key.includes(" ") && this.places.loopAround(first);
        if (tool === "exclude") return this.editor.exclude(readings);
        if (!(range || PRESSURES.includes(key))) return this.editor.draw();
        [this.editor.current, this.editor.tool] = [key, "move"];
        this.editor.edit(() => (PRESSURES.includes(key) ? this.places.pick(key, last) : this.places.take(key, range)));
      },
    };
  }

  #pan(plot, start) {
    if (plot !== this.scene.curve) return { move() {} };
    const limits = [plot.xLimits, plot.yLimits], perPixel = plot.valuesAt([1, 1]).map((each, axis) => each - plot.valuesAt([0, 0])[axis]);
    return { move: (at) => this.scene.show(limits.map((ends, axis) => ends.map((each) => each - (at[axis] - start[axis]) * perPixel[axis]))) };
  }

  // On the loading history, the box chooses the readings that the curve is to show.
  #zoomBox(plot, start) {
    const box = plot.add("path", { class: "box" });
    return {
      move: ([x, y]) => box.setAttribute("d", `M${start[0]} ${start[1]}H${x}V${y}H${start[0]}z`),
      end: (at, isDrag) => {
        const [xs, ys] = [0, 1].map((axis) => ordered([start, at].map((each) => plot.valuesAt(each)[axis])));
        const inside = this.scene.usable.filter((each) => this.scene.onHistory(each)[0] >= xs[0] && this.scene.onHistory(each)[0] <= xs[1]).map((each) => this.scene.onCurve(each));
        this.editor.tool = "move";
        if (plot === this.scene.curve) this.scene.show(isDrag && xs[0] < xs[1] && ys[0] < ys[1] ? [xs, ys] : this.scene.limits);
        else this.scene.show(inside.length > 1 ? [0, 1].map((axis) => padded(inside.map((each) => each[axis]))) : this.scene.limits);
      },
    };
  }

  step({ key, end }, by) {
    const among = this.scene.candidates(key), now = this.#readingOf(key, end), at = among.indexOf(least(among, (each) => Math.abs(each - now)));
    this.places.remember();
    this.#moveHandle(key, end, among[Math.min(Math.max(at + by, 0), among.length - 1)]);
  }
}
