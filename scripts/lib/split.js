// Optimises the page's WebAssembly in two parts: node scripts/lib/split.js FOLDER
//
// The first view needs only Solve, so the code of the other views goes into deferred.wasm, which
// assets/deferred.js loads. A function in the wrong part costs time and never correctness, since every
// deferred function that the first part can reach has a stand-in that loads the second.
// Binaryen's own splitter is not in its npm package, so this works on the text format.

import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Anything that so much as mentions one of these views. */
const VIEWS = /conifer\[\w+\]::web::(steps|growth|learn|shell::export)\b/;
/** The functions of these modules. */
const MODULES = /^\$"<*(plotters|conifer\[\w+\]::(export|figure::(chart|tree|workings)|trace::(Trace\b|predict|cubic|envelope|heuristic|search|sweep|yao)))/;
/** The compiler merges identical functions across modules, and small ones are often identical. */
const LEAST_LINES = 60;

const NAME = /\$(?:"(?:[^"\\]|\\.)*"|[^\s()]+)/g;
const FEATURES = ["bulk-memory", "multivalue", "mutable-globals", "nontrapping-float-to-int", "reference-types", "sign-ext", "simd"].map((name) => `--enable-${name}`);

const folder = process.argv[2];
const [first, second] = ["app_bg.wasm", "deferred.wasm"].map((name) => join(folder, name));
const text = execFileSync("wasm-dis", [first], { encoding: "utf8", maxBuffer: 1 << 30 });
const items = text.slice(0, text.lastIndexOf(")")).split(/\n(?= \()/).slice(1).map((item) => item.replace(/^ ;;.*/gm, ""));

/** @type {(item: string) => string[]} */
const namesIn = (item) => item.match(NAME) ?? [];
/** @type {(kind: string) => string[]} */
const all = (kind) => items.filter((item) => item.startsWith(` (${kind} `));
/** Every function's text by its name, imported ones included. */
const functions = new Map([...all("import"), ...all("func")].map((item) => [namesIn(item)[0], item]));
/** @type {(item: string) => string[]} */
const functionsIn = (item) => namesIn(item).filter((name) => functions.has(name));
/** @type {(name: string) => string} */
const source = (name) => functions.get(name) ?? "";
/** @type {(name: string) => string} */
const signature = (name) => (source(name).replace(NAME, "").split("\n")[0].match(/\((param|result) [^()]*\)/g) ?? []).join(" ");
/** @type {(name: string) => boolean} */
const isDeferred = (name) => (VIEWS.test(name) || MODULES.test(name)) && source(name).split("\n").length >= LEAST_LINES;

// What the exports and the function table reach without entering a deferred function stays.
const reached = new Set([...all("export"), ...all("elem")].flatMap(functionsIn).concat(all("import").map((item) => namesIn(item)[0])));
for (const name of reached) if (!isDeferred(name)) functionsIn(source(name)).forEach((callee) => reached.add(callee));
const doors = [...reached].filter(isDeferred);
const stays = new Set([...reached].filter((name) => !isDeferred(name)));
const moved = all("func").filter((item) => !stays.has(namesIn(item)[0]));
const borrowed = [...new Set(moved.flatMap(functionsIn))].filter((name) => stays.has(name));
const state = [...all("memory"), ...all("table"), ...all("global").filter((item) => item.includes("(mut "))];

/**
 * @param {string} file
 * @param {string[]} parts
 */
function assemble(file, parts) {
  const input = `(module\n${[...all("type"), ...parts].join("\n")}\n)`;
  writeFileSync(`${file}.wat`, input);
  // Sorting by name puts the copies of a generic function side by side, where gzip finds them.
  execFileSync("wasm-opt", [`${file}.wat`, ...FEATURES, "-Oz", "--reorder-functions-by-name", "-o", file], { stdio: "inherit" });
  rmSync(`${file}.wat`);
}

assemble(first, [
  ...doors.map((name, index) => `(import "deferred" "${index}" (func ${name} ${signature(name)}))`),
  ...items.filter((item) => !item.startsWith(" (type ") && !(item.startsWith(" (func ") && !stays.has(namesIn(item)[0]))),
  ...borrowed.map((name, index) => `(export "f${index}" (func ${name}))`),
  ...state.map((item, index) => `(export "s${index}" ${item.split(" ").slice(1, 3).join(" ")}))`),
]);
assemble(second, [
  ...borrowed.map((name, index) => `(import "primary" "f${index}" (func ${name} ${signature(name)}))`),
  ...state.map((item, index) => `(import "primary" "s${index}" ${item.replace(/ \(i32\.const \d+\)/, "")})`),
  ...moved,
  ...doors.map((name, index) => `(export "${index}" (func ${name}))`),
]);

const glue = join(folder, "app.js");
const IMPORTS = '"./app_bg.js": import0,';
const script = readFileSync(glue, "utf8");
if (!script.includes(IMPORTS)) throw new Error("wasm-bindgen's script has changed: cannot add the stand-ins to its imports");
writeFileSync(glue, script.replace(IMPORTS, "$& deferred: standIns(() => wasm),"));
appendFileSync(glue, '\nimport { standIns } from "./deferred.js";\nexport { prepare } from "./deferred.js";\n');
