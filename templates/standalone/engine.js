// A worker that starts Python, and answers the page's requests with quizgen's own code.
let answer;

async function start({ runtime, assets, bytes }) {
  const root = new URL("..", import.meta.url);
  let arrived = 0;
  const counting = () => new TransformStream({
    transform(chunk, controller) {
      postMessage({ loaded: (arrived += chunk.length) / bytes });
      controller.enqueue(chunk);
    },
  });
  const download = self.fetch.bind(self);
  async function unpacked(name, type = "application/octet-stream") {
    const response = await download(new URL(name, root));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    const stream = response.body.pipeThrough(counting()).pipeThrough(new DecompressionStream("gzip"));
    const content = await new Response(stream).arrayBuffer();
    return new Response(content, { headers: { "Content-Type": type } });
  }

  const [wasm, stdlib, lock, libraries, engine, loader, module] = await Promise.all([
    unpacked(`${runtime}/python.bin`, "application/wasm"),
    unpacked(`${runtime}/stdlib.bin`),
    unpacked(`${runtime}/lock.bin`),
    unpacked(`${runtime}/libraries.bin`),
    unpacked(`${assets}/engine.bin`),
    import(new URL(`${runtime}/pyodide.js`, root)),
    import(new URL(`${runtime}/pyodide.asm.js`, root)),
  ]);
  // Pyodide asks for these two by name. From here on, nothing can be fetched.
  const held = { "pyodide.asm.wasm": wasm, "python_stdlib.zip": stdlib };
  self.fetch = async (address) => held[String(address).split("/").pop()] ?? Response.error();
  const python = await loader.loadPyodide({
    indexURL: root.href,
    packageBaseUrl: root.href,
    lockFileContents: await lock.text(),
    createPyodideModule: module.default,
    env: { HOME: "/site", PYTHONDONTWRITEBYTECODE: "1" },
  });
  for (const each of [libraries, engine]) python.unpackArchive(await each.arrayBuffer(), "zip");
  answer = python.pyimport("quizgen.web.practice.standalone.pages").start_in_browser(assets);
}

onmessage = async ({ data: { id, method, values } }) => {
  try {
    if (method === "start") return postMessage({ id, result: await start(values) });
    postMessage({ id, result: JSON.parse(answer(JSON.stringify([method, values]))) });
  } catch (error) {
    postMessage({ id, error: String(error) });
  }
};
