import { expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { writeRunFile } from "../export/run-file.ts";
import { writeSnippet } from "../export/snippet.ts";
import { parse } from "../read.ts";
import { next } from "../runs/queries.ts";
import { convert } from "../write/convert.ts";
import { writeRecipes } from "./write-recipes.ts";

const now = Date.parse("2027-03-05T12:00:00Z");
const BERLIN = "Europe/Berlin";

function jobOf(text, zone = BERLIN, dialect = "vixie") {
  const { schedule, errors } = parse(text, { dialect });
  expect(errors).toEqual([]);
  return { schedule, zone, name: "Report", command: "report" };
}

function recipes(text, target, zone, dialect) {
  return writeRecipes(jobOf(text, zone, dialect), target, now);
}

test.each([
  ["once at 2027-04-05 12:00:10", "aws", "at(2027-04-05T12:00:10)"],
  ["once at 2027-04-05 12:00:10", "systemd", "2027-04-05 12:00:10"],
  ["once at 2027-04-05 12:00Z", "systemd", "2027-04-05 12:00:00 UTC"],
  ["once at 2027-04-05 12:00Z", "aws", null],
  ["once at 2027-04-05 12:00", "vixie", null],
  ["every 3 months on 1 at 09:00", "vixie", "0 9 1 */3 *"],
  ["every 3 months on 1 at 09:00 from 2027-02-01", "vixie", null],
  ["every 5 months on 1 at 09:00", "vixie", null],
  ["every 7 days at 09:00", "vixie", "0 9 * * 4"],
  ["every 2 days at 09:00", "vixie", null],
  ["every 2 weeks on Mon at 09:00", "systemd", null],
  ["[0 9 * * 1] or [0 9 * * 4]", "kubernetes", "0 9 * * 1,4"],
  ["[0 9 * * 1] or [0 17 * * 4]", "kubernetes", null],
  ["[0 9 * * 1]; from 2027-01-01; at most 5 runs", "vixie", null],
  ["every 2 hours from 1970-01-01 00:00Z", "vercel", "0 */2 * * *"],
  ["every 2 hours from 1970-01-01 00:00Z", "vixie", null],
  ["every 80 minutes from 1970-01-01 00:00Z", "aws", null],
  ["every 80 minutes from 1970-01-01 00:00Z", "kubernetes", null],
])("“%s” converts for %s to %s", (text, target, expected) => {
  expect(convert(jobOf(text).schedule, target).text).toBe(expected);
});

test.each([
  "every 90 minutes from 1970-01-01 00:00Z",
  "every 80 minutes from 2027-03-09 00:10Z",
  "every 28 hours from 2027-01-01 00:00Z",
  "every 3 months on 1,15 at 09:00,17:30 from 2027-05-10",
  "every 2 years on 02-14 at 09:00",
  "every 2 months on last,1st Mon at 06:00",
  "[0 9 * * 1] or [0 9,12 1 * *] or [0 12 * * *]",
  "[0 9,17 * * *]; from 2027-04-10 12:00; until 2028-02-03 12:00",
  "once at 2027-04-05 12:00 then [10 8 * * 1]; for 100 days",
])(
  "the lines for “%s” have its runs, each once, on every scheduler",
  (text) => {
    const found = [BERLIN, "Asia/Kolkata"].flatMap((zone) => {
      const job = jobOf(text, zone);
      const span = {
        from: now,
        until: now + (/minutes/.test(text) ? 40 : 800) * 86_400_000,
        count: 20_000,
      };
      const expected = next(job.schedule, { ...span, zone }).join();
      return DIALECTS.flatMap(({ id }) => {
        const { ways } = writeRecipes(job, id, now);
        const plain = ways.filter(({ kind }) => kind === "lines" || kind === "expression");
        for (const { lines, zone } of plain) {
          const runs = lines.flatMap(({ expression }) =>
            next(parse(expression, { dialect: id }).schedule, { ...span, zone }),
          );
          expect(runs.sort((a, b) => a - b).join() === expected, `${id} in ${zone}`).toBe(true);
        }
        return plain;
      });
    });
    expect(found.length).toBeGreaterThan(3);
  },
  30_000,
);

test("every 90 minutes is two lines, which hold only in UTC", () => {
  const text = "every 90 minutes from 1970-01-01 00:00Z";
  const [way] = recipes(text, "vixie").ways;
  expect(way.files[0].text).toContain(
    "on UTC time\n# Report\n0 */3 * * * report\n30 1-22/3 * * * report\n",
  );
  expect(way.notes[0].message).toContain("only in UTC");
  expect(recipes(text, "cronie").ways[0].files[0].text).toMatch(/^CRON_TZ=UTC\n/);
  expect(
    recipes(text, "systemd").ways[0].files[0].text.match(/^OnCalendar=.* UTC$/gm),
  ).toHaveLength(2);

  const [jobs, every] = recipes(text, "kubernetes").ways;
  expect(jobs.files.map((file) => /name: "(.*)"/.exec(file.text)[1])).toEqual([
    "report-1",
    "report-2",
  ]);
  expect(every.lines[0].expression).toBe("@every 1h30m");
  expect(every.notes[0].message).toContain("cannot set the phase");
});

test("a rate has the next run as its start date", () => {
  const { files } = writeSnippet(jobOf("every 80 minutes from 2027-03-05 11:00Z"), "aws", now);
  expect(files[0].text).toContain('"rate(80 minutes)"');
  expect(files[0].text).toContain('StartDate: "2027-03-05T12:20:00.000Z"');

  const text = "every 2 weeks on Mon at 09:00 from 2027-03-08";
  expect(recipes(text, "aws", "Asia/Tokyo").ways[0].files[0].text).toMatch(
    /rate\(14 days\)[^]*2027-03-08T00:00:00/,
  );
  expect(recipes(text, "aws").refusal.needsUtc).toBe(true);
});

test("a guard names its zone, except on the machine's own clock", () => {
  const guard = (target, zone) =>
    recipes("0 0 9 ? * 6L", target, zone, "quartz").ways[0].lines[0].guard;
  expect(guard("vixie")).not.toContain("TZ=");
  expect(guard("kubernetes")).toContain("$(TZ=Europe/Berlin date +%d)");
  expect(guard("github", "UTC")).toContain("$(date -u +%d)");
});

test("a run that a clock change moves to the next day is reported", () => {
  // Nuuk goes from 23:00 on Saturday 2027-03-27 to midnight.
  const text = "every 2 weeks on Sat at 23:30 from 2027-03-13";
  expect(recipes(text, "vixie", "America/Nuuk").ways[0].notes[0].message).toContain(
    "lacks a run on 2027-03-28",
  );
  const { notes } = recipes("every 3 days at 02:30", "vixie").ways[0];
  expect(notes.map(({ message }) => message).join()).not.toContain("clock changes");
});

test.each([
  ["[0 * * * *]; from 2027-01-01; at least 90 minutes apart", "vixie", "minimum gap"],
  ["[10 * * * *] or every 80 minutes", "vixie", "only in UTC"],
  ["once at 2027-04-05 12:00:10", "vixie", "no seconds field"],
  ["once at 2020-04-05 12:00", "vixie", "no runs to come"],
  ["every 2 weeks on Mon at 09:00", "spring", "no shell"],
  ["every 2 minutes from 1970-01-01 00:00Z", "github", "5 minutes"],
])("“%s” has no recipe on %s: %s", (text, target, reason) => {
  expect(recipes(text, target).refusal.reason).toContain(reason);
});

test.each(["ics", "csv", "json"])("a plan's runs are exported as %s", (format) => {
  const job = jobOf("every 45 days at 09:00 from 2027-02-05", "UTC");
  const text = [...writeRunFile(job, format, { from: now, count: 2 })].join("");
  expect(text.replace(/[-:]/g, "")).toMatch(/20270322T090000Z[^]*20270506T090000Z/);
});
