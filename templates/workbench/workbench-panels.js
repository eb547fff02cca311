// The tables and forms of a job. Each is drawn again only when its rows change, so that typing is never disturbed.
import { all, element, filled } from "./desk.js";
import { Cells } from "./workbench-cells.js";
import { newKey } from "./workbench-job.js";

const PROBE_FIELDS = {
  any: ["id", "model", "type", "measures", "diameter_mm", "length_mm", "max_diameter_mm", "capacity_mpa", "medium", "gauge_at"],
  arms: ["resolution_mm", "arm_angles_deg", "rubber_area_cm2"],
  volume: ["cells", "volume_cm3", "resolution_cm3", "standpipe_area_cm2", "first_level_cm"],
};
const CALIBRATION_FIELDS = {
  "pressure-gauge": ["at", "method", "instrument", "results", "unit"],
  "displacement-gauge": ["at", "method", "instrument", "results", "unit"],
  membrane: ["at", "method", "inflations", "results", "unit", "reading"],
  compliance: ["at", "method", "inner_diameter_mm", "results", "unit", "reading"],
};

export const button = (text, act, className = "plain") => element("button", { className, onclick: act }, text);

export class Panels {
  #drawn = new Map();

  constructor(job, forms, openCurve) {
    Object.assign(this, { job, forms, openCurve, words: forms.words });
    this.cells = new Cells(job, forms, (cell) => this.#choicesOf(cell));
  }

  #choicesOf({ table, field }) {
    const { job } = this, probes = job.rows("probes"), blank = ["", ""];
    const lists = {
      "tests probe": () => [blank, ...[...probes].map(([key, { id }]) => [key, id || "?"]), ...Object.entries(job.saved.kept).filter(([key]) => !probes.has(key)).map(([key, name]) => [key, filled(this.words.kept, name)])],
      "deviations rule": () => [["", this.words["no-clause"]], ...this.forms.rules],
      "deviations test": () => [["", this.words["every-test"]], ...[...job.rows("tests").keys()].map((key) => [key, job.testName(key)])],
      "project project.logo": () => [blank, ...job.saved.pictures.map((name) => [name, name])],
    };
    return lists[`${table} ${field}`]?.();
  }

  draw() {
    const { job, cells, words } = this, keys = (table) => [...job.rows(table).keys()];
    this.#section("tests-table", keys("tests"), (rows) => [rows.length ? cells.table("tests", rows, words["results-column"], (key) => this.#testLead(key)) : element("p", { className: "empty" }, words["no-tests-yet"])]);
    this.#section("holes-table", keys("holes"), (rows) => [cells.table("holes", rows, cells.field("tests", "hole").label, (name) => [name])]);
    this.#section("project-form", [], () => [cells.form("project", "project", this.forms.fields.project.map(({ name }) => name))]);
    this.#section("probe-cards", ["probes", "calibrations", "changes"].map(keys), ([probes]) => probes.map((key) => this.#probe(key)));
    this.#section("deviation-cards", keys("deviations"), (rows) => rows.map((key) => element("div", { className: "card" }, cells.form("deviations", key, ["rule", "test", "reason"]), this.#remover("deviations", key))));
    cells.fill();
    this.#showWhatApplies();
  }

  #section(id, rows, draw) {
    if (this.#drawn.get(id) === JSON.stringify(rows)) return;
    this.#drawn.set(id, JSON.stringify(rows));
    const section = document.getElementById(id), focused = section.contains(document.activeElement) && { ...document.activeElement.dataset };
    section.replaceChildren(...draw(rows));
    this.cells.fill();
    if (focused) this.cells.find(focused)?.focus();
    this.drawStanding();
  }

