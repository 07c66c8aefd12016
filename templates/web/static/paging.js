// Outside a text field, the arrow keys turn to the next student, a digit ticks that criterion,
// and Enter saves the mark.
"use strict";

const marking = document.getElementById("marking");
const isEdited = (field) => (field.type === "checkbox" ? field.checked !== field.defaultChecked : field.value !== field.defaultValue);
const isUnsaved = () => marking?.matches("[data-unsaved]") || [...document.querySelectorAll("main input")].some(isEdited);

addEventListener("keydown", (event) => {
  // A held key must not decide about answers that nobody saw.
  if (event.key === "Enter" && event.repeat) return event.preventDefault();
  const isTyping = event.target.matches("textarea, select, input:not([type=checkbox])");
  if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  const turn = { ArrowLeft: "prev", ArrowRight: "next" }[event.key];
  if (turn && !isUnsaved()) document.querySelector(`a[rel=${turn}]`)?.click();
  if (/^[0-9]$/.test(event.key) && !event.repeat) document.querySelector(`[name=met-${event.key}]`)?.click();
  if (event.key === "Enter" && marking && !event.target.matches("a, button, summary")) {
    event.preventDefault();
    marking.requestSubmit();
  }
});

marking?.addEventListener("change", ({ target }) => {
  if (target.type !== "checkbox") return;
  const { points, "met-0": none } = marking.elements;
  const rivals = target === none ? marking.querySelectorAll("[name^=met-]") : [none];
  for (const other of rivals) if (target.checked && other !== target) other.checked = false;
  // Points left from the earlier mark would outweigh the new ticks.
  if (!isEdited(points) && !marking.matches("[data-unsaved]")) points.value = "";
});

// Digits then replace the points that stand.
marking?.querySelector("[name=points][autofocus]")?.select();
