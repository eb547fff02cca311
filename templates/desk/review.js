// The review screen. The server draws everything; this posts decisions, swaps in what changed, and keeps drafts.
import { mountCurve } from "./curve.js";
import { all, fetchOrExplain, filled, saveAs, showError, showLocalTimes } from "./desk.js";
import { ReviewersEditor } from "./editor-reviewer.js";
import { Findings } from "./findings.js";

const byId = (id) => document.getElementById(id);
const { here, part, position: asked, reviewer } = byId("screen").dataset;
const [main, pane, decide, dialog] = [document.querySelector("main"), byId("pane"), byId("decide"), byId("signing")];
const canDecide = () => byId("heading").dataset.canDecide === "true";
const seen = () => Number(byId("heading").dataset.seen);
const ownName = () => reviewer || byId("name").value.trim();
const isNarrow = () => matchMedia("(max-width: 60rem)").matches;
const editor = byId("editor") && new ReviewersEditor(byId("editor"));
const paneFolds = new Map();
let position = null, busy = false, othersDecided = [];

// Drafts outlast a swap, a reload and a change of language.
const draftKey = (name) => `pmtaudit ${here} ${part} ${name}`;
const draftOf = (name) => localStorage.getItem(draftKey(name));

function keepDraft(name, text) {
  if (text) localStorage.setItem(draftKey(name), text);
  else localStorage.removeItem(draftKey(name));
  markDrafts();
}

function markDrafts() {
  for (const group of all(".group")) group.querySelector(".drafted").hidden = !draftOf(`rule ${group.dataset.key}`);
}

function restoreDrafts(within) {
  for (const box of all("[data-draft]", within)) box.value = draftOf(box.dataset.draft) ?? box.defaultValue;
}

async function fetchPage(url, options) {
  const page = new DOMParser().parseFromString(await (await fetchOrExplain(url, options)).text(), "text/html");
  showLocalTimes(page);
  return page;
}

function swapLive(page) {
  const focused = document.activeElement, draft = focused.dataset.draft, caret = focused.selectionStart;
  for (const fresh of all("[data-live]", page)) {
    const old = byId(fresh.id), oldOne = (each) => old.querySelector(`#${CSS.escape(each.id)}`);
    if (!old) continue;
    for (const each of all("details[id]", fresh)) each.open = oldOne(each)?.open ?? each.open;
    for (const each of all("[type=checkbox][id]", fresh)) each.checked = oldOne(each)?.checked ?? false;
    restoreDrafts(fresh);
    old.replaceWith(fresh);
  }
  if (focused.isConnected) return;
  const again = draft ? all("[data-draft]").find((box) => box.dataset.draft === draft) : byId(focused.id);
  again?.focus();
  if (draft) again?.setSelectionRange(caret, caret);
}

async function loadPane(swapOnly) {
  const wanted = position, page = await fetchPage(`${here}/tests/${wanted}/pane?part=${part}`).catch((error) => error);
  if (wanted !== position) return;
  pane.ariaBusy = "false";
  if (page instanceof Error) {
    position = null; // so that choosing it again tries again
    return pane.replaceChildren(Object.assign(document.createElement("p"), { className: "error", textContent: page.message }));
  }
  if (swapOnly) return swapLive(page);
  for (const each of all("details[id]", page)) each.open = paneFolds.get(each.id) ?? each.open;
  restoreDrafts(page);
  pane.replaceChildren(...page.body.children);
  mountCurve(pane);
}

function showTest(wanted) {
  if (wanted === position || !document.querySelector(`#tests tr[data-position="${wanted}"]`)) return;
  [position, pane.ariaBusy] = [wanted, "true"];
  markTest();
  loadPane(false);
}

function openEditor() {
  if (position === null) return;
  const query = new URLSearchParams({ part, lang: document.documentElement.lang });
  editor.open(`${here}/tests/${position}`, query).catch((error) => showError(byId("curve"), error.message));
}

function markTest() {
  for (const row of all("#tests tr[data-position]")) row.classList.toggle("current", Number(row.dataset.position) === position);
}

const APPLIES = {
  waive: (row) => ["fail", "unknown"].includes(row.dataset.status),
  query: () => true,
  "set-aside": (row) => row.dataset.position !== "" && "open" in row.dataset,
  withdraw: (row) => row.dataset.status === "waived" && !("settled" in row.dataset),
  retract: (row) => row.closest(".group").dataset.key === "reviewer-",
};

