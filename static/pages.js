// Conveniences only: every page works without this script.
"use strict";

const FIRST_POLL_MILLISECONDS = 100;
const LONGEST_POLL_MILLISECONDS = 1000;
const DOUBLE_CLICK_MILLISECONDS = 2000;
const LARGE_UPLOAD_BYTES = 5 << 20;
const DRAFT = "kcor-draft ";

/** Follows a run, and reloads once it has ended. The longer it lasts, the less often we ask. */
async function follow(card, pause) {
  const stage = card.querySelector("#stage");
  try {
    const answer = await fetch(card.dataset.follow);
    if (answer.status >= 500) {
      throw new Error(answer.statusText);
    }
    const run = await answer.json();
    if (run.status !== "queued" && run.status !== "running") {
      location.reload();
      return;
    }
    const waiting = `Waiting for ${run.ahead} earlier ${run.ahead === 1 ? "run" : "runs"}`;
    say(stage, run.stage ?? (run.ahead > 0 ? waiting : "Starting"));
    card.querySelector("progress").value = run.fraction;
  } catch {
    say(stage, "The server does not answer. The run will go on when it is back.");
  }
  setTimeout(follow, pause, card, Math.min(pause * 1.05, LONGEST_POLL_MILLISECONDS));
}

/** A screen reader repeats a status each time it is set, even to the same words. */
function say(status, words) {
  if (status.textContent !== words) {
    status.textContent = words;
  }
}

/** Says that a form is on its way, and holds back a second click or files over the limit. */
function watch(form) {
  const status = document.createElement("p");
  status.className = "busy";
  status.setAttribute("role", "status");
  form.append(status);
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    const files = [...form.querySelectorAll("input[type=file]")].flatMap((input) => [...input.files]);
    const bytes = files.reduce((sum, file) => sum + file.size, 0);
    const row = event.submitter?.closest(".actions") ?? form.lastElementChild;
    if (form.querySelector("progress") || event.timeStamp - sentAt < DOUBLE_CLICK_MILLISECONDS) {
      event.preventDefault();
      return;
    }
    row.after(status);
    if (bytes > Number(document.querySelector("main").dataset.maxUpload)) {
      event.preventDefault();
      say(status, "These files are larger than this server accepts. Compress the data with gzip, xz or zip.");
    } else if (bytes > LARGE_UPLOAD_BYTES) {
      event.preventDefault();
      upload(form, event.submitter, status);
    } else {
      // A download leaves the page where it is, ready for the next button.
      const stays = event.submitter?.value === "download";
      sentAt = stays ? -Infinity : event.timeStamp;
      say(status, stays ? "" : form.dataset.busy);
    }
  });
  addEventListener("pageshow", () => say(status, ""));
}

/** Sends a form with a progress bar, which a browser's own way of sending lacks. */
function upload(form, submitter, status) {
  const action = submitter?.hasAttribute("formaction") ? submitter.formAction : form.action;
  const bar = document.createElement("progress");
  bar.setAttribute("aria-label", "Upload");
  status.after(bar);
  say(status, "Uploading. Keep this page open.");
  const request = new XMLHttpRequest();
  request.upload.onprogress = (sent) => (bar.value = sent.loaded / sent.total);
  request.upload.onload = () => {
    bar.removeAttribute("value");
    say(status, "Uploaded. The server is reading the files; keep this page open.");
  };
  request.onloadend = () => {
    bar.remove();
    if (request.response?.querySelector("main") == null) {
      say(status, "The upload broke off. Check that the server is running, and send it again.");
    } else if (request.responseURL === action) {
      show(request.response);
    } else {
      location.assign(request.responseURL);
    }
  };
  request.open("POST", action);
  request.setRequestHeader("Accept", "text/html");
  request.responseType = "document";
  request.send(new FormData(form, submitter));
}

/** Puts the page that answered a post in the place of this one. */
function show(page) {
  document.title = page.title;
  document.body.replaceWith(page.body);
  enhance();
  scrollTo(0, 0);
  (document.querySelector("[autofocus]") ?? document.querySelector("main")).focus();
}

