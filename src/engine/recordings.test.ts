import { describe, expect, test } from "vitest";
import { DIALECTS } from "./dialects/index.ts";
import { clockChanges, next, parse, previous } from "./index.ts";
import { loadRecordings } from "./testing/recordings.ts";

const WEEK = 7 * 86_400_000;
const iso = (instant) => new Date(instant).toISOString().replace(".000Z", "Z");

function ourRuns(schedule, { zone, from, fires, direction, until, ends }) {
  // One more than recorded shows that there is none, where the recording says so.
  const count = fires.length + (ends || until ? 1 : 0);
  const options = { zone, from: Date.parse(from), count };
  if (direction === "backward") return previous(schedule, options).map(iso);
  return next(schedule, { ...options, until: until && Date.parse(until) }).map(iso);
}

/** An erratic case may differ if a change shortly before the first difference is reported. */
function isExcused(schedule, recording, runs) {
  const index = [...recording.fires, undefined].findIndex((fire, at) => fire !== runs[at]);
  const apart = Math.min(...[runs[index], recording.fires[index]].filter(Boolean).map(Date.parse));
  const window = { zone: recording.zone, from: Date.parse(recording.from), until: apart + WEEK };
  return clockChanges(schedule, window).some(({ effect }) => effect === "unreliable");
}

function mismatch(dialect, recording) {
  const { schedule, errors } = parse(recording.expr, { dialect, ...recording.options });
  if (!schedule) {
    const mayFail = recording.rejected || recording.quirk === "lenient";
    return mayFail && errors.length > 0 ? undefined : `error: ${errors[0]?.message}`;
  }
  if (recording.rejected) return "accepted";
  const runs = ourRuns(schedule, recording);
  if (runs.join() === recording.fires.join()) return undefined;
  if (recording.quirk === "erratic" && isExcused(schedule, recording, runs)) return undefined;
  return `in ${recording.zone} from ${recording.from}: ${runs} instead of ${recording.fires}`;
}

describe.each(DIALECTS.map(({ id }) => id))("%s", (dialect) => {
  const recordings = loadRecordings(dialect).filter(({ bug }) => !bug);

  test.each([...new Set(recordings.map(({ kind }) => kind))])(
    "gives the recorded %s answers",
    (kind) => {
      const failures = recordings
        .filter((recording) => recording.kind === kind)
        .map((recording) => [recording, mismatch(dialect, recording)])
        .filter(([, problem]) => problem)
        .map(
          ([{ expr, options }, problem]) => `${expr} ${JSON.stringify(options) ?? ""} → ${problem}`,
        );
      expect(failures).toEqual([]);
    },
  );
});

// Answers of the real schedulers at Havana's repeated midnight, where they take the second pass.
test.each([
  { dialect: "systemd", expr: "*-*~28", fires: ["2024-11-03T05:00:00Z"] },
  { dialect: "cron-parser", expr: "45 * * * 0", fires: ["2024-11-03T05:45:00Z"] },
])("$dialect is called unreliable for $expr in Havana", ({ dialect, ...answer }) => {
  const where = { zone: "America/Havana", from: "2024-11-03T01:00:00Z", quirk: "erratic" };
  expect(mismatch(dialect, { ...answer, ...where })).toBeUndefined();
});
