import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { convert, equivalent, next, parse } from "../index.ts";
import { loadRecordings } from "../testing/recordings.ts";
import { validSchedule } from "../testing/texts.ts";

const IDS = DIALECTS.map(({ id }) => id);
const converted = (from, text, to, options) =>
  convert(parse(text, { dialect: from, ...options }).schedule, to);

test.each([
  ["vixie", "30 9 * * 1-5", "quartz", "0 30 9 ? * MON-FRI"],
  ["vixie", "30 9 * * 1-5", "aws", "cron(30 9 ? * MON-FRI *)"],
  ["vixie", "30 9 * * 1-5", "azure", "0 30 9 * * 1-5"],
  ["vixie", "30 9 * * 1-5", "systemd", "Mon..Fri *-*-* 09:30:00"],
  ["vixie", "0 9 * jan-mar mon", "kubernetes", "0 9 * JAN-MAR MON"],
  ["vixie", "0 9 * jan-mar mon", "vercel", "0 9 * 1-3 1"],
  ["vixie", "0 0 * * 6,7", "cloudflare", "0 0 * * SAT,SUN"],
  ["vixie", "*/15 * * * *", "systemd", "*-*-* *:00/15:00"],
  ["vixie", "*/7 * * * *", "systemd", "*-*-* *:00..56/7:00"],
  ["vixie", "0 0 */2 * *", "busybox", "0 0 1-31/2 * *"],
  ["vixie", "0 0 */2 * 1", "cronie", "0 0 */2 * 1"],
  ["vixie", "0 0 */2 * 1", "croner-js", "0 0 */2 * +1"],
  ["vixie", "0 0 13 * 5", "jenkins", "0 0 13 * *\n0 0 * * 5"],
  ["vixie", "0 0 6,12,18,24,30 * *", "cronie", "0 0 6-30/6 * *"],
  ["vixie", "@daily", "kubernetes", "@daily"],
  ["vixie", "@daily", "jenkins", "0 0 * * *"],
  ["vixie", "@reboot", "busybox", "@reboot"],
  ["vixie", "0 9 * * 1 /bin/backup", "cronie", "0 9 * * 1"],
  ["kubernetes", "0 0 */2 * 1", "vixie", "0 0 1-31/2 * 1"],
  ["kubernetes", "@every 90m", "aws", "rate(90 minutes)"],
  ["kubernetes", "@every 36h", "azure", "1.12:00:00"],
  ["quartz", "0 0/15 22-2 * * ?", "vixie", "*/15 0-2,22,23 * * *"],
  ["quartz", "0 0 12 ? * 6L", "spring", "0 0 12 * * 5L"],
  ["quartz", "0 0 12 ? * 6L", "systemd", "Fri *-*~01..07 12:00:00"],
  ["quartz", "0 0 9 ? * 2#1", "azure", "0 0 9 1-7 * 1"],
  ["quartz", "0 0 0 L 1,3 ?", "vixie", "0 0 31 1,3 *"],
  ["quartz", "0 30 9 15 1 ? 2030", "aws", "at(2030-01-15T09:30:00)"],
  ["spring", "0 0 9 1-7 * MON", "quartz", "0 0 9 ? * MON#1"],
  ["systemd", "*-*~1 18:00", "aws", "cron(0 18 L * ? *)"],
  ["systemd", "09:00 Asia/Tokyo", "jenkins", "TZ=Asia/Tokyo\n0 9 * * *"],
  ["jenkins", "0 9 * * 1\n0 9 * * 3", "vixie", "0 9 * * 1,3"],
])("%s %j is on %s %j", (from, text, to, expected) => {
  expect(converted(from, text, to)).toEqual({ text: expected });
});

