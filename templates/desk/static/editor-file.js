// Keeps the text and its file in step: saving, changes made elsewhere, and a draft across reloads.
"use strict";

// `page` is the editor, of editor.js.
function keptFile(page, version) {
  const WATCH_MS = 2000;
  const conflict = document.getElementById("conflict");
  const state = document.getElementById("state");
  const draftKey = `draft ${page.address}`;
  // The file as it was last loaded or saved, and as someone else has saved it since.
  let known = { version, source: page.text.get() };
  let theirs = null;
  let turn = Promise.resolve();

  const isUnsaved = () => page.text.get() !== known.source || page.forms.isPending();
  // A look at the file must not overtake a save, or the save would seem someone else's.
  const inTurn = (action) => (turn = turn.then(action).catch(page.fail));

  function changed() {
    const unsaved = page.text.get() !== known.source;
    const words = page.phrases[unsaved ? "unsaved" : "saved"];
    if (state.textContent !== words) state.textContent = words;
    state.className = `chip ${unsaved ? "warn" : "good"}`;
    try {
      if (unsaved) sessionStorage.setItem(draftKey, JSON.stringify({ known, draft: page.text.get() }));
      else sessionStorage.removeItem(draftKey);
    } catch {
      // Without storage, the question before leaving still guards the text.
    }
  }

  function settle(file) {
    known = file;
    theirs = null;
    conflict.hidden = true;
    changed();
  }

  async function look() {
    const file = await page.ask("");
    if (file.version === known.version || file.source === page.text.get()) {
      settle(file.version === known.version ? known : file);
    } else if (isUnsaved() || page.forms.isOpen() || !file.version) {
      if (theirs?.version !== file.version) conflict.querySelector("pre").textContent = file.source;
      theirs = file;
      conflict.hidden = false;
    } else {
      settle(file);
      page.replace(file.source);
      page.notify(page.phrases.reloaded);
    }
  }

  async function save(over) {
    if (!(await page.forms.settled())) return;
    const source = page.text.get();
    try {
      const { version, outdated } = await page.ask("", { source, seen: over ?? known.version });
      settle({ source, version });
      document.getElementById("outdated").innerHTML = outdated;
      page.notify("");
    } catch (error) {
      if (error.status !== 409) throw error;
      await look();
      conflict.focus();
    }
  }

  document.getElementById("keep-mine").addEventListener("click", () => {
    const shown = theirs.version;
    inTurn(() => save(shown));
  });
  document.getElementById("take-theirs").addEventListener("click", () => {
    const file = theirs;
    settle(file);
    page.replace(file.source);
  });
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());

  return {
    changed,
    save: () => inTurn(save),

    async watch() {
      try {
        const left = JSON.parse(sessionStorage.getItem(draftKey));
        if (left && left.draft !== known.source) {
          known = left.known;
          page.replace(left.draft);
          page.notify(page.phrases.restored);
        }
      } catch {
        // There is no draft to restore.
      }
      for (;;) {
        if (!document.hidden) await inTurn(look);
        await new Promise((resume) => setTimeout(resume, WATCH_MS));
      }
    },
  };
}
