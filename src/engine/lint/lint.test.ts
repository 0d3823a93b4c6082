import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { parse, readLine } from "../read.ts";
import type { Diagnostic, ParseOptions } from "../index.ts";
import { validSchedule } from "../testing/texts.ts";
import { lint } from "./lint.ts";

function trapsOf(dialect: string, text: string, options: ParseOptions = {}): Diagnostic[] {
  return lint(readLine(text, { dialect, ...options }).schedule!);
}

// prettier-ignore
const WARNINGS: [dialect: string, text: string, code: string, says: string, fix?: string][] = [
  ["vixie", "*/45 * * * *", "uneven-step", ":00 and :45, then starts again each hour, so one gap is 15 minutes", "*/30 * * * *"],
  ["vixie", "*/7 * * * * backup", "uneven-step", "4 minutes", "*/6 * * * * backup"],
  ["vixie", "0 */5 * * *", "uneven-step", "4 hours", "0 */4 * * *"],
  ["vixie", "0 0 */3 * *", "uneven-step", "1 to 2 days"],
  ["vixie", "0 0 1 */5 *", "uneven-step", "January, June and November", "0 0 1 */4 *"],
  ["busybox", "0 0 */10 * *", "uneven-step", "days 10, 20 and 30"],
  ["quartz", "0 1/50 * * * ?", "uneven-step", ":01 and :51", "0 1/30 * * * ?"],
  ["aws", "cron(0/45 * * * ? *)", "uneven-step", "15 minutes", "rate(45 minutes)"],
  ["jenkins", "H/45 * * * *", "uneven-step", "job's name", "H/30 * * * *"],
  ["jenkins", "H H H/2 * *", "uneven-step", "days 1–28"],
  ["jenkins", "@daily\n# often\nH/1 * * * *", "hashed-step-one", "one minute", "@daily\n# often\n* * * * *"],
  ["vixie", "*/90 * * * *", "step-beyond-field", "once an hour", "0 * * * *"],
  ["vixie", "*/120 * * * *", "step-beyond-field", "once an hour", "0 */2 * * *"],
  ["kubernetes", "*/90 * * * *", "step-beyond-field", "not every 90 minutes", "@every 1h30m"],
  ["vixie", "* 9 * * *", "runs-in-bursts", "60 times", "0 9 * * *"],
  ["vixie", "* * 1 * *", "runs-in-bursts", "1,440 times", "0 0 1 * *"],
  ["azure", "* */5 * * * *", "runs-in-bursts", "60 times", "0 */5 * * * *"],
  ["vixie", "0 9 1-7 * MON", "either-day", "also on Mondays", "0 9 */32,1-7 * MON"],
  ["croner-rs", "0 9 1-7 * MON", "either-day", "not only when both", "0 9 1-7 * +MON"],
  ["kubernetes", "0 9 13 * 5", "either-day", "test one of them", "0 9 * * 5"],
  ["vixie", "0 0 1 * 0-6", "either-day", "every day", "0 0 1 * *"],
  ["vixie", "0 0 */2 * 1", "leading-star", "both match", "0 0 1-31/2 * 1"],
  ["spring", "0 0 0 1,15 * MON", "both-days", "both match", "0 0 0 * * MON"],
  ["cloudflare", "0 9 * * 1-5", "sunday-is-one", "Sunday to Thursday", "0 9 * * MON-FRI"],
  ["vixie", "0 0 31 * *", "short-months", "February, April, June, September and November", "0 0 28 * *"],
  ["quartz", "0 0 0 30 * ?", "short-months", "February", "0 0 0 L * ?"],
  ["systemd", "*-*-31 09:00", "short-months", "no day 31", "*-*~01 09:00"],
  ["vixie", "0 0 29 2 *", "short-months", "outside leap years", "0 0 28 2 *"],
  ["spring", "0 0 0 * * 5#5", "fifth-weekday", "fifth Friday", "0 0 0 * * 5L"],
  ["kubernetes", "0 0 31 2 *", "never-runs", "no day 31 in February", "0 0 28 2 *"],
  ["croner-js", "0 0 12 * * ?", "question-mark", "start-up", "0 0 12 * * *"],
  ["cron-parser", "0 12 * * ? *", "shifted-fields", "seconds first", "0 0 12 * * *"],
  ["systemd", "*:0/7", "step-overflow", "00:00", "*:0..59/7"],
  ["systemd", "0/5:00", "step-overflow", "1st of a month", "0..23/5:00"],
  ["systemd", "*-*-1/7", "step-overflow", "1 January", "*-*-1..31/7"],
  ["github", "*/2 * * * *", "too-frequent", "5 minutes", "*/5 * * * *"],
  ["vixie", "0 0 * * 5#2", "ignored-text", "#2", "0 0 * * 5"],
  ["vixie", "0 0 * * fri-sun", "backward-range", "nothing", "0 0 * * fri-sat,sun"],
  ["vixie", "0 0 12 * * 1", "field-as-command", "command", "0 12 * * 1"],
  ["busybox", "0 0 * * 7", "overflow", "every weekday", "0 0 * * 0"],
  ["busybox", "0/15 * * * *", "ignored-text", "only minute 0", "*/15 * * * *"],
  ["quartz", "0 0 0 1 JAN/3 ?", "ignored-text", "JAN", "0 0 0 1 1/3 ?"],
  ["quartz", "0 0 0 ? * MONDAY-FRIDAY", "ignored-text", "MON", "0 0 0 ? * MON-FRI"],
  ["cloudflare", "0 0 * * SAT-SUN", "backward-range", "FRI", "0 0 * * SAT,SUN"],
  ["azure", "0 0 22-2 * * *", "backward-range", "2-22", "0 0 22-23,0-2 * * *"],
];

