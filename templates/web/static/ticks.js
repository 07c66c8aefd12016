// Several options are one answer, such as "A, C", which a hidden field holds for the other scripts.
"use strict";

function prepareTicks() {
  for (const group of document.querySelectorAll(".ticks")) {
    const boxes = [...group.querySelectorAll("[type=checkbox]")];
    const answer = group.querySelector("[name^=answer-]");
    const show = () => {
      for (const box of boxes) box.checked = answer.value.toUpperCase().includes(box.value);
    };
    group.querySelector("[data-without-ticks]").remove();
    const read = () => {
      answer.value = boxes.filter((box) => box.checked).map((box) => box.value).join(", ");
    };
    group.addEventListener("input", read);
    // On a slow connection a box may be ticked before this script has come.
    if (boxes.some((box) => box.checked !== box.defaultChecked)) read();
    // A draft or another device may replace the answer.
    new MutationObserver(show).observe(answer, { attributes: true });
    show();

    const check = group.querySelector("button");
    if (!check) continue;
    check.parentElement.hidden = false;
    check.addEventListener("click", () => {
      group.closest(".question").dispatchEvent(new Event("entered", { bubbles: true }));
    });
  }
}
prepareTicks();
