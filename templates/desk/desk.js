// What every page has: refusals shown in place, local times, uploads with progress, and reports as they are drawn.

export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const filled = (words, ...values) => words.replace(/\$(\d)/g, (_, at) => values[at]);

export const element = (name, properties, ...children) => { const made = Object.assign(document.createElement(name), properties); made.append(...children); return made; };
export const asJson = (value) => ({ method: "POST", body: new Blob([JSON.stringify(value)], { type: "application/json" }) });

export function showError(near, message) {
  const box = near.closest("form, .reports").querySelector(".error");
  box.textContent = message ?? "";
  box.hidden = !message;
}

export async function fetchOrExplain(url, options = {}) {
  const response = await fetch(url, { ...options, headers: { Accept: "application/json" } }).catch(() => null);
  if (response?.ok) return response;
  const refusal = await response?.json().catch(() => null);
  throw Object.assign(new Error(refusal?.detail ?? document.body.dataset.noAnswer), { status: response?.status, code: refusal?.code });
}

export function showLocalTimes(within) {
  for (const time of all("time", within)) {
    time.textContent = new Date(time.dateTime).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });
    time.title = time.dateTime;
  }
}

export async function saveAs(response) {
  const saver = document.createElement("a");
  saver.download = decodeURIComponent(response.headers.get("Content-Disposition").split("UTF-8''")[1]);
  saver.href = URL.createObjectURL(await response.blob());
  saver.click();
}

async function filesUnder(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((ok, fail) => entry.file(ok, fail))]];
  const reader = entry.createReader(), found = [];
  // A folder's entries come a batch at a time.
  for (let batch; (batch = await new Promise((ok, fail) => reader.readEntries(ok, fail))).length; ) {
    for (const child of batch) found.push(...(await filesUnder(child)));
  }
  return found;
}

// Each with its name, which for a folder's holds the path within it.
export async function droppedFiles(event) {
  const items = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  return (await Promise.all(items.map(([entry, file]) => (entry ? filesUnder(entry) : [[file.name, file]])))).flat();
}

function setUpUpload(form) {
  const drop = form.querySelector(".drop"), bar = form.querySelector("progress"), send = form.querySelector("button");
  let chosen = [];
  const choose = (files) => {
    chosen = files;
    const names = files.slice(0, 3).map(([name]) => name).join(", ") + (files.length > 3 ? ", …" : "");
    form.querySelector(".chosen").textContent = `${form.dataset.chosen} ${names} (${files.length})`;
    if ("atOnce" in form.dataset && files.length) form.requestSubmit();
  };
  for (const input of form.querySelectorAll("[type=file]")) {
    input.addEventListener("change", () => choose([...input.files].map((file) => [file.webkitRelativePath || file.name, file])));
  }
  drop.addEventListener("dragover", (event) => { event.preventDefault(); drop.classList.add("over"); });
  drop.addEventListener("dragleave", () => drop.classList.remove("over"));
  drop.addEventListener("drop", async (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    choose(await droppedFiles(event));
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const data = new FormData(form), request = new XMLHttpRequest();
    if (chosen.length) data.delete("files");
    for (const [name, file] of chosen) data.append("files", file, name);
    request.open("POST", form.action);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    request.upload.onprogress = (sent) => { bar.value = sent.loaded / sent.total; };
    request.onloadend = () => {
      if (request.status === 200) return location.assign(request.responseURL);
      [bar.hidden, send.disabled] = [true, false];
      showError(form, request.response?.detail ?? form.dataset.failed);
    };
    [bar.hidden, send.disabled] = [false, true];
    request.send(data);
  });
}

function setUpReport(link) {
  const label = link.textContent;
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    if (link.ariaBusy === "true") return;
    const bar = document.createElement("progress");
    link.ariaBusy = "true";
    link.replaceChildren(label, bar);
    showError(link, null);
    try {
      let response;
      // The desk holds each of these requests for a moment, so this is no busy loop.
      while ((response = await fetchOrExplain(`${link.href}&wait=false`)).status === 202) {
        const { stage, ahead, seconds, expected_seconds: expected } = await response.json();
        if (expected) bar.value = Math.min(seconds / expected, 0.95);
        link.replaceChildren(filled(link.dataset[stage], stage === "waiting" ? ahead : Math.round(seconds)), bar);
      }
      await saveAs(response);
    } catch (error) {
      showError(link, error.message);
    }
    [link.ariaBusy, link.textContent] = ["false", label];
  });
}

// Each of these makes a revision, so a double click must not send it twice.
document.addEventListener("submit", ({ target, submitter }) => {
  if (target.matches(".once")) submitter.disabled = true;
});
document.addEventListener("click", (event) => {
  if (event.target.dataset?.confirm && !confirm(event.target.dataset.confirm)) event.preventDefault();
});
all("form.upload").forEach(setUpUpload);
all("a[data-report]").forEach(setUpReport);
showLocalTimes(document);
