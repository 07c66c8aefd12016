// After closing, sends what was typed on this device and never reached the server.
"use strict";

async function sendDrafts({ address, drafts }) {
  const prefix = `draft-${drafts}-`;
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  if (!keys.length) return;
  const body = new URLSearchParams();
  for (const key of keys) {
    const draft = JSON.parse(localStorage.getItem(key));
    body.set(`answer-${key.slice(prefix.length)}`, draft.text);
    body.set(`number-${key.slice(prefix.length)}`, draft.number);
  }
  const response = await fetch(address, { method: "POST", body, headers: { Accept: "application/json" } });
  const reply = await response.json();
  // The drafts stay on the device until the server holds them, or the student is shown their fate.
  if (!reply.kept_late && !reply.ended) return;
  for (const key of keys) localStorage.removeItem(key);
  if (reply.kept_late) return location.reload();
  if (!Object.keys(reply.lost).length) return;
  const main = document.querySelector("main");
  (main.querySelector("header") ?? main).insertAdjacentHTML("afterend", reply.notice);
}

sendDrafts(document.currentScript.dataset).catch((error) => console.warn(error));
