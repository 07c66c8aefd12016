// Reloads the page when the exercise's file is saved.
"use strict";

const shown = document.currentScript.dataset.version;

async function watch() {
  const version = await fetch("version").then((response) => response.text(), () => shown);
  if (version === shown) setTimeout(watch, 400);
  else location.reload();
}

watch();
