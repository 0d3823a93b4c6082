const ROUNDS = 15;
const ROUND_MS = 15;

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

function microsecondsEach(work, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) work();
  return ((performance.now() - start) * 1000) / calls;
}

/** Finding how many calls fill a round also warms the code up. */
function callsPerRound(work) {
  let calls = 1;
  while (microsecondsEach(work, calls) * calls < ROUND_MS * 4000) calls *= 2;
  return Math.ceil(calls / 4);
}

/** The median time of each, in microseconds. They take turns, so that a busy moment hits them all. */
export function race(works) {
  const calls = works.map(callsPerRound);
  const rounds = Array.from({ length: ROUNDS }, () =>
    works.map((work, index) => microsecondsEach(work, calls[index])),
  );
  return works.map((_, index) =>
    percentile(
      rounds.map((round) => round[index]),
      0.5,
    ),
  );
}

export function formatTime(microseconds) {
  const [value, unit] = microseconds < 1000 ? [microseconds, "µs"] : [microseconds / 1000, "ms"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export const verdict = (goal, isMet) => `${goal} ${isMet ? "met" : "MISSED"}`;

/** As Markdown, ready for docs/benchmarks.md. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  const [head, ...body] = rows;
  console.log(
    [
      `\n### ${title}\n`,
      line(head),
      line(widths.map((width) => "-".repeat(width))),
      ...body.map(line),
    ].join("\n"),
  );
}
