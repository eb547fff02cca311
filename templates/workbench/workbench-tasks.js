// What is left to do. Each item leads to the cell, the curve or the sheet that settles it.
import { element, filled } from "./desk.js";
import { button } from "./workbench-panels.js";

const HOLDS_UP = ["fault", "blank", "fail", "unknown"];
const MOST_NAMED = 8;
const BADGES = { fault: "fail", blank: "unknown", fail: "fail", unknown: "unknown" };

export class Tasks {
  #opened = new Map(); // by each item's key, where a person has opened or closed it
  #drawn = "";

  constructor(forms, follow, declare) {
    Object.assign(this, { follow, declare, words: forms.words, pane: document.getElementById("tasks") });
  }

  draw({ tasks, error, verdict }) {
    if (this.#drawn === JSON.stringify([tasks, error, verdict])) return;
    this.#drawn = JSON.stringify([tasks, error, verdict]);
    const { words } = this, open = tasks.filter(({ kind }) => HOLDS_UP.includes(kind)).length;
    const heading = element("h2", {}, words["to-do"], " ", element("span", { className: `count ${open ? "open" : ""}` }, error ? "?" : String(open)));
    const said = error ? element("p", { className: "error" }, error) : !open && verdict?.startsWith("conforming") ? element("p", { className: "banner accepted" }, words["all-done"]) : "";
    this.pane.replaceChildren(heading, said, ...tasks.map((task) => this.#task(task)));
  }

  #task(task) {
    const { key, kind, heading, clauses, action, declarable, instances } = task, { words } = this;
    const title = [element("span", { className: `badge ${BADGES[kind] ?? ""}` }, words[`kind.${kind}`]), " ", element("b", {}, heading), " ", element("span", { className: "muted whole" }, clauses.slice(0, 2).join(", "))];
    const link = ({ of, lead }) => (lead ? button(of || words.show, () => this.follow(lead)) : of);
    const body = [...new Set(instances.map(({ message }) => message))].map((message) => {
      const alike = instances.filter((each) => each.message === message);
      const more = alike.length > MOST_NAMED ? [filled(words["and-more"], alike.length - MOST_NAMED)] : [];
      return element("p", {}, ...alike.slice(0, MOST_NAMED).flatMap((each) => [link(each), " "]), ...more, message);
    });
    if (kind === "blank") return element("div", { className: "task blank" }, ...title, ...body);
    const foot = [action && element("p", { className: "muted" }, action), declarable && button(words.declare, () => this.declare(declarable), "declare")];
    const made = element("details", { className: `task ${kind}`, open: this.#opened.get(key) ?? (HOLDS_UP.includes(kind) || key === "cover") }, element("summary", {}, ...title), ...body, ...foot.filter(Boolean));
    made.firstChild.onclick = () => this.#opened.set(key, !made.open);
    return made;
  }
}