function showChoice(fresh) {
  if (!decide) return;
  const rows = findings.chosen, box = decide.reason, once = (items) => [...new Set(items)].filter(Boolean).join(", ");
  decide.hidden = !rows.length || !canDecide();
  if (!rows.length) return;
  if (fresh) {
    box.dataset.draft = `rule ${rows[0].closest(".group").dataset.key}`;
    restoreDrafts(decide);
    showError(decide, null);
  }
  const titles = once(rows.map((row) => row.closest(".group").querySelector("input").ariaLabel));
  const told = [filled(byId("chosen").dataset.words, rows.length), titles, once(rows.map((row) => row.dataset.test))];
  byId("chosen").textContent = told.filter(Boolean).join(" · ");
  for (const button of all("button[name=kind]", decide)) button.hidden = !rows.some(APPLIES[button.value]);
  const aside = decide.querySelector("[value=set-aside]"), tests = new Set(rows.filter(APPLIES["set-aside"]).map((row) => row.dataset.test));
  aside.textContent = filled(aside.dataset[tests.size > 1 ? "several" : "one"], tests.size);
}

const findings = new Findings(byId("findings"), showChoice, showTest);

async function showTab(name = main.dataset.tab) {
  main.dataset.tab = name = byId(`tab-${name}`) ? name : "findings";
  history.replaceState(null, "", name === "findings" ? location.pathname + location.search : `#${name}`);
  for (const tab of all("#bar nav a")) tab.ariaCurrent = tab.id === `tab-${name}`;
  for (const panel of all(".panel")) panel.hidden = panel.id !== name;
  main.classList.toggle("wide", !pane || byId(name).matches(".wide"));
  if (name === "changes" && !byId("changed")) {
    byId("changes").replaceChildren(await fetchPage(`${here}/changes`).then((page) => page.getElementById("changed"), (error) => error.message));
  }
}

function redraw() {
  main.classList.toggle("read-only", !canDecide());
  showTab();
  markDrafts();
  markTest();
  findings.redraw();
}

// A signature covers what its author saw, so what others decided meanwhile is pointed out as it comes in.
function takeIn(page) {
  const before = seen();
  swapLive(page);
  const theirs = all("#history tr[data-place]").filter((row) => row.dataset.place >= before && row.dataset.name !== ownName());
  othersDecided = [...othersDecided, ...theirs.map((row) => row.dataset.name)];
  byId("others").hidden = !othersDecided.length;
  byId("others").textContent = filled(byId("others").dataset.words, othersDecided.length, [...new Set(othersDecided)].join(", "));
  redraw();
  if (position !== null) loadPane(true);
}

async function send(form, submitter) {
  const data = new FormData(form, submitter), box = form.reason, [draft, text] = [box?.dataset.draft, box?.value];
  const rows = form === decide ? findings.chosen.filter(APPLIES[submitter.value]) : [];
  for (const rule of new Set(rows.map((row) => row.dataset.rule))) {
    data.append("target", JSON.stringify([...rows.filter((row) => row.dataset.rule === rule).map((row) => row.dataset.test), rule]));
  }
  const author = { name: ownName(), seen: seen(), minutes_east: -new Date().getTimezoneOffset() };
  for (const [name, value] of Object.entries(author)) data.set(name, value);
  const page = await fetchPage(form.action, { method: "POST", body: data });
  if (box?.dataset.draft !== draft || box?.value === text) {
    keepDraft(draft, null);
    if (box?.dataset.draft === draft) form.reset();
  }
  const stillChosen = rows.length && findings.chosen.includes(rows[0]);
  form.closest("details")?.removeAttribute("open");
  dialog.close();
  findings.settle(rows);
  takeIn(page);
  form.dispatchEvent(new CustomEvent("filed", { detail: submitter?.value }));
  if (stillChosen && ["waive", "query", "set-aside"].includes(submitter.value)) findings.advance();
  if (submitter?.dataset.then) await saveAs(await fetchOrExplain(submitter.dataset.then));
}