  // A probe with arms has no volume to ask for. What is typed already stays in view.
  #showWhatApplies() {
    for (const input of all("[data-table=probes]")) {
      const { row, field } = input.dataset, measures = this.job.text({ table: "probes", row, field: "measures" });
      const applies = [...PROBE_FIELDS.any, ...(PROBE_FIELDS[measures] ?? [field])].includes(field);
      input.parentElement.hidden = !(applies || input.value || input.mark || input === document.activeElement);
    }
    for (const input of all("[data-field=unit], [data-field=reading]")) {
      const results = input.closest(".form").querySelector("[data-field=results]");
      input.parentElement.hidden = !(input.value || results.mark === "fault");
    }
    for (const title of all("[data-probe]")) title.textContent = this.job.text({ table: "probes", row: title.dataset.probe, field: "id" });
  }

  drawStanding() {
    const { standing } = this.job;
    if (!standing) return;
    this.cells.mark(standing.tasks);
    for (const shown of all("[data-test]")) {
      const test = standing.tests[shown.dataset.test];
      if (shown.drawn === JSON.stringify(test)) continue; // laying the table out again is most of the page's work
      shown.drawn = JSON.stringify(test);
      const badge = test && element("span", { className: `badge ${test.verdict.replace("-with-deviations", "")}`, title: this.words[test.verdict] }, this.words[`short.${test.verdict}`]);
      shown.replaceChildren(...(test ? [badge, element("span", { className: `number ${test.is_picked ? "picked" : ""}`, title: this.words[!test.is_corrected ? "uncorrected" : test.is_picked ? "picked" : "automatic"] }, test.is_corrected ? test.young_modulus_mpa : `(${test.young_modulus_mpa})`)] : []));
    }
    const origins = new Map(standing.sheets.map(({ test, sheet }) => [test, sheet.name ?? sheet.file]));
    for (const shown of all("[data-origin]")) {
      const name = origins.get(shown.dataset.origin) ?? "";
      if (shown.title !== name) shown.title = shown.textContent = name;
    }
    for (const shown of all("[data-results]")) shown.textContent = standing.results[shown.dataset.results] ?? "";
    this.#showWhatApplies();
  }

  #testLead(key) {
    const standing = element("span", { className: "standing" });
    standing.dataset.test = key;
    const origin = element("span", { className: "origin" });
    origin.dataset.origin = key;
    return [...(this.job.saved.corrects ? [] : [button(this.words.curve, () => this.openCurve(key), "curve")]), standing, origin];
  }

  #remover(table, row, question) {
    return button(this.words.delete, () => (!question || confirm(this.words[question])) && this.job.edit([{ table, row }]), "plain remove");
  }

  #probe(key) {
    const { job, cells, words } = this, title = element("h2", {}), kinds = cells.field("calibrations", "kind").choices;
    title.dataset.probe = key;
    const changes = job.keysOf("changes", key).map((row) => element("div", { className: "change" }, cells.form("changes", row, ["part", "at"]), this.#remover("changes", row)));
    const calibrations = kinds.map(([kind, label]) => {
      const rows = job.keysOf("calibrations", key).filter((row) => job.rows("calibrations").get(row).kind === kind);
      const more = button(words[kind === "compliance" ? "add-pipe" : "add-calibration"], () => this.add("calibrations", { probe: key, kind }));
      return element("div", { className: "calibration" }, element("h3", {}, label), element("p", { className: "muted" }, words[`paste.${kind}`]), ...rows.map((row) => this.#calibration(row, kind, rows.length > 1)), more);
    });
    const form = cells.form("probes", key, Object.values(PROBE_FIELDS).flat());
    return element("div", { className: "card" }, this.#remover("probes", key, "confirm.delete-probe"), title, form, element("div", { className: "calibrations" }, ...calibrations), ...changes, button(words["add-change"], () => this.add("changes", { probe: key })));
  }

  #calibration(row, kind, isOneOfSeveral) {
    const read = element("p", { className: "read" });
    read.dataset.results = row;
    return element("div", {}, this.cells.form("calibrations", row, CALIBRATION_FIELDS[kind]), read, ...(isOneOfSeveral ? [this.#remover("calibrations", row, "confirm.delete-calibration")] : []));
  }

  add(table, cells) {
    const row = newKey();
    this.job.edit(Object.entries(cells).map(([field, text]) => ({ table, row, field, text })));
    all(`[data-row=${row}]`).find((each) => !each.value)?.focus();
    return row;
  }
}
