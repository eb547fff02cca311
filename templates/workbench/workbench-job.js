// The job in the browser. Every keystroke is sent to be saved, and the audit follows what has been saved.
import { asJson, fetchOrExplain } from "./desk.js";

const TYPING_PAUSE_MS = 400; // so that a half-typed figure is not called wrong
const RETRY_MS = 2000;
const MOST_EDITS_SENT = 300;
const REFUSED_FOR_GOOD = [400, 413, 422];

export const newKey = () => `r${[...crypto.getRandomValues(new Uint8Array(6))].map((each) => each.toString(16).padStart(2, "0")).join("")}`;

// It tells of `cells` when they have changed, `standing` when an audit has come, `saving`, `busy` and `refusal`.
export class Job extends EventTarget {
  saved = null;
  standing = null;
  #rows = new Map();
  #edits = [];
  #picks = {};
  #saving = null;
  #auditing = null;
  #isAuditDue = true;
  #pause = null;

  constructor(here, language) {
    super();
    Object.assign(this, { here, language });
  }

  address(route, query = {}) { return `${this.here}/${route}?${new URLSearchParams({ lang: this.language, ...query })}`; }
  #tell(name, detail) { this.dispatchEvent(new CustomEvent(name, { detail })); }
  get isUnsaved() { return this.#edits.length > 0 || Object.keys(this.#picks).length > 0; }
  get isBusy() { return this.isUnsaved || this.#isAuditDue || Boolean(this.#saving ?? this.#auditing); }

  rows(table) { return this.#rows.get(table) ?? this.#rows.set(table, new Map()).get(table); }
  text({ table, row, field }) { return this.rows(table).get(row)?.[field] ?? ""; }
  keysOf(table, probe) { return [...this.rows(table)].filter(([, cells]) => cells.probe === probe).map(([key]) => key); }
  testName(key) { const { hole, id } = this.rows("tests").get(key) ?? {}; return `${hole || "?"}/${id || "?"}`; }

  // An edit without a field removes its row.
  edit(edits, { isTyping = false } = {}) {
    this.#edits.push(...edits);
    edits.forEach((each) => this.#apply(each));
    this.#changed(isTyping);
    if (!isTyping) this.#tell("cells");
  }

  pick(test, picks) {
    this.#picks[test] = picks;
    this.#changed(true);
  }

  #apply({ table, row, field, text }) {
    if (field) this.rows(table).set(row, { ...this.rows(table).get(row), [field]: text });
    else this.rows(table).delete(row);
  }

  #changed(isTyping) {
    this.#isAuditDue = true;
    clearTimeout(this.#pause);
    this.#pause = isTyping ? setTimeout(() => this.settle(), TYPING_PAUSE_MS) : null;
    this.#tell("busy");
    this.save().then(() => this.#audit());
  }

  // The typing is over.
  settle() {
    clearTimeout(this.#pause);
    this.#pause = null;
    return this.save().then(() => this.#audit());
  }

  // After the server has changed the job itself.
  async reload() {
    await this.#saving;
    this.#isAuditDue = true;
    this.#tell("busy");
    await this.save({ always: true });
    await this.#audit();
  }

  // Settles once all that was typed is on disk, however many tries that takes.
  save({ always = false } = {}) {
    if (this.isUnsaved || always) this.#saving ??= this.#saveAll().finally(() => { this.#saving = null; this.#tell("busy"); });
    return this.#saving ?? Promise.resolve();
  }

  async #saveAll() {
    do {
      const edits = this.#edits.slice(0, MOST_EDITS_SENT), picks = { ...this.#picks };
      this.#tell("saving", { state: "saving" });
      try {
        this.saved = await (await fetchOrExplain(this.address("cells"), asJson({ edits, picks }))).json();
      } catch (error) {
        if (!REFUSED_FOR_GOOD.includes(error.status)) {
          this.#tell("saving", { state: "unsaved", why: error.message });
          await new Promise((again) => setTimeout(again, RETRY_MS));
          continue;
        }
        this.#tell("refusal", error.message);
      }
      this.#edits.splice(0, edits.length);
      for (const [test, sent] of Object.entries(picks)) if (this.#picks[test] === sent) delete this.#picks[test];
      this.#rows = new Map(Object.entries(this.saved.rows).map(([table, rows]) => [table, new Map(rows)]));
      this.#edits.forEach((each) => this.#apply(each));
      this.#audit(); // the server can be at work while the page is drawn
      this.#tell("cells");
    } while (this.isUnsaved || !this.saved);
    this.#tell("saving", { state: "saved" });
  }

  // One at a time. Edits that come meanwhile are audited together.
  #audit() {
    if (this.#isReady) this.#auditing ??= this.#auditAll().finally(() => { this.#auditing = null; this.#tell("busy"); });
    return this.#auditing;
  }

  get #isReady() { return this.#isAuditDue && !this.#pause && !this.isUnsaved; }

  async #auditAll() {
    while (this.#isReady) {
      this.#isAuditDue = false;
      try {
        this.standing = await (await fetchOrExplain(this.address("standing"))).json();
      } catch (error) {
        // The last verdict is no longer this job's.
        this.standing = { sheets: this.standing?.sheets ?? [], tests: {}, results: {}, tasks: [], error: error.message };
      }
      this.#tell("standing");
    }
  }
}