async function refused(form, error) {
  if (error.code === "name-needed") {
    for (const each of all("dialog")) each.close();
    byId("name").setCustomValidity(error.message);
    return byId("name").reportValidity();
  }
  // The review has moved on since this page was drawn, so show it as it stands.
  if (error.status === 409) await fetchPage(`${here}?part=${part}`).then(takeIn, () => {});
  if (form.file) form.reset();
  const shown = dialog.open ? dialog.querySelector("form") : form;
  if (shown.isConnected && shown.checkVisibility()) return showError(shown, error.message);
  Object.assign(byId("others"), { hidden: false, textContent: error.message });
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches(".decision")) return;
  event.preventDefault();
  if (busy) return;
  main.ariaBusy = busy = true;
  showError(form, null);
  await send(form, event.submitter).catch((error) => refused(form, error));
  main.ariaBusy = busy = false;
});

document.addEventListener("input", ({ target }) => {
  if (target.dataset.draft) keepDraft(target.dataset.draft, target.value);
  if (target.id === "name") target.setCustomValidity("");
  if (target.id === "all-checks") for (const box of all("#checks [name=target]")) box.checked = target.checked;
  if (target.name === "file" && target.files.length) target.form.requestSubmit();
});

document.addEventListener("click", (event) => {
  const { target } = event, tab = target.closest("a[href^='#']")?.hash.slice(1), named = target.closest("[data-findings]");
  const test = target.closest("#tests [data-position], #pane [data-position]"), fold = target.closest("#pane summary")?.parentNode;
  // The second half of a double click would fall on whatever the first has brought up.
  if (event.detail > 1 && target.closest("form.decision button")) return event.preventDefault();
  if (tab && byId(`tab-${tab}`)) {
    event.preventDefault();
    if (tab === "history") [othersDecided, byId("others").hidden] = [[], true];
    showTab(tab);
  }
  if (test) showTest(Number(test.dataset.position));
  if (test && isNarrow()) pane.scrollIntoView();
  if (fold) paneFolds.set(fold.id, !fold.open);
  if (fold && !fold.open) setTimeout(() => fold.querySelector("form")?.scrollIntoView({ block: "nearest" }));
  if (named) showTab("findings");
  if (named) findings.chooseNamed(JSON.parse(named.dataset.findings), JSON.parse(named.dataset.rules));
  if (target.id === "open-editor") openEditor();
  if (target.id === "clear") findings.choose([]);
  if (target.id === "sign") dialog.showModal();
  if (target.matches("[data-close]")) dialog.close();
});

const KEYS = {
  j: () => findings.step(1),
  k: () => findings.step(-1),
  n: () => findings.advance(true),
  x: () => findings.tickCurrent(),
  a: () => findings.chooseRule(),
  r: () => decide?.reason.focus(),
  e: openEditor,
  s: () => byId("sign")?.click(),
  "[": () => showTest(position - 1),
  "]": () => showTest(position + 1),
  "/": () => byId("filter")?.focus(),
};

document.addEventListener("keydown", (event) => {
  const { target, key } = event, typing = target.matches("textarea, select, input:not([type=checkbox], [type=radio])");
  if (event.isComposing) return; // Enter is then choosing a word
  if (key === "Enter" && target.matches("form.decision input:not([type=file])")) return event.preventDefault();
  if (document.querySelector("dialog[open]")) return;
  if (key === "Enter" && (event.ctrlKey || event.metaKey) && target.form === decide) {
    const button = decide.querySelector(`[value=${event.shiftKey ? "query" : "waive"}]`);
    event.preventDefault();
    if (!button.hidden && !event.repeat) decide.requestSubmit(button);
  } else if (key === "Escape") {
    if (typing) target.blur();
    else findings.choose([]);
  } else if (!typing && !(event.ctrlKey || event.metaKey || event.altKey) && Object.hasOwn(KEYS, key.toLowerCase())) {
    event.preventDefault();
    if ("jknxar/".includes(key.toLowerCase())) showTab("findings");
    KEYS[key.toLowerCase()]();
  }
});

restoreDrafts(document);
main.dataset.tab = location.hash.slice(1);
redraw();
if (asked) showTest(Number(asked));
else if (!isNarrow() && canDecide()) findings.advance(false, false);
if (position === null) showTest(0);
if (pane && position === null) pane.textContent = pane.dataset.none;
