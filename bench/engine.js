import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PEERS, cronglass } from "./libraries.js";
import { formatTime, percentile, printTable, race, verdict } from "./measure.js";

// The daily schedules cross November's clock change, where all the libraries agree on 02:30.
const from = Date.UTC(2026, 9, 1);
const LISTED = ["15 15 15 L 3 *", "0 */5 9-17 * * 1-5", "0 30 2 * * *"];
const WORK = [
  ...["1 2 3 4 5 6", "0 0 0 29 2 *"].map((text) => ({ text, zone: "UTC", count: 1, goal: 1 })),
  ...LISTED.map((text) => ({ text, zone: "UTC", count: 100, goal: 5 })),
  ...LISTED.map((text) => ({ text, zone: "America/New_York", count: 100, goal: 100 })),
].map((work) => ({ ...work, from }));

const COLD_ZONE = fileURLToPath(new URL("cold-zone.js", import.meta.url));
const NAMES = Object.keys(PEERS);
const label = ({ text, zone, count }) => `${count} × \`${text}\`, ${zone}`;

/** The peers that can do the work. One that gives other runs stops the benchmark. */
function ablePeers(work) {
  const ours = cronglass(work);
  const able = NAMES.filter((name) => {
    let runs;
    try {
      runs = PEERS[name](work).map((date) => date.getTime());
    } catch {
      return false;
    }
    if (runs.join() !== ours.join()) throw new Error(`${name} disagrees on ${label(work)}.`);
    return true;
  });
  if (able.length === 0 || ours.length !== work.count)
    throw new Error(`Nobody answers ${label(work)}.`);
  return able;
}

function rowOf(work, able, [ours, ...theirs]) {
  const lead = Math.min(...theirs) / ours;
  const times = NAMES.map((name) =>
    able.includes(name) ? formatTime(theirs[able.indexOf(name)]) : "cannot",
  );
  return { lead, cells: [label(work), formatTime(ours), ...times, `${lead.toFixed(1)}×`] };
}

function coldTime(name, work) {
  const run = () => Number(execFileSync(process.execPath, [COLD_ZONE, name, JSON.stringify(work)]));
  return percentile([run(), run(), run()], 0.5);
}

const head = ["Runs", "Cronglass", ...NAMES, "Lead"];
const warm = WORK.map((work) => {
  const able = ablePeers(work);
  const times = race(
    [cronglass, ...able.map((name) => PEERS[name])].map((list) => () => list(work)),
  );
  const { lead, cells } = rowOf(work, able, times);
  return [...cells, verdict(`${work.goal}×`, lead >= work.goal)];
});
printTable("Parse and list, with the lead on the fastest peer", [[...head, "Goal"], ...warm]);

const cold = WORK.filter(({ zone }) => zone !== "UTC").map((work) => {
  const able = ablePeers(work);
  return rowOf(
    work,
    able,
    ["cronglass", ...able].map((name) => coldTime(name, work)),
  ).cells;
});
printTable("The first call of a new process, in a cold zone", [head, ...cold]);
