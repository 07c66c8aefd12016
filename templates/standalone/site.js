// The static site is one page, so that the engine starts once. The fragment says what it shows.
"use strict";

const settings = JSON.parse(document.getElementById("settings").textContent);
const page = document.getElementById("page");
const banner = document.getElementById("engine");
const stored = (name) => tryStorage(() => localStorage.getItem(`quizgen-${name}`));
const store = (name, value) => tryStorage(() => localStorage.setItem(`quizgen-${name}`, value));

const wishes = [new URLSearchParams(location.search).get("lang"), stored("language")];
const spoken = navigator.languages.map((tag) => tag.split("-")[0]);
wishes.push(...spoken.filter((code) => settings.writtenIn.includes(code)), ...spoken, document.documentElement.lang);
let language = wishes.find((code) => Object.hasOwn(settings.words, code));
let progress = stored("progress") ?? "";
let state = "loading";
let visits = 0;
// The exercises whose prepared numbers were shown, and so are no longer new.
const seen = new Set();

const waiting = new Map();
let worker;
let requests = 0;

function send(method, values) {
  return new Promise((resolve, reject) => {
    waiting.set(++requests, { resolve, reject });
    worker.postMessage({ id: requests, method, values });
  });
}

// Only a page that is there can be started on. Until the first one is, the banner stands alone.
function report(next = state) {
  state = next;
  const isBlank = !page.querySelector("main");
  const hasFailed = !["loading", "ready"].includes(state);
  const isWaiting = !hasFailed && page.hasAttribute("aria-busy");
  banner.hidden = state === "ready" && !isBlank;
  banner.classList.toggle("alone", isBlank);
  banner.classList.toggle("failed", hasFailed);
  banner.firstChild.textContent = settings.words[language][isWaiting ? "waiting" : state] ?? "";
}

// By now the browser holds the large files, so keeping them costs no second download.
function keepForOffline() {
  if (state === "ready") navigator.serviceWorker?.register(`offline.js?${language}`).catch(() => {});
}

async function startEngine() {
  worker = new Worker(`${settings.assets}/engine.js`, { type: "module" });
  worker.onerror = () => waiting.forEach(({ reject }) => reject(new Error("the engine stopped")));
  worker.onmessage = ({ data: { id, result, error, loaded } }) => {
    if (loaded) {
      // Python then starts, for a time that cannot be told.
      if (loaded < 1) banner.lastChild.value = loaded;
      else banner.lastChild.removeAttribute("value");
      return;
    }
    error ? waiting.get(id).reject(new Error(error)) : waiting.get(id).resolve(result);
    waiting.delete(id);
  };
  await send("start", settings);
}

const started = startEngine().then(
  () => {
    report("ready");
    if (!page.querySelector("#practice, [aria-busy]") && progress) show(false);
    keepForOffline();
  },
  (error) => {
    console.error(error);
    report(location.protocol === "file:" ? "from_disk" : "failed");
    return new Promise(() => {});
  },
);

async function ask(method, values) {
  await started;
  return send(method, values);
}

// A page that was made with the site, to show until the engine runs.
async function prepared(name) {
  if (state === "ready") return null;
  const response = await fetch(`${settings.assets}/${language}/${name}.txt`).catch(() => null);
  return response?.ok ? response.text() : null;
}

async function exerciseAfter(name) {
  if (state === "ready") return ask("suggestion", { progress, after: name });
  return settings.exercises[(settings.exercises.indexOf(name) + 1) % settings.exercises.length];
}

// The exercise that this tab last showed, so that a reload need not wait for the engine.
const identity = (name, code) => [settings.assets, language, name, code].join("/");
const lastShown = () => tryStorage(() => JSON.parse(sessionStorage.getItem("quizgen-shown")));

async function variant(name, code) {
  const last = lastShown();
  if (last?.identity === identity(name, code)) {
    seen.add(name);
    return { html: last.html, code };
  }
  const isPrepared = code ? code === settings.firstCode : !seen.has(name);
  const html = isPrepared && (await prepared(settings.exercises.indexOf(name)));
  if (!html) return ask("variant", { language, name, code });
  seen.add(name);
  return { html, code: settings.firstCode };
}

function addressed() {
  const [start, name = "", code = ""] = location.hash.split("/");
  const only = !start && settings.exercises.length === 1 ? settings.exercises[0] : undefined;
  const known = settings.exercises.find((each) => each === tryStorage(() => decodeURIComponent(name)));
  return { isAfter: start === "#after", name: known ?? only, code };
}

function put(html, moved) {
  const next = new DOMParser().parseFromString(html, "text/html");
  document.title = next.title;
  document.documentElement.lang = language;
  document.body.className = next.body.className;
  page.replaceChildren(...next.body.childNodes);
  page.removeAttribute("aria-busy");
  report();
  if (Object.keys(settings.words).length === 1) page.querySelector(".languages")?.remove();
  if (!moved) return;
  scrollTo(0, 0);
  const heading = page.querySelector("h1");
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

async function show(moved = true) {
  const visit = ++visits;
  let { isAfter, name, code } = addressed();
  page.setAttribute("aria-busy", "true");
  report();
  if (name === undefined) {
    const html = (await prepared("index")) ?? (await ask("index", { language, progress }));
    if (visit === visits) put(html, moved);
    return;
  }
  if (isAfter) name = await exerciseAfter(name);
  const drawn = await variant(name, code);
  if (visit !== visits) return;
  const place = `#/${encodeURIComponent(name)}/${drawn.code}`;
  history.replaceState(null, "", place);
  put(drawn.html, moved);
  const last = JSON.stringify({ identity: identity(name, drawn.code), html: drawn.html });
  tryStorage(() => sessionStorage.setItem("quizgen-shown", last));
  page.querySelector("#offline").textContent = settings.words[language].failed;
  prepareFields();
  prepareTicks();
  const values = { language, name, code: drawn.code };
  const marked = async (body) => {
    const form = Object.fromEntries(body);
    const result = await ask("check", { ...values, form, progress: stored("progress") ?? progress });
    store("progress", (progress = result.progress));
    return result.regions;
  };
  practise(page.querySelector("#practice"), settings.assets + place, marked);
  // The first check loads the most code, so it is made while the student reads.
  ask("check", { ...values, form: {}, progress });
}

page.addEventListener("click", (event) => {
  const link = event.target.closest(".languages a");
  if (!link) return;
  event.preventDefault();
  store("language", (language = link.lang));
  keepForOffline();
  show(false);
});

// The list's only form forgets the progress.
page.addEventListener("submit", (event) => {
  if (event.target.id === "practice") return;
  event.preventDefault();
  store("progress", (progress = ""));
  show(false);
});

addEventListener("hashchange", () => show());
addEventListener("unhandledrejection", () => report("failed"));
show(false);
