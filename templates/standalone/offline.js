// Keeps the site for use without a network. The export puts the list of FILES above this line.
const CACHE = `quizgen ${registration.scope}`;
const PATIENCE_MS = 3000;
// Of the prepared exercises, only those in the student's language, which follows the "?".
const isWanted = (name) => !/\/\d+\.txt$/.test(name) || name.includes(`/${location.search.slice(1)}/`);
const addresses = FILES.filter(isWanted).map((name) => new URL(name, registration.scope).href);
const [index] = addresses;

// But for the index, a file's name changes with its content, so one that is kept is still good.
addEventListener("install", (event) => {
  event.waitUntil((async () => {
    const cache = await caches.open(CACHE);
    for (const address of addresses.slice(1)) {
      if (!(await cache.match(address))) await cache.add(address);
    }
    await cache.add(new Request(index, { cache: "reload" }));
    await skipWaiting();
  })());
});

addEventListener("activate", (event) => {
  event.waitUntil((async () => {
    const cache = await caches.open(CACHE);
    // Another language's pages stay: its worker may be counting on them at this very moment.
    const current = new Set(FILES.map((name) => new URL(name, registration.scope).href));
    for (const request of await cache.keys()) {
      if (!current.has(request.url)) await cache.delete(request);
    }
    await clients.claim();
  })());
});

async function kept(address) {
  // Some hosts redirect index.html to its folder, and a page may not come from such a response.
  const response = await (await caches.open(CACHE)).match(address, { ignoreVary: true });
  return response && new Response(response.body, response);
}

// The network comes first, so that a corrected exercise arrives with the next visit.
async function newestIndex(request) {
  const fresh = fetch(request);
  const slow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => null), slow]);
  return response ?? (await kept(index)) ?? fresh;
}

addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === index || address === registration.scope) {
    event.respondWith(newestIndex(event.request));
  } else if (addresses.includes(address)) {
    event.respondWith(kept(address).then((response) => response ?? fetch(event.request)));
  }
});