test.each(WARNINGS)("%s warns of %j as %s", (dialect, text, code, says, fix) => {
  const found = trapsOf(dialect, text).filter((trap) => trap.code === code);
  expect(found).toMatchObject([{ severity: "warning", message: expect.stringContaining(says) }]);
  expect(found[0]!.fixes[0]?.text).toBe(fix);
});

test.each([
  ["quartz", "0 0 9 ? * 6L", "6 is Friday", {}],
  ["quartz", "0 0 9 ? * 6#3", "6 is Friday", {}],
  ["quartz", "0 0 9 ? * 2-6", "Monday to Friday", {}],
  ["spring", "0 0 0 13 * FRI", "both match", {}],
  ["vixie", "*/60 * * * *", "once an hour", {}],
  ["vixie", "0 9 */32,1-7 * MON", "both match", {}],
  ["aws", "cron(0/30 20-2 ? * MON-FRI *)", "do not carry over", {}],
  ["cron-rs", "0 0 0 1 1 * */2", "even years", {}],
  ["github", "0 9 * * 1-5", "on the hour", {}],
  ["vercel", "*/15 * * * *", "Hobby", {}],
  ["vercel", "30 9 * * *", "within its hour", { plan: "hobby" } as const],
])("%s gives only a hint for %j", (dialect, text, says, options) => {
  expect(trapsOf(dialect, text, options)).toMatchObject([
    { severity: "info", message: expect.stringContaining(says) },
  ]);
});

// systemd-analyze 252 lists the first run of the day or month for each of these.
test.each(["Mon *:0/7", "9..17:0/7", "*:3/7", "*:0..59/7"])("systemd %j loses no run", (text) => {
  expect(trapsOf("systemd", text).map(({ code }) => code)).toEqual(["uneven-step"]);
});

// prettier-ignore
const ORDINARY = {
  vixie: ["0 9 * * 1-5", "*/15 * * * *", "@daily", "@reboot", "0 0 1 * *", "0 0 1 */3 *", "* * * * *",
    "0 */6 * * *", "0 0 31 12 *", "* 9-17 * * 1-5", "0 9-17/3 * * *", "5-59/10 * * * *", "0 0 28-31 * *"],
  quartz: ["0 0/5 * * * ?", "0 0 9 ? * MON-FRI", "0 0 0 L * ?", "* * * * * ?"],
  spring: ["0 0 9 1-7 * MON"],
  jenkins: ["H/15 * * * *", "H H * * *", "@daily"],
  systemd: ["*:0/15", "*:5/10", "daily", "Mon *-*-1..7 09:00", "2028-02-29 09:00"],
  github: ["*/5 * * * *", "17 3 * * *"],
  kubernetes: ["@every 45m"],
  "croner-rs": ["0 0 13 * +FRI"],
};

test.each(
  Object.entries(ORDINARY).flatMap(([dialect, texts]) => texts.map((text) => [dialect, text])),
)("%s has nothing to say about %j", (dialect, text) => {
  expect(trapsOf(dialect!, text!)).toEqual([]);
});

test.each(DIALECTS.map(({ id }) => id))("%s: traps lie in the text, and fixes clear them", (id) => {
  const property = fc.property(validSchedule(id), (schedule) => {
    const { text, options, notes } = schedule.source;
    const traps = lint(schedule);
    expect(traps).toEqual(expect.arrayContaining([...notes]));
    for (const { code, message, from, to, fixes } of traps) {
      expect(0 <= from && from < to && to <= text.length, text).toBe(true);
      expect(message, text).not.toMatch(/undefined|NaN|Infinity/);
      const countIn = (list: Diagnostic[]) => list.filter((trap) => trap.code === code).length;
      for (const fix of fixes) {
        const fixed = parse(fix.text, options).schedule;
        expect(fixed, fix.text).not.toBeNull();
        expect(countIn(lint(fixed!)), fix.text).toBeLessThan(countIn(traps));
      }
    }
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test("a trap in a bracketed part is placed and fixed within the whole plan", () => {
  const trapsIn = (text: string) => lint(parse(text, { dialect: "vixie" }).schedule!);
  const [trap] = trapsIn("every 80 minutes or [* 9 * * *]");
  expect(trap!.from).toBe("every 80 minutes or [".length);
  expect(trap!.fixes.map(({ text }) => text)).toContain("every 80 minutes or [0 9 * * *]");
});
