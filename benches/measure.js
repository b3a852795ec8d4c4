// The figures of docs/performance.md. Run it through scripts/bench, which builds what it needs.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { memoryOverChanges, openCoursePage, openLesson, serve, site, watchMemory, withApi } from "../tests/site.js";

const WORD = 2 ** 32;
const METHODS = [
  { lesson: "multiply", base: WORD },
  { lesson: "karatsuba", base: WORD },
  { lesson: "toom", base: WORD },
  { lesson: "fft-multiply", base: 4096 },
  { lesson: "ntt-multiply", base: 65536 },
  { lesson: "schonhage-strassen" },
];
const LENGTHS = [80_000, 1_000_000];
/** The contestants take turns, so that a busy moment of the machine is not one's alone. */
const ROUNDS = 7;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const named = ({ lesson, base }) => `\`${lesson}\`${base ? `, base 2^${Math.log2(base)}` : ""}`;
const table = (headings, rows) => console.log([headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join(""));

async function inNewPage(body) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await watchMemory(page);
  return body(page).finally(() => page.close());
}

/** In the page: the best time of BigInt, of the two libraries, and of each method. */
async function race(api, { bits, rivals, methods, rounds }) {
  const [u, v] = [3, 7].map((prime) => BigInt(prime) ** BigInt(Math.floor(bits / Math.log2(prime))));
  const module = await import(`${rivals}rivals.js`);
  await module.default();
  const [libraries, product] = [new module.Rivals(u.toString(16), v.toString(16)), String(u * v)];
  if (libraries.products().some((theirs) => theirs !== product)) throw new Error("A library's product is wrong.");
  // Batches as in `time`: four of at least 8 ms.
  const clocked = (work) => () => Math.min(...[0, 1, 2, 3].map(() => {
    let [repeats, took] = [0, 0];
    for (const start = performance.now(); took < 8; took = performance.now() - start) repeats += (work(), 1);
    return took / repeats;
  }));
  const ours = (method) => async () => {
    const { result, milliseconds } = await api.time({ ...method, u: `0x${u.toString(16)}`, v: `0x${v.toString(16)}` });
    if (result.w !== product) throw new Error(`The product by ${method.lesson} is wrong.`);
    return milliseconds;
  };
  const contestants = [clocked(() => (window.kept = u * v)), clocked(() => libraries.dashu()), clocked(() => libraries.num()), ...methods.map(ours)];
  const best = contestants.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, timed] of contestants.entries()) best[index] = Math.min(best[index], await timed());
  }
  return best;
}

async function speed(page) {
  const [rivals, columns] = [await serve("target/rivals"), []];
  await openCoursePage(page, "");
  for (const bits of LENGTHS) columns.push(await withApi(page, race, { bits, rivals, methods: METHODS, rounds: ROUNDS }));
  const cells = (index) => columns.flatMap((times) => [times[index].toPrecision(3), (times[index] / times[0]).toFixed(1)]);
  const names = ["BigInt", "`dashu-int`", "`num-bigint`", ...METHODS.map(named)];
  table(["", ...LENGTHS.flatMap((bits) => [`${bits.toLocaleString("en")} bits, ms`, "× BigInt"])], names.map((name, index) => [name, ...cells(index)]));
}

/** Time and memory at one length. The lab's module is run on the page, where its memory can be seen. */
const cost = (method, bits) =>
  inNewPage(async (page) => {
    await openCoursePage(page, "");
    return page.evaluate(async ([site, method, bits]) => {
      const lab = await import(`${site}longhand-lab.js`);
      await lab.default({ module_or_path: await WebAssembly.compileStreaming(fetch(`${site}longhand-lab.wasm`)) });
      const [u, v] = [3, 7].map((prime) => `0x${(BigInt(prime) ** BigInt(Math.floor(bits / Math.log2(prime)))).toString(16)}`);
      const [pairs, before] = [Object.entries({ ...method, u, v }).flat().map(String), window.wasmBytes()];
      const times = [0, 1, 2, 3, 4].map(() => JSON.parse(lab.work("time", pairs, () => {})).milliseconds);
      return [Math.min(...times), window.wasmBytes() - before];
    }, [site, method, bits]);
  });

async function growth() {
  const rows = [];
  for (const method of METHODS) {
    const [short, long] = [await cost(method, 100_000), await cost(method, 1_000_000)];
    rows.push([named(method), ...[0, 1].map((index) => `× ${(long[index] / short[index]).toFixed(1)}`)]);
  }
  table(["from 100,000 to 1,000,000 bits", "time", "memory"], rows);
}

