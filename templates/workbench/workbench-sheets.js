// Each sheet or page as it was read. A correction is sent at once, and the sheet is shown as it is read then.
import { asJson, element, fetchOrExplain, filled } from "./desk.js";
import { button } from "./workbench-panels.js";

const keyOf = ({ sheet, table }) => JSON.stringify([sheet.file, sheet.name, table]);
const paragraph = (className, ...children) => element("p", { className }, ...children);

export class Sheets {
  current = null;
  #listed = "";

  // `attempt` runs a step with the page busy, and shows any refusal.
  constructor(job, forms, attempt) {
    Object.assign(this, { job, forms, attempt, words: forms.words, pane: document.getElementById("sheet") });
  }

  async addFiles(files) {
    const replaced = files.map(([name]) => name).filter((name) => this.job.saved.files.includes(name));
    if (!files.length || (replaced.length && !confirm(filled(this.words["confirm.replace"], replaced.join(", "))))) return false;
    const body = new FormData();
    for (const [name, file] of files) body.append("files", file, name);
    await this.#change(this.job.address("files"), { method: "POST", body });
    const added = this.job.standing.sheets.find(({ sheet }) => sheet.file === files[0][0]);
    if (added) await this.show(added);
    return true;
  }

  async #change(address, request) {
    await this.job.save();
    await fetchOrExplain(address, request);
    await this.job.reload();
  }

  async #remove(name) {
    if (!confirm(filled(this.words["confirm.remove-file"], name))) return;
    await this.#change(this.job.address("files", { name }), { method: "DELETE" });
    await this.show(null);
  }

  drawList() {
    const { job, words } = this, { sheets } = job.standing, label = (each) => (each.test ? job.testName(each.test) : "");
    const listed = JSON.stringify([sheets, sheets.map(label), job.saved.files, this.current]);
    if (listed === this.#listed) return;
    this.#listed = listed;
    const item = (each) => {
      const said = each.has_fault ? element("span", { className: "badge fail" }, words["kind.fault"]) : element("span", { className: "muted" }, label(each) || words["no-table"]);
      const made = element("button", { className: "sheet", onclick: () => this.attempt(() => this.show(each)) }, each.sheet.name ?? filled(words.table, each.table), " ", said);
      return Object.assign(made, { ariaCurrent: String(Boolean(this.current) && keyOf(each) === keyOf(this.current)) });
    };
    document.getElementById("sheet-list").replaceChildren(...job.saved.files.flatMap((name) => [
      paragraph("file", element("b", {}, name), button(words.delete, () => this.attempt(() => this.#remove(name)))),
      ...sheets.filter(({ sheet }) => sheet.file === name).map(item),
    ]));
  }

  // With none named, the first that needs correcting.
  async show(wanted) {
    const { sheets } = this.job.standing, known = wanted && (sheets.find((each) => keyOf(each) === keyOf(wanted)) ?? sheets.find(({ sheet }) => sheet.file === wanted.sheet.file));
    const shown = (this.current = known ?? sheets.find((each) => each.has_fault) ?? sheets.find((each) => each.test) ?? sheets[0] ?? null);
    this.drawList();
    if (!shown) return this.pane.replaceChildren(paragraph("empty", this.words["drop-here"]));
    const { file, name } = shown.sheet, query = { file, table: shown.table, ...(name !== null && { name }) };
    const view = await (await fetchOrExplain(this.job.address("sheet", query))).json();
    if (shown === this.current) this.#draw(view);
  }

  #correct(columns) {
    const { sheet } = this.current;
    return this.attempt(async () => {
      await this.#change(this.job.address("sheet"), asJson({ sheet, columns }));
      await this.show(this.current);
    });
  }

  // Columns that were corrected earlier stay so.
  #place(view, columns) {
    const others = (view.correction?.placed ?? []).filter(({ number }) => !columns.some((each) => each.number === number));
    const placed = columns.map(({ number, role, heading, unit, seconds }) => ({ number, role, heading, unit: unit || null, seconds }));
    return this.#correct({ header_row: view.correction?.header_row ?? null, placed: [...others, ...placed] });
  }

  #draw(view) {
    const { words } = this, scroller = this.pane.querySelector(".scrolls"), { scrollLeft } = scroller ?? {}, focused = document.activeElement?.dataset?.column;
    const said = view.faults.length ? view.faults.map((text) => paragraph("error", text)) : [paragraph("read", view.readings ? filled(words["readings-found"], view.readings) : words["no-table.note"])];
    const tools = [
      view.columns.length && view.readings && button(words["confirm-columns"], () => this.#place(view, view.columns.filter(({ role }) => role !== "unused"))),
      view.can_set_header && view.rows.length && button(words["no-header"], () => this.#correct({ header_row: 0 })),
      view.correction && button(words["as-found"], () => this.#correct({})),
    ];
    const header = view.can_set_header ? words["sheet.note"] : words["page.note"];
    const table = element("table", { className: "as-read" }, element("thead", {}, ...this.#controls(view)), element("tbody", {}, ...view.rows.map((row) => this.#row(view, row))));
    const rest = [...(view.rows_left ? [paragraph("muted", filled(words["rows-left"], view.rows_left))] : []), ...view.titles.map((text) => paragraph("muted", text))];
    this.pane.replaceChildren(
      ...said,
      ...(view.remembered ? [paragraph("caveat", words.remembered)] : []),
      ...(view.rows.length ? [paragraph("row small", element("span", { className: "muted grow" }, header), ...tools.filter(Boolean)), element("div", { className: "scrolls" }, table, ...rest)] : []),
    );
    if (!focused) return;
    this.pane.querySelector(".scrolls").scrollLeft = scrollLeft;
    this.pane.querySelector(`[data-column="${focused}"]`)?.focus({ preventScroll: true });
  }

  #controls(view) {
    const { words } = this, roles = ["unused", ...Object.keys(this.forms.units)].map((role) => [role, words[`role.${role}`]]);
    const control = (column, name, made) => {
      Object.assign(made, { value: column[name] ?? "", ariaLabel: `${column.letters} ${words[`column.${name}`]}` }).dataset.column = `${column.number} ${name}`;
      made.onchange = () => this.#place(view, [this.#changed(column, name, made.value)]);
      return made;
    };
    const select = (choices) => element("select", {}, ...choices.map(([value, label]) => element("option", { value }, label)));
    const units = ({ role, unit }) => [...new Set(["", unit, ...(this.forms.units[role] ?? [])])].map((each) => [each, each]);
    const lines = {
      use: (column) => `${column.letters} ${words[column.guessed ? "use.guessed" : `use.${column.use}`] ?? ""}`,
      role: (column) => control(column, "role", select(roles)),
      unit: (column) => (this.forms.units[column.role]?.length ? control(column, "unit", select(units(column))) : ""),
      seconds: (column) => (this.forms.timed.includes(column.role) ? control(column, "seconds", element("input", { type: "number", min: 0, step: "any" })) : ""),
    };
    const kind = (column) => (column.guessed ? "guessed" : column.use);
    return Object.entries(lines).map(([name, cell]) => element("tr", {}, element("th", {}, words[`column.${name}`]), ...view.columns.map((column) => element("th", { className: kind(column) }, cell(column)))));
  }

  // A unit that does not suit the new role is dropped, so that it is asked for.
  #changed(column, name, value) {
    if (name === "seconds") return { ...column, seconds: value === "" ? null : Number(value) };
    if (name === "unit") return { ...column, unit: value };
    return { ...column, role: value, unit: this.forms.units[value]?.includes(column.unit) ? column.unit : "", seconds: this.forms.timed.includes(value) ? column.seconds : null };
  }

  #row(view, { number, kind, cells }) {
    const at = view.rows.findIndex((each) => each.number === number);
    const lead = view.can_set_header ? Object.assign(button(String(number), () => this.#correct({ header_row: at + 1 })), { title: this.words["set-header"] }) : "";
    const shown = view.columns.map((column, index) => element("td", { className: kind === "reading" ? column.use : "" }, cells[index] ?? ""));
    return element("tr", { className: kind }, element("th", {}, lead), ...shown);
  }
}
