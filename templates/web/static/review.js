// Enter confirms an answer and moves to the next, with no page load.
"use strict";

const IMAGES_AHEAD = 5;
const left = document.getElementById("left");
const waiting = () => [...document.querySelectorAll("form.review")].filter((form) => form.elements.text);

function take(form) {
  const all = waiting();
  for (const ahead of all.slice(all.indexOf(form), all.indexOf(form) + IMAGES_AHEAD)) {
    ahead.querySelector("img")?.setAttribute("loading", "eager");
  }
  form.elements.text.focus({ preventScroll: true });
  form.elements.text.select();
  form.scrollIntoView({ block: "nearest" });
}

// Returns why the answer was not settled, if it was not.
async function settle(form) {
  // Nobody can confirm handwriting that has not appeared yet.
  if (form.querySelector("img")?.complete === false) return left.dataset.noImage;
  try {
    const response = await fetch(form.action, {
      method: "POST",
      body: new URLSearchParams(new FormData(form)),
      headers: { Accept: "application/json" },
    });
    const { problem } = await response.json();
    form.elements.insist.value = form.elements.text.value.trim();
    return problem;
  } catch {
    return left.dataset.failed;
  }
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches(".review")) return;
  event.preventDefault();
  const input = form.elements.text;
  if (input.readOnly) return;
  input.readOnly = true;
  const problem = await settle(form);
  input.readOnly = false;
  form.querySelector(".problem").textContent = problem;
  if (problem) return;
  const index = waiting().indexOf(form);
  form.remove();
  left.dataset.count -= 1;
  left.textContent = left.dataset.phrase.replace("{count}", left.dataset.count);
  const next = waiting()[index] ?? waiting()[0];
  if (next) take(next);
  else location.assign(left.dataset.queue);
});

// A held Enter must not confirm answers that nobody saw.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.repeat) event.preventDefault();
});

if (waiting().length) take(waiting()[0]);
