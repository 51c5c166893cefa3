// Loads the part of the program that Solve does not need. `scripts/lib/split.js` makes it.

const ADDRESS = new URL("deferred.wasm", import.meta.url);

/** @type {WebAssembly.Module | undefined} */
let compiled;
/** @type {Promise<unknown> | undefined} */
let download;
/** @type {WebAssembly.Instance | undefined} */
let linked;

/** A failure here is not final: `fetchNow` tries again. @type {() => Promise<unknown>} */
const prefetch = () =>
  (download ??= fetch(ADDRESS)
    .then((response) => response.arrayBuffer())
    .then(WebAssembly.compile)
    .then((module) => (compiled = module))
    .catch(() => {}));

/**
 * Waits for the deferred part if the link needs it, or if it is stored already: a blocking request would
 * go past the service worker and fail offline. Otherwise the first sign of a user fetches it.
 * @type {() => Promise<void>}
 */
export async function prepare() {
  if (/view=(?!solve)|hide=/.test(location.hash) || navigator.serviceWorker?.controller) await prefetch();
  navigator.serviceWorker?.addEventListener("controllerchange", prefetch);
  for (const sign of ["pointermove", "pointerdown", "keydown"]) addEventListener(sign, prefetch, { once: true });
}

/** For a call that beats the download. WebAssembly cannot wait, so this blocks. @type {() => WebAssembly.Module} */
function fetchNow() {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", ADDRESS, false);
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    return new WebAssembly.Module(Uint8Array.from(request.responseText, (byte) => byte.charCodeAt(0)));
  } catch {
    throw new WebAssembly.RuntimeError("Part of the program could not be loaded.");
  }
}

/**
 * Stand-ins for the deferred functions. The first one called links the two parts.
 * @param {() => WebAssembly.Exports} primary the exports of the first part
 * @returns {object} a function under any name
 */
export function standIns(primary) {
  /** @type {(target: object, name: string) => (...values: unknown[]) => unknown} */
  const get = (_, name) => (...values) => {
    linked ??= new WebAssembly.Instance(compiled ?? fetchNow(), { primary: primary() });
    return /** @type {Function} */ (linked.exports[name])(...values);
  };
  return new Proxy({}, { get });
}
