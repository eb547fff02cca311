// The curve editor on the workbench. It opens on the program's picks, and whatever a person moves becomes theirs.
import { element, filled } from "./desk.js";
import { Editor } from "./editor.js";
import { keyOf, Places, PRESSURES } from "./editor-places.js";

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

class DraftPlaces extends Places {
  digits = 3; // since it is printed as it is picked
  reason = "";

  constructor(view, { draft, places }) {
    super(view, places);
    [this.draft, this.reason] = [draft.picks, places.excluded.find(({ reason }) => reason)?.reason ?? ""];
    // Where they stood on opening, which an exclusion may have moved from the draft.
    this.automatic = [draft.picks, places.picks].map((picks) => this.of(picks, picks.moduli.filter(({ automatic }) => automatic)));
    this.automaticPressures = [draft.picks.automatic, places.picks.automatic];
  }

  startFrom() { this.now = this.of(this.draft, this.draft.moduli); }

  get request() {
    const { picks, excluded } = super.request;
    const moduli = picks.moduli.map((each) => ({ ...each, automatic: this.automatic.some((own) => own.moduli.some((other) => same(other, each))) }));
    const automatic = PRESSURES.filter((name) => this.automatic.some((own, at) => this.automaticPressures[at].includes(name) && own[name] === picks[name]));
    return { picks: { ...picks, moduli, automatic }, excluded: excluded.map(({ readings, arm }) => ({ readings, arm, reason: this.reason })) };
  }
}

export class ContractorsEditor extends Editor {
  digits = 3; // as the report prints them
  #saved = null;

  constructor(dialog, job) {
    super(dialog);
    Object.assign(this, { job, reason: dialog.querySelector("#exclusion-reason input") });
    dialog.querySelector("[data-do=from-contractor]").hidden = true;
    this.reason.addEventListener("input", () => { this.places.reason = this.reason.value; this.#save(); });
    dialog.addEventListener("close", () => job.settle());
  }

  async openTest(key) {
    await this.job.save();
    this.key = key;
    await this.open(`${this.job.here}/tests/${key}`, `lang=${this.job.language}`);
  }

  firstPlaces() {
    const places = new DraftPlaces(this.view, this.opened), { slopes, ...stated } = this.view.contractor;
    const sheetHasResults = slopes.length > 0 || Object.values(stated).some((each) => each !== null);
    this.part("values").tHead.querySelector(".contractor").hidden = this.dialog.querySelector("[data-shows=contractor]").parentElement.hidden = !sheetHasResults;
    this.reason.value = places.reason;
    // Picks that were made on other readings are replaced by what is shown now.
    this.#saved = this.opened.is_stale ? null : JSON.stringify(places.request);
    return places;
  }

  changed() {
    this.#save();
    return super.changed();
  }

  #save() {
    const places = this.places.request;
    if (this.#saved === JSON.stringify(places)) return;
    this.#saved = JSON.stringify(places);
    this.job.pick(this.key, { places, readings: this.view.wall_mpa.length });
  }

  drawOutcome() {
    const { picks, excluded } = this.places.request;
    const own = [...PRESSURES.filter((name) => picks[name] !== null && !picks.automatic.includes(name)), ...picks.moduli.filter(({ automatic }) => !automatic).map(keyOf)];
    this.part("standing").textContent = own.length ? filled(this.words["own-picks"], own.map((key) => this.nameOf(key)).join(", ")) : this.words["all-automatic"];
    if (this.opened.stated_on_sheet.length) this.part("standing").append(" ", element("b", { className: "caveat" }, filled(this.words["sheet-stands"], this.opened.stated_on_sheet.join(", "))));
    this.reason.parentElement.hidden = !excluded.length;
  }
}
