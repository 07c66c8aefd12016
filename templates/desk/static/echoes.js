// Shared by the set-up page and the editor: says below each field how its number was read.
"use strict";

function showEchoes(within, echoes) {
  for (const line of within.querySelectorAll("[data-echo]")) {
    const { text = "", tone = "" } = echoes[line.dataset.echo] ?? {};
    if (line.textContent !== text) line.textContent = text;
    line.className = `reading ${tone}`;
  }
}

// Runs one at a time, and once more if it was asked for meanwhile.
function latest(action, fail) {
  let running = null;
  let wanted = false;
  async function loop() {
    for (; wanted; await action().catch(fail)) wanted = false;
    running = null;
  }
  return () => {
    wanted = true;
    return (running ??= loop());
  };
}