test.each([
  ["spring", "*/10 * * * * *", "vixie", /no seconds field/],
  ["quartz", "0 0 0 L * ?", "vixie", /no L \(last day/],
  ["quartz", "0 0 0 15W * ?", "systemd", /nearest weekday/],
  ["quartz", "0 0 0 LW * ?", "aws", /docs of AWS show no LW/],
  ["quartz", "0 0 0 30W * ?", "spring", /Sunday that ends the month/],
  ["quartz", "0 0 0 1 1 ? 2030", "kubernetes", /no year field/],
  ["quartz", "0 0 0 1 1 ? 2030,2150", "cron-rs", /2150 would be lost/],
  ["vixie", "0 0 13 * 5", "spring", /both match.*either/],
  ["vixie", "0 0 13 * 5", "aws", /either days of the month or weekdays/],
  ["spring", "0 0 0 13 * 5", "kubernetes", /needs both/],
  ["vixie", "* * * * *", "github", /5 minutes apart/],
  ["vixie", "0,58 0,23 * * *", "github", /5 minutes apart/],
  ["vixie", "@reboot", "kubernetes", /startup/],
  ["vixie", "0 22-2 * * *", "quartz", /never runs/],
  ["aws", "rate(5 minutes)", "vixie", /elapsed time/],
  ["kubernetes", "@every 30s", "aws", /whole minutes/],
  ["cronie", "0~30 2 * * *", "vixie", /random/],
  ["jenkins", "H 2 * * *", "vixie", /job's name/],
  ["jenkins", "15 9 * * *\n45 17 * * *", "vixie", /2 lines/],
])("%s %j has no equal on %s", (from, text, to, reason) => {
  expect(converted(from, text, to)).toEqual({ text: null, reason: expect.stringMatching(reason) });
});

test("H converts to the job's own times", () => {
  expect(converted("jenkins", "@daily", "vixie", { jobName: "my-job" })).toEqual({
    text: "18 17 * * *",
  });
});

// Short of 2100, where the first scheduler's years end.
const SPAN = { from: Date.UTC(2026, 0), until: Date.UTC(2099, 0) };

/** The first runs from several places, on the wall clock. */
function listed(schedule) {
  const starts = [
    SPAN.from,
    Date.UTC(2028, 1, 27),
    Date.UTC(2031, 7, 30, 22),
    Date.UTC(2060, 11, 31),
  ];
  const onWallClock = { ...schedule, zone: undefined };
  return starts.map((from) => next(onWallClock, { from, until: SPAN.until, count: 60 })).join();
}

describe.each(IDS)("from %s", (source) => {
  test("a conversion to any scheduler parses there and has the same runs", () => {
    const successes = new Map(IDS.map((id) => [id, 0]));
    const keepsRuns = fc.property(validSchedule(source), (schedule) => {
      const expected = listed(schedule);
      for (const target of IDS) {
        const { text, reason } = convert(schedule, target);
        if (text === null) {
          expect(reason).toMatch(/^[A-Za-z].+\.$/);
          continue;
        }
        const read = parse(text, { dialect: target });
        expect(read.errors, `${text} on ${target}`).toEqual([]);
        expect(listed(read.schedule), `${text} on ${target}`).toBe(expected);
        successes.set(target, successes.get(target) + 1);
      }
    });
    fc.assert(keepsRuns, { seed: 17, numRuns: 40 });
    expect(Math.min(...successes.values())).toBeGreaterThan(2);
  });
});

test("equivalent agrees with listing every run of a whole calendar cycle", () => {
  const pick = (...texts) => fc.constantFrom(...texts);
  const text = fc
    .tuple(
      pick("0 9", "0 9,9", "0 9,21", "0 9-21/12"),
      pick("*", "1-31", "1-7", "*/2", "1-31/2", "31", "L", "29", "25-31"),
      pick("*", "2", "1,3"),
      pick("*", "0-6", "1", "+1", "1#1", "1L", "1#5"),
    )
    .map((fields) => fields.join(" "));
  const all = (schedule) =>
    next(schedule, { from: Date.UTC(2000, 0), until: Date.UTC(2028, 0), count: Infinity }).join();
  const pool = fc
    .sample(
      fc.tuple(text, fc.constantFrom("croner-js", "vixie", "azure", "busybox", "cloudflare")),
      { seed: 5, numRuns: 130 },
    )
    .flatMap(([written, dialect]) => parse(written, { dialect }).schedule ?? [])
    .map((schedule) => ({ schedule, runs: all(schedule) }));
  const pairs = pool.flatMap((a, index) => pool.slice(0, index).map((b) => [a, b]));
  const wrong = pairs.filter(
    ([a, b]) => equivalent(a.schedule, b.schedule) !== (a.runs === b.runs),
  );
  expect(wrong.map((pair) => pair.map(({ schedule }) => schedule.source.text))).toEqual([]);
  expect(pairs.filter(([a, b]) => a.runs === b.runs).length).toBeGreaterThan(20);
});

test("every recorded schedule with runs converts to its own scheduler", () => {
  const stuck = IDS.flatMap((dialect) =>
    loadRecordings(dialect)
      .filter(({ fires, options, bug }) => fires?.length > 0 && !options && !bug)
      .flatMap(({ expr }) => parse(expr, { dialect }).schedule ?? [])
      .filter((schedule) => convert(schedule, dialect).text === null)
      .map(({ source }) => `${dialect}: ${source.text}`),
  );
  expect(stuck).toEqual([]);
});
