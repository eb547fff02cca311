// The list of findings: which are shown, which are chosen, and which one's test is in view.
import { all } from "./desk.js";

const keyOf = (row) => JSON.stringify([row.dataset.test, row.dataset.rule]);
const groupOf = (row) => row.closest(".group");
const rowsOf = (within) => all(".finding:not([hidden])", within);
const isOpen = (row) => "open" in row.dataset;
const needsDeciding = (row) => isOpen(row) && !("queried" in row.dataset);
const inReach = (row) => !row.closest("details:not([open])");
const SHOWN = {
  all: () => true,
  open: isOpen,
  fail: (row) => isOpen(row) && row.dataset.status === "fail",
  unknown: (row) => isOpen(row) && row.dataset.status === "unknown",
  decided: (row) => row.dataset.status === "waived",
  declared: (row) => row.dataset.status === "declared",
};

export class Findings {
  #chosen = new Set();
  #current = null;
  #folded = new Map();
  #ticking = false;

  // `changed(fresh)` follows every change of the choice; it is fresh unless it only adds to or takes from the last.
  constructor(panel, changed, showTest) {
    Object.assign(this, { panel, changed, showTest });
    panel.addEventListener("click", (event) => this.#clicked(event));
    panel.querySelector(".tools")?.addEventListener("input", () => this.redraw());
  }

  get chosen() { return rowsOf(this.panel).filter((row) => this.#chosen.has(keyOf(row))); }
  get current() { return rowsOf(this.panel).find((row) => keyOf(row) === this.#current); }

  redraw(fresh = false) {
    const wanted = SHOWN[this.panel.querySelector("#shown")?.value ?? "all"];
    const fold = (text) => text.normalize("NFKC").toLowerCase();
    const terms = fold(this.panel.querySelector("#filter")?.value ?? "").split(/\s+/);
    for (const group of all(".group", this.panel)) {
      const title = group.querySelector(".title").textContent;
      for (const row of all(".finding", group)) {
        const text = fold(`${title} ${row.querySelector(".message").textContent}`);
        row.hidden = !wanted(row) || !terms.every((term) => text.includes(term));
        // What is out of sight is never decided.
        if (row.hidden) this.#chosen.delete(keyOf(row));
        row.classList.toggle("chosen", (row.querySelector("input").checked = this.#chosen.has(keyOf(row))));
        row.classList.toggle("current", keyOf(row) === this.#current);
      }
      const rows = rowsOf(group), count = rows.filter((row) => this.#chosen.has(keyOf(row))).length;
      Object.assign(group.querySelector("input"), { checked: count > 0, indeterminate: count > 0 && count < rows.length });
      group.hidden = !rows.length;
      if (this.#folded.has(group.dataset.key)) group.classList.toggle("folded", this.#folded.get(group.dataset.key));
      group.querySelector(".fold").ariaExpanded = !group.classList.contains("folded");
    }
    this.changed(fresh);
  }

  choose(rows, scroll = true) {
    [this.#chosen, this.#ticking] = [new Set(rows.map(keyOf)), rows.length > 1];
    this.#lookAt(rows[0], true, scroll);
  }

  chooseNamed(tests, rules) {
    const keys = new Set(tests.map((test, at) => JSON.stringify([test ?? "", rules[at]])));
    this.choose(rowsOf(this.panel).filter((row) => keys.has(keyOf(row))));
  }

  chooseRule(row = this.current) {
    const rows = row ? rowsOf(groupOf(row)) : [];
    this.choose([rows.filter(needsDeciding), rows.filter(isOpen), rows].find((some) => some.length) ?? []);
  }

  // The next rule with something to decide, or what is left of this one.
  advance(pastThisRule = false, scroll = true) {
    const groups = all(".group", this.panel), from = this.current ? groups.indexOf(groupOf(this.current)) + pastThisRule : 0;
    const next = [...groups.slice(from), ...groups.slice(0, from)].find((group) => rowsOf(group).some(needsDeciding));
    this.choose(next ? rowsOf(next).filter(needsDeciding) : [], scroll);
  }

  // Among several that are chosen, this only looks from one to the next.
  step(by) {
    const rows = rowsOf(this.panel).filter(inReach), row = rows[rows.indexOf(this.current) + by];
    if (row && this.#ticking) this.#lookAt(row, false);
    else if (row) this.choose([row]);
  }

  tick(rows, on) {
    const fresh = !this.#chosen.size;
    for (const row of rows) this.#chosen[on ? "add" : "delete"](keyOf(row));
    this.#ticking = this.#chosen.size > 0;
    this.#lookAt(on ? rows[0] : this.current, fresh, false);
  }

  tickCurrent() {
    if (this.current) this.tick([this.current], !this.#ticking || !this.#chosen.has(this.#current));
  }

  // A rule that has just been decided takes the page's own folding again.
  settle(rows) {
    for (const row of rows) this.#folded.delete(groupOf(row).dataset.key);
  }

  #lookAt(row, fresh, scroll = true) {
    this.#current = row ? keyOf(row) : null;
    if (row) this.#folded.set(groupOf(row).dataset.key, false);
    this.redraw(fresh);
    if (!row) return;
    if (scroll) row.scrollIntoView({ block: "nearest" });
    if (row.dataset.position) this.showTest(Number(row.dataset.position));
  }

  #clicked({ target }) {
    const row = target.closest(".finding"), group = target.closest(".group");
    if (target.id === "choose-shown") return this.choose(rowsOf(this.panel).filter(inReach));
    if (!group || target.closest("a")) return;
    if (target.matches("input")) return this.tick(row ? [row] : rowsOf(group), target.checked);
    if (target.matches(".fold")) {
      this.#folded.set(group.dataset.key, !group.classList.contains("folded"));
      return this.redraw();
    }
    if (!row) return this.chooseRule(rowsOf(group)[0]);
    if (this.#chosen.has(keyOf(row))) return this.#lookAt(row, false);
    this.choose([row]);
  }
}
