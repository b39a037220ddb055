// Conveniences only: every page works without this script.
"use strict";

const POLL_MILLISECONDS = 400;
const DOUBLE_CLICK_MILLISECONDS = 2000;

/** Follows a run in place of reloading the page, and reloads once it has ended. */
async function follow(card) {
  const stage = card.querySelector("#stage");
  try {
    const answer = await fetch(card.dataset.follow);
    const run = answer.ok ? await answer.json() : {};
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
  setTimeout(follow, POLL_MILLISECONDS, card);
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
    if (bytes > Number(document.querySelector("main").dataset.maxUpload)) {
      event.preventDefault();
      say(status, "These files are larger than this server accepts. Compress the data with gzip, xz or zip.");
      status.scrollIntoView({ block: "center" });
    } else if (event.timeStamp - sentAt < DOUBLE_CLICK_MILLISECONDS) {
      event.preventDefault();
    } else {
      sentAt = event.timeStamp;
      say(status, form.dataset.busy);
    }
  });
  addEventListener("pageshow", () => say(status, ""));
}

document.querySelectorAll("[data-follow]").forEach(follow);
document.querySelectorAll("form[data-busy]").forEach(watch);
