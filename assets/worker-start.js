// Loads the worker's WebAssembly and passes it jobs. Whatever goes wrong is thrown, so that the page hears of it.

/** @type {() => Promise<void>} */
const start = async () => {
  const worker = await import(new URL("worker.js", import.meta.url).href);
  await worker.default();
  onmessage = (event) => worker.work(event.data, (/** @type {unknown} */ reply) => postMessage(reply));
  postMessage("Ready");
};

start().catch(reportError);
