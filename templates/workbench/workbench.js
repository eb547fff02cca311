// A job's page: its tabs, its buttons, and the way from a finding to the place that settles it.
import { all, droppedFiles, element, fetchOrExplain, saveAs } from "./desk.js";
import { ContractorsEditor } from "./workbench-editor.js";
import { Job } from "./workbench-job.js";
import { Panels } from "./workbench-panels.js";
import { Sheets } from "./workbench-sheets.js";
import { Tasks } from "./workbench-tasks.js";

const NO_PDF_ENGINE = ["no-pango", "no-plutoprint"];

const byId = (id) => document.getElementById(id), main = document.querySelector("main");
const forms = JSON.parse(byId("job").dataset.forms), { words } = forms;
const job = new Job(byId("job").dataset.here, document.documentElement.lang);
const editor = new ContractorsEditor(byId("editor"), job), openCurve = (key) => attempt(() => editor.openTest(key));
const panels = new Panels(job, forms, openCurve), sheets = new Sheets(job, forms, attempt), tasks = new Tasks(forms, follow, declare);
let steps = 0;

function showBusy() {
  main.ariaBusy = String(steps > 0 || job.isBusy);
  byId("tasks").classList.toggle("is-behind", job.isBusy);
  document.body.classList.toggle("is-waiting", steps > 0);
}

function showRefusal(message) { Object.assign(byId("refusal"), { textContent: message ?? "", hidden: !message }); }

async function attempt(step) {
  steps++;
  showBusy();
  showRefusal(null);
  await step().catch((error) => showRefusal(error.message));
  steps--;
  showBusy();
}

function showTab(name) {
  main.dataset.tab = byId(`tab-${name}`) ? name : "sheets";
  history.replaceState(null, "", `#${main.dataset.tab}`);
  for (const panel of all(".panel")) panel.hidden = panel.id !== main.dataset.tab;
  for (const tab of all(".tabs a")) tab.ariaCurrent = String(tab.id === `tab-${main.dataset.tab}`);
}

function follow({ cell, curve, sheet, table }) {
  if (curve) return openCurve(curve);
  if (sheet) { showTab("sheets"); return attempt(() => sheets.show({ sheet, table })); }
  const input = panels.cells.find(cell);
  if (!input) return;
  showTab(input.closest(".panel").id);
  input.parentElement.hidden = false;
  input.focus({ preventScroll: true });
  input.scrollIntoView({ block: "center", inline: "center" });
}

// One declaration covers every test, unless it is then narrowed to one.
function declare(rule) {
  showTab("deviations");
  const [begun] = [...job.rows("deviations")].find(([, cells]) => cells.rule === rule && !cells.test) ?? [];
  follow({ cell: { table: "deviations", row: begun ?? panels.add("deviations", { rule }), field: "reason" } });
}

function drawCells() {
  const name = job.text({ table: "project", row: "project", field: "project.name" }).trim() || job.saved.files[0] || words["new-job"];
  byId("job-name").textContent = name;
  document.title = `${name} – pmtaudit`;
  Object.assign(byId("sent"), { hidden: !job.saved.sent_as, href: `/submissions/${job.saved.sent_as}` });
  panels.draw();
}

function drawStanding() {
  const { verdict, caveat } = job.standing, badge = verdict && element("span", { className: `badge ${verdict.replace("-with-deviations", "")}` }, words[verdict]);
  byId("verdict").replaceChildren(badge || "");
  byId("caveat").textContent = caveat ?? "";
  if (byId("report")) byId("report").textContent = words[verdict?.startsWith("conforming") ? "report" : "draft-report"];
  panels.drawStanding();
  sheets.drawList();
  tasks.draw(job.standing);
}

// A button that waits for all that was typed, and cannot be pressed twice.
function onPress(id, step) {
  byId(id)?.addEventListener("click", async ({ target }) => {
    target.disabled = true;
    await attempt(() => job.settle().then(step));
    target.disabled = false;
  });
}

async function downloadReport() {
  const get = (format) => fetchOrExplain(job.address("report", { format, lang: byId("report-language").value }));
  await saveAs(await get("pdf").catch((error) => {
    if (!NO_PDF_ENGINE.includes(error.code)) throw error;
    showRefusal(words["html-instead"]);
    return get("html");
  }));
}

async function send() {
  if (!job.saved.corrects && !job.standing.verdict?.startsWith("conforming") && job.standing.is_whole && !confirm(words["confirm.send-open"])) return;
  const { id } = await (await fetchOrExplain(job.address("send"), { method: "POST" })).json();
  location.assign(`/submissions/${id}`);
}

function onFiles(id, step) {
  byId(id).addEventListener("change", ({ target }) => {
    const files = [...target.files].map((file) => [file.name, file]);
    target.value = "";
    attempt(() => step(files));
  });
}

job.addEventListener("cells", drawCells);
job.addEventListener("standing", drawStanding);
job.addEventListener("busy", showBusy);
job.addEventListener("refusal", ({ detail }) => showRefusal(detail));
job.addEventListener("saving", ({ detail: { state, why } }) => {
  if (state !== "saving" || byId("saving").className !== "unsaved") Object.assign(byId("saving"), { className: state, textContent: `${words[state]} ${why ?? ""}`.trim() });
});
for (const tab of all(".tabs a")) tab.addEventListener("click", (event) => { event.preventDefault(); showRefusal(null); showTab(tab.hash.slice(1)); });
onPress("report", downloadReport);
onPress("submission", async () => saveAs(await fetchOrExplain(job.address("submission"))));
onPress("send", send);
onFiles("add-files", (files) => sheets.addFiles(files));
onFiles("logo", async (files) => (await sheets.addFiles(files)) && job.edit([{ table: "project", row: "project", field: "project.logo", text: files[0][0] }]));
byId("widen").addEventListener("click", ({ target }) => {
  const isWide = main.classList.toggle("without-tasks");
  Object.assign(target, { ariaPressed: String(isWide), textContent: words[isWide ? "show-tasks" : "hide-tasks"] });
});
byId("fill-down").addEventListener("click", () => panels.cells.fillDown());
byId("undo").addEventListener("click", () => panels.cells.undo());
byId("add-probe").addEventListener("click", () => panels.add("probes", { id: "" }));
byId("add-deviation").addEventListener("click", () => panels.add("deviations", { reason: "" }));
// Anywhere on the page, or the browser would leave it to show the file.
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  showTab("sheets");
  const files = droppedFiles(event);
  attempt(async () => sheets.addFiles(await files));
});
addEventListener("beforeunload", (event) => job.isUnsaved && event.preventDefault());

attempt(async () => { await job.reload(); await sheets.show(null); });
showTab(location.hash.slice(1));
