// The curve editor on the desk, where places become a mark or an adopted reading.
import { filled, showError } from "./desk.js";
import { Editor } from "./editor.js";
import { keyOf, Places } from "./editor-places.js";

export class ReviewersEditor extends Editor {
  #kept = new Map(); // each test's places, by its address, so that closing loses nothing

  constructor(dialog) {
    super(dialog);
    this.form = dialog.querySelector("#settle");
    this.form.addEventListener("submit", () => { this.form.places.value = JSON.stringify({ ...this.places.request, mark: this.#mark }); });
    this.form.addEventListener("filed", ({ detail: kind }) => (kind.endsWith("mark") ? this.load() : dialog.close()));
  }

  get #standingMark() { return this.opened.marks.find((each) => keyOf(each) === this.current); }

  get #mark() {
    const { kind, loop, readings, construction } = this.places.modulus(this.current) ?? this.#standingMark ?? {};
    return { kind, loop, readings, construction };
  }

  open(test, query) {
    showError(this.form, null);
    return super.open(test, query);
  }

  firstPlaces() {
    const { adoption, name } = this.opened;
    this.form.test.value = name;
    if (!this.#kept.has(this.test)) this.#kept.set(this.test, new Places(this.view, adoption?.use ? adoption : null));
    return Object.assign(this.#kept.get(this.test), { view: this.view });
  }

  drawOutcome(slope) {
    const { current, words } = this, { adoption } = this.opened, button = (kind) => this.form.querySelector(`[value=${kind}]`);
    button("mark").textContent = filled(words.mark, this.nameOf(current));
    button("mark").hidden = !this.view.contractor.slopes.some((each) => keyOf(each) === current);
    button("mark").disabled = !(this.places.modulus(current) && slope?.line);
    button("adopt").disabled = !this.reading || Boolean(this.reading.fault);
    [button("unmark").hidden, button("unadopt").hidden] = [!this.#standingMark, !adoption];
    const marks = this.opened.marks.map((each) => filled(words.marked, this.nameOf(keyOf(each)), ...each.readings, each.name));
    this.part("standing").textContent = [...marks, adoption && filled(words[adoption.use ? "adopted" : "set-aside"], adoption.name, adoption.reason)].filter(Boolean).join("　");
  }
}
