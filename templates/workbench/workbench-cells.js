// Cells on the page. In a table they take a paste from Excel, fill down, and move with the arrow keys.
import { all, element } from "./desk.js";

const LONGEST_TEXT = 30000;
const SEVERAL_LINES = { results: 4, reason: 2, photos: 1, other_tests: 1, remarks: 1, drilling_log: 1 };

const idOf = ({ table, row, field }) => JSON.stringify([table, row, field]);
const cellOf = ({ dataset: { table, row, field } }) => ({ table, row, field });
const spelling = (text) => text.normalize("NFKC").trim().toLowerCase();

// As Excel copies them: tabs between cells, and quotes around one that holds a tab or a line break.
function pastedRows(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

export class Cells {
  #undo = [];
  last = null; // the table's cell that was last in focus

  // `choicesOf` gives the choices that depend on the job, such as its probes.
  constructor(job, forms, choicesOf) {
    Object.assign(this, { job, forms, choicesOf });
    const on = (name, act) => document.addEventListener(name, (event) => document.activeElement?.dataset?.field && act(event, document.activeElement));
    document.addEventListener("input", ({ target }) => target.dataset.field && job.edit([{ ...cellOf(target), text: target.value }], { isTyping: !target.matches("select") }));
    document.addEventListener("change", ({ target }) => target.dataset.field && job.settle());
    on("focusin", (_, cell) => { this.last = cell.closest("td") ? cell : null; this.#drawButtons(); });
    on("paste", (event, cell) => cell.closest("td") && this.#paste(event, cell));
    on("keydown", (event, cell) => cell.closest("td") && this.#key(event, cell));
  }

  field(table, name) { return this.forms.fields[table].find((each) => each.name === name); }
  find(cell) { return all("[data-field]").find(({ dataset }) => idOf(dataset) === idOf(cell)); }

  #choices(cell) {
    const { choices, shape } = this.field(cell.table, cell.field);
    return this.choicesOf(cell) ?? (choices.length && shape !== "texts" ? [["", ""], ...choices] : null);
  }

  input(table, row, name) {
    const { label, shape, choices } = this.field(table, name), cell = { table, row, field: name };
    const kind = this.#choices(cell) ? "select" : name in SEVERAL_LINES ? "textarea" : "input";
    const made = element(kind, { ariaLabel: label, className: shape });
    Object.assign(made.dataset, cell);
    if (kind === "select") return made;
    const hint = this.forms.words[`hint.${table}.${name}`] ?? this.forms.words[`hint.${shape}`] ?? choices.map(([, text]) => text).join(", ");
    return Object.assign(made, { maxLength: LONGEST_TEXT, autocomplete: "off", placeholder: hint }, kind === "textarea" && { rows: SEVERAL_LINES[name] });
  }

  labelled(table, row, name) {
    return element("label", { className: `for-${name.replace(".", "-")}` }, element("span", {}, this.field(table, name).label), this.input(table, row, name));
  }

  form(table, row, names) { return element("div", { className: "form" }, ...names.map((name) => this.labelled(table, row, name))); }

  // `lead` makes each row's first cell, which is not typed into.
  table(table, keys, heading, lead) {
    const fields = this.forms.fields[table];
    const head = element("tr", {}, ...[heading, ...fields.map(({ label }) => label)].map((text) => element("th", {}, text)));
    const rows = keys.map((key) => element("tr", {}, element("th", {}, ...lead(key)), ...fields.map(({ name }) => element("td", {}, this.input(table, key, name)))));
    return element("table", { className: "cells" }, element("thead", {}, head), element("tbody", {}, ...rows));
  }

  // Brings every cell up to date, but for the text of the one that is being typed in.
  fill({ evenInFocus = false } = {}) {
    for (const input of all("[data-field]")) {
      const cell = cellOf(input), text = this.job.text(cell);
      if (input.matches("select")) this.#fillChoices(input, this.#choices(cell), text);
      if (input.value !== text && (evenInFocus || input !== document.activeElement || input.matches("select"))) input.value = text;
      input.classList.toggle("titled", cell.table === "tests" && text !== "" && this.job.saved.titles[cell.row]?.[cell.field] === text);
    }
  }

  // A pasted text that is none of the choices stays in view, and the audit says what it makes of it.
  #fillChoices(select, choices, text) {
    const shown = choices.some(([value]) => value === text) ? choices : [...choices, [text, /^r[0-9a-f]{12}$/.test(text) ? "?" : text]];
    if (select.shown === JSON.stringify(shown)) return;
    select.shown = JSON.stringify(shown);
    select.replaceChildren(...shown.map(([value, label]) => element("option", { value }, label)));
  }

  // Marks the cells that the audit leads to.
  mark(tasks) {
    const marks = new Map();
    for (const { kind, heading, instances } of tasks.filter((each) => ["fault", "blank", "fail"].includes(each.kind)).reverse()) {
      for (const { lead, message } of instances) if (lead?.cell) marks.set(idOf(lead.cell), [kind, message || heading]);
    }
    for (const input of all("[data-field]")) {
      const [kind, why] = marks.get(idOf(input.dataset)) ?? ["", ""];
      if (input.title !== why) Object.assign(input, { title: why, ariaInvalid: String(kind === "fault") });
      if (input.mark !== kind) input.setAttribute("data-mark", (input.mark = kind));
    }
  }

  #beside(cell, down, across) {
    const td = cell.closest("td"), rows = td.closest("tbody").rows;
    return rows[td.parentElement.sectionRowIndex + down]?.cells[td.cellIndex + across]?.querySelector("[data-field]");
  }

  #set(pairs) {
    const edits = pairs.map(([input, text]) => ({ ...cellOf(input), text }));
    this.#undo.push(edits.map((each) => ({ ...each, text: this.job.text(each) })));
    this.#apply(edits);
  }

  #apply(edits) {
    this.job.edit(edits);
    this.fill({ evenInFocus: true });
    this.#drawButtons();
  }

  #drawButtons() {
    document.getElementById("undo").disabled = !this.#undo.length;
    document.getElementById("fill-down").disabled = !this.last;
  }

  undo() { this.#apply(this.#undo.pop() ?? []); }

  fillDown(cell = this.last) {
    const below = [];
    for (let next; (next = this.#beside(cell, below.length + 1, 0)); ) below.push([next, cell.value]);
    this.#set(below);
    cell.focus();
  }

  // Rows or columns that would run off the table are a sign that it was pasted in the wrong place.
  #paste(event, first) {
    const rows = pastedRows(event.clipboardData.getData("text/plain"));
    if (rows.length === 1 && rows[0].length === 1 && !first.matches("select")) return;
    event.preventDefault();
    const pairs = rows.flatMap((texts, down) => texts.map((text, across) => [this.#beside(first, down, across), text]));
    if (pairs.some(([cell, text]) => !cell && text.trim())) return this.job.dispatchEvent(new CustomEvent("refusal", { detail: this.forms.words["paste-too-large"] }));
    const asChoice = (cell, text) => [...(cell.options ?? [])].find(({ label }) => spelling(label) === spelling(text))?.value ?? text.trim();
    this.#set(pairs.filter(([cell]) => cell).map(([cell, text]) => [cell, asChoice(cell, text)]));
  }

  #key(event, cell) {
    if (event.isComposing || event.keyCode === 229) return; // Enter and the arrows are then the input method's
    const down = cell.matches("textarea") ? 0 : { Enter: event.shiftKey ? -1 : 1, ...(cell.matches("input") && { ArrowDown: 1, ArrowUp: -1 }) }[event.key];
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "d") this.fillDown(cell);
    else if (down) this.#moveTo(this.#beside(cell, down, 0));
    else return;
    event.preventDefault();
  }

  #moveTo(cell) {
    cell?.focus();
    cell?.select?.();
    this.job.settle();
  }
}