async function size(page) {
  const names = new Set();
  page.on("request", (request) => request.url().startsWith(site) && names.add(request.url().slice(site.length).replace(/#.*/, "")));
  await openLesson(page, "divide");
  await page.waitForLoadState("networkidle");
  const sizes = [...names].map((name) => [name, gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length / 1000]);
  const rows = [...sizes, ["all", sizes.reduce((sum, [, kB]) => sum + kB, 0)]];
  table(["fetched for the first lesson", "kB, gzipped"], rows.map(([name, kB]) => [name, kB.toFixed(1)]));
}

/** The 90th percentile of the time from a move to its frame, in idle frames. */
const frames = (link, jumps) =>
  inNewPage(async (page) =>
    (await openLesson(page, link)).evaluate(async (lesson, jumps) => {
      const ninetieth = async (move) => {
        const times = [];
        for (let index = 0; index < 60; index++) {
          const start = performance.now();
          move(index);
          await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          times.push(performance.now() - start);
        }
        return times.sort((a, b) => a - b)[54];
      };
      const move = (index) => (lesson.step = jumps ? Math.floor(lesson.length * ((index * 0.618) % 1)) : index % lesson.length);
      return (await ninetieth(move)) / (await ninetieth(() => {}));
    }, jumps));

async function player(page) {
  const sizes = await memoryOverChanges(await openLesson(page, "divide"));
  const steps = [];
  for (const { id } of await withApi(page, (api) => api.lessons())) steps.push([await frames(id, false), id]);
  steps.sort(([a], [b]) => a - b);
  table(["in the player", ""], [
    ["a jump in a 1000 × 1000-digit `multiply`", `${(await frames("multiply?u=10^1000-7&v=10^1000-3", true)).toFixed(1)} frames`],
    ["a step of a default example, median lesson", `${steps[steps.length >> 1][0].toFixed(1)} frames`],
    [`the same, slowest lesson (\`${steps.at(-1)[1]}\`)`, `${steps.at(-1)[0].toFixed(1)} frames`],
    ["memory after 100 and after 1000 changes of input", [sizes[0], sizes.at(-1)].map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`).join(", ")],
  ]);
}

/** Time and memory of a trace that is about as long as a trace may be. */
const longTrace = (request) =>
  inNewPage(async (page) => {
    await openCoursePage(page, "");
    return withApi(page, async (api, request) => {
      await api.lessons();
      const start = performance.now();
      const { length } = await api.trace(request);
      return { length, milliseconds: performance.now() - start, bytes: window.wasmBytes() };
    }, request);
  });

async function longTraces() {
  const requests = [
    { lesson: "multiply", u: "10^1400-7", v: "10^1400-3" },
    { lesson: "poly-multiply", u: "x^1399+1", v: "x^1399+1" },
    { lesson: "poly-multiply", u: Array(1400).fill(7), v: Array(1400).fill(9) },
  ];
  const best = [];
  for (let round = 0; round < 3; round++) {
    for (const [index, request] of requests.entries()) {
      const measured = await longTrace(request);
      if (!(best[index]?.milliseconds < measured.milliseconds)) best[index] = measured;
    }
  }
  const names = ["`multiply`", "`poly-multiply`, sparse", "`poly-multiply`, dense"];
  const row = ({ length, milliseconds, bytes }, index) => [names[index], length.toLocaleString("en"), (milliseconds / 1000).toFixed(2), (bytes / 1e6).toFixed(0)];
  table(["a long trace", "steps", "seconds", "MB"], best.map(row));
}

/** In the page: the seconds that the check of each text takes, and the refusal of each overrun. */
async function programTimes({ lessons, code, examine, trace }, overruns) {
  const seconds = async (work) => {
    const start = performance.now();
    await work().catch(() => {});
    return (performance.now() - start) / 1000;
  };
  const [sound, faulty, refused] = [[], [], []];
  await examine({ lesson: "add" });
  for (const { id: lesson, variants } of await lessons()) {
    for (const variant of variants.length > 0 ? variants : [undefined]) {
      for (const [times, task] of [[sound], [faulty, "mend"]]) {
        const text = await code({ lesson, variant, task });
        times.push(await seconds(() => examine({ lesson, variant, code: text })));
      }
    }
  }
  for (const code of overruns) refused.push(await seconds(() => trace({ lesson: "scratch", code })));
  return [sound, faulty, refused].map((times) => times.sort((a, b) => a - b));
}

async function programs(page) {
  await openCoursePage(page, "");
  const times = await withApi(page, programTimes, [
    "while 1: u <- u + 1",
    "while 1: u <- u * u",
    "while 1: invariant u^99999 > 0",
    "procedure f(x): return f(x) + 1\nreturn f(u)",
    "a <- zeros(60000)\nwhile 1: c <- a",
    "return sum(j for j from 0 to 10^18)",
  ]);
  const names = ["the check of a variant's own code", "the check of its first fault to mend", "the refusal of a run past a limit"];
  table(["seconds for", "median", "slowest"], times.map((all, index) => [names[index], all[all.length >> 1].toFixed(2), all.at(-1).toFixed(2)]));
}

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
await inNewPage(speed);
await growth();
await inNewPage(size);
await inNewPage(player);
await longTraces();
await inNewPage(programs);
await browser.close();
