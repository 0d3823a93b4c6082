import { expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { next, parse } from "../index.ts";
import { loadRecordings } from "../testing/recordings.ts";
import { wallAt } from "../time/instants.ts";
import { clockChanges } from "./clock-changes.ts";

const MARGIN = 3 * 3_600_000;

const cases = DIALECTS.flatMap(({ id }) =>
  loadRecordings(id)
    .filter((it) => it.kind === "dst" && it.fires?.length && !it.bug && !it.direction)
    .flatMap((it) => {
      const { schedule } = parse(it.expr, { ...it.options, dialect: id });
      if (schedule?.timing.kind !== "calendar") return [];
      const fires = it.fires.map(Date.parse);
      const period = {
        from: Date.parse(it.from),
        until: it.until ? Date.parse(it.until) : fires.at(-1),
        zone: schedule.zone ?? it.zone,
      };
      const name = `${id} ${it.expr} in ${it.zone} from ${it.from}`;
      const changes = clockChanges(schedule, period);
      return [{ name, schedule, fires, period, changes, isErratic: it.quirk === "erratic" }];
    }),
);
const orderly = cases.filter(({ isErratic }) => !isErratic);
const namesOf = (list) => list.map(({ name }) => name);

/** Guards against a filter that leaves some scheduler all but unchecked. */
function expectEveryScheduler(list) {
  for (const { id, zone, knownFrom } of DIALECTS) {
    if (zone === "UTC") continue;
    // A vendor's docs show only a handful of clock changes.
    const least = knownFrom.startsWith("Recorded") ? 20 : 1;
    const checked = list.filter(({ schedule }) => schedule.dialect === id);
    expect(checked.length, id).toBeGreaterThan(least);
  }
}

test("every erratic recording is reproduced or called unreliable", () => {
  const erratic = cases.filter(({ isErratic }) => isErratic);
  const unwarned = erratic.filter(
    ({ schedule, fires, period, changes }) =>
      !changes.some(({ effect }) => effect === "unreliable") &&
      next(schedule, { ...period, count: fires.length }).join() !== fires.join(),
  );
  expect(erratic.length).toBeGreaterThanOrEqual(6);
  expect(namesOf(unwarned)).toEqual([]);
});

test("the runs that a change lists were recorded", () => {
  const wrong = orderly.filter(({ fires, period, changes }) =>
    changes
      .flatMap(({ runs }) => runs)
      .some((run) => run > period.from && run <= period.until && !fires.includes(run)),
  );
  expectEveryScheduler(orderly.filter(({ changes }) => changes.length > 0));
  expect(namesOf(wrong)).toEqual([]);
});

test("a job with idle hours is warned about exactly when its recorded wall times differ", () => {
  const judged = orderly.filter(
    ({ schedule, period: { from, until, zone } }) =>
      schedule.timing.patterns.every(({ hour }) => hour.length < 24) &&
      // A recording that starts or ends beside a change shows only part of its effect.
      [from, until].every(
        (edge) => wallAt(edge + MARGIN, zone) - wallAt(edge - MARGIN, zone) === (2 * MARGIN) / 1000,
      ),
  );
  const wrong = judged.filter(({ schedule, fires, period: { from, until, zone }, changes }) => {
    const wallOf = (instant) => wallAt(instant, zone) * 1000;
    const onPaper = next(
      { ...schedule, zone: "UTC" },
      { from: wallOf(from), until: wallOf(until), zone: "UTC", count: 10_000 },
    );
    const isWarned = changes.some(({ effect }) =>
      ["skipped", "moved", "repeated"].includes(effect),
    );
    return isWarned !== (fires.map(wallOf).join() !== onPaper.join());
  });
  expectEveryScheduler(judged);
  expect(namesOf(wrong)).toEqual([]);
});
