import { formatTime, percentile, printTable, verdict } from "./measure.js";
import { scrollThrough } from "./scrolling.js";
import { withSite } from "./site.js";
import { typeInto } from "./typing.js";

const FRAME_MICROSECONDS = 1e6 / 60;
const [SPARSE, DENSE] = ["0 9 * * 1", "* * * * * *"];
const MOST_DENSE_RATIO = 1.5;
/** The first stop comes after the code is compiled and the list holds all the pages that it keeps. */
const STOPS = [25_000, 50_000, 100_000];
const MOST_GROWTH = 0.1;

async function typingFigures(open, text) {
  const tab = await open(text);
  const { paints, cpu } = await typeInto(tab, text, "Year");
  await tab.page.close();
  return [percentile(paints, 0.5), percentile(paints, 0.95), cpu];
}

function printTyping(sparse, dense) {
  const row = (text, figures) => [
    `\`${text}\``,
    ...figures.map(formatTime),
    verdict(formatTime(FRAME_MICROSECONDS), figures[1] <= FRAME_MICROSECONDS),
  ];
  const ratios = dense.map((figure, index) => figure / sparse[index]);
  printTable("Key press to paint, with the year view open", [
    ["Text", "Median", "95th percentile", "CPU per key, all panels", "Goal at the 95th"],
    row(SPARSE, sparse),
    row(DENSE, dense),
    [
      "Ratio",
      ...ratios.map((ratio) => `${ratio.toFixed(2)}×`),
      verdict(`${MOST_DENSE_RATIO}×`, ratios[1] <= MOST_DENSE_RATIO),
    ],
  ]);
}

function printMemory(samples) {
  printTable("Memory while scrolling through runs", [
    ["Runs passed", "Script heap", "DOM nodes", "Heap growth", "Goal"],
    ...samples.map(({ runs, heap, nodes }, index) => {
      const growth = heap / samples[0].heap - 1;
      const judged = [
        `${(growth * 100).toFixed(1)}%`,
        verdict(`${MOST_GROWTH * 100}%`, growth <= MOST_GROWTH),
      ];
      const sizes = [runs.toLocaleString("en"), `${(heap / 1e6).toFixed(1)} MB`, String(nodes)];
      return [...sizes, ...(index > 0 ? judged : ["", ""])];
    }),
  ]);
}

await withSite(async (open) => {
  printTyping(await typingFigures(open, SPARSE), await typingFigures(open, DENSE));
  printMemory(await scrollThrough(await open("* * * * *"), STOPS));
});