/** A text area has no line numbers, so a problem gets a button that selects its line. */
function pointAtLine(problem) {
  const editor = document.querySelector("#protocolText");
  const file = editor?.form.elements.protocolName.value;
  const line = Number(problem.textContent.match(/, line (\d+)/)?.[1]);
  if (!editor?.value || !line || !problem.textContent.startsWith(`${file}, line`)) {
    return;
  }
  const select = () => {
    const lines = editor.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    editor.closest("details").open = true;
    editor.focus();
    editor.setSelectionRange(end - (lines[line - 1] ?? "").length, end);
    editor.scrollTop = (editor.scrollHeight * line) / lines.length - editor.clientHeight / 2;
  };
  problem.append(" ", button(`Show line ${line}`, select));
}

/** Makes the form around a file box take dropped files, and go on as soon as it has some. */
function sendAtOnce(input) {
  const zone = input.form;
  const send = () => input.files.length > 0 && zone.requestSubmit();
  zone.classList.add("at-once");
  input.addEventListener("change", send);
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    input.files = event.dataTransfer.files;
    send();
  });
  // After going back, choosing the same file again would be no change.
  addEventListener("pageshow", (event) => event.persisted && zone.reset());
}

/** Keeps what is typed, in this tab only, and puts it back when the same form is shown again. */
function keepDraft(form) {
  const fields = [...form.querySelectorAll("input:not([type=hidden], [type=file]), textarea, select")];
  const ticks = (field) => field.type === "checkbox" || field.type === "radio";
  const served = (field) => (ticks(field) ? field.defaultChecked : (field.defaultValue ?? field.querySelector("[selected]")?.value ?? ""));
  const key = DRAFT + JSON.stringify(fields.map((field) => [field.id, served(field)]));
  form.addEventListener("input", () => {
    sessionStorage.setItem(key, JSON.stringify(fields.map((field) => (ticks(field) ? field.checked : field.value))));
  });
  const draft = JSON.parse(sessionStorage.getItem(key)) ?? [];
  const changed = fields.filter((field, i) => i < draft.length && draft[i] !== served(field));
  for (const field of changed) {
    field[ticks(field) ? "checked" : "value"] = draft[fields.indexOf(field)];
    field.closest("details")?.setAttribute("open", "");
  }
  if (changed.length > 0) {
    const notice = document.createElement("p");
    notice.id = "draft";
    notice.className = "notice more";
    const discard = button("Discard them", () => {
      sessionStorage.removeItem(key);
      form.reset();
      notice.remove();
    });
    notice.append("Your unsent answers have been put back. ", discard);
    form.before(notice);
  }
}

/** Once a plan is registered or run, its answers must not turn up in the next one. */
function endDrafts(event) {
  if (/^(run|register|amend)/.test(event.submitter?.value ?? "") || event.target.action.endsWith("/runs")) {
    Object.keys(sessionStorage).filter((key) => key.startsWith(DRAFT)).forEach((key) => sessionStorage.removeItem(key));
  }
}

function offerCopy(input) {
  const copy = button("Copy", async () => {
    input.select();
    try {
      await navigator.clipboard.writeText(input.value);
      copy.textContent = "Copied";
    } catch {
      // Browsers give the clipboard to secure pages only.
      copy.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
    }
  });
  copy.className = "primary";
  input.after(copy);
}

function button(text, onclick) {
  return Object.assign(document.createElement("button"), { type: "button", textContent: text, onclick });
}

function enhance() {
  document.querySelectorAll("#problems li").forEach(pointAtLine);
  document.querySelectorAll("[data-follow]").forEach((card) => follow(card, FIRST_POLL_MILLISECONDS));
  document.querySelectorAll("form[data-busy]").forEach(watch);
  document.querySelectorAll("[data-send-at-once]").forEach(sendAtOnce);
  document.querySelectorAll("[data-copy]").forEach(offerCopy);
  document.querySelectorAll("[data-ends-drafts]").forEach((form) => form.addEventListener("submit", endDrafts));
  document.querySelectorAll("form[data-draft]").forEach(keepDraft);
}

enhance();
