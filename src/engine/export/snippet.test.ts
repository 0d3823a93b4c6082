import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { readLine } from "../read.ts";
import type { ParseOptions } from "../schedule.ts";
import { type Job, splitLine } from "./job.ts";
import { writeSnippet } from "./snippet.ts";

const NOW = Date.parse("2027-01-05T12:00Z");

/** The files, notes or reason, as one text. */
function shown(text: string, target: string, more: Partial<Job> = {}, options: ParseOptions = {}) {
  const schedule = parse(text, { dialect: "vixie", ...options }).schedule!;
  const job = { schedule, zone: "Europe/Berlin", name: "Backup", command: "backup", ...more };
  const snippet = writeSnippet(job, target, NOW);
  if (!snippet.files) return `refused: ${snippet.reason}`;
  const notes = snippet.notes.map(({ severity, message }) => `${severity}: ${message}`);
  return [...snippet.files.map(({ text }) => text), ...notes].join("\n");
}

test.each([
  ["vixie", "warning: Linux cron ignores CRON_TZ"],
  ["busybox", "warning: BusyBox ignores CRON_TZ"],
  ["cronie", "CRON_TZ=Europe/Berlin\n"],
  ["azure", "WEBSITE_TIME_ZONE=Europe/Berlin\n"],
  ["vercel", "refused: Vercel knows only UTC"],
  ["cloudflare", "refused: Cloudflare knows only UTC"],
])("%s says where the zone goes", (target, expected) => {
  expect(shown("30 9 * * 1-5", target)).toContain(expected);
});

test.each([
  ["0 9 * * *", "Asia/Kolkata", '"30 3 * * *"'],
  ["0 6 * * 1", "Asia/Tokyo", '"0 21 * * 0"'],
  ["0 20 * * 6", "America/Phoenix", '"0 3 * * 0"'],
  ["0 12 1 * *", "Asia/Tokyo", '"0 3 1 * *"'],
  ["*/5 * * * *", "Europe/Berlin", '"*/5 * * * *"'],
  ["0 6 1 * *", "Asia/Tokyo", "refused"],
  ["0 6,12 * * 1", "Asia/Tokyo", "refused"],
  ["0,45 9 * * *", "Asia/Kolkata", "refused"],
])("%s in %s on a scheduler that knows only UTC: %s", (text, zone, expected) => {
  expect(shown(text, "vercel", { zone })).toContain(expected);
});

test("an offset gets a zone's name, or a refusal", () => {
  expect(shown("0 9 * * *", "kubernetes", { zone: "+02:00" })).toContain('"Etc/GMT-2"');
  expect(shown("0 9 * * *", "kubernetes", { zone: "europe/paris" })).toContain('"Europe/Paris"');
  expect(shown("0 9 * * *", "kubernetes", { zone: "+05:30" })).toMatch(/^refused.*only an offset/);
});

test("a difference at a clock change is dated", () => {
  expect(shown("30 2 * * *", "kubernetes")).toContain(
    "warning: Kubernetes treats clock changes otherwise. It first lacks a run on 2027-03-28 at 03:00:00 (UTC+02:00).",
  );
  expect(shown("30 9 * * *", "kubernetes")).not.toContain("warning");
});

test.each<[string, ParseOptions, string, string]>([
  ["0 9 1 * 1", { dialect: "croner-js", domAndDow: true }, "croner-js", "domAndDow: true"],
  [
    "0 9 * * 2",
    { dialect: "croner-rs", quartzWeekdays: true },
    "croner-rs",
    ".alternative_weekdays(true)",
  ],
  ["5/15 * * * *", { dialect: "croner-rs" }, "croner-rs", ".sloppy_ranges(true)"],
  ["cron(0 9 * * ? *)", { dialect: "aws", rule: true }, "aws", "AWS::Events::Rule"],
  ["rate(2 hours)", { dialect: "aws", start: NOW }, "aws", 'StartDate: "2027-01-05T12:00:00.000Z"'],
  [
    "rate(2 hours)",
    { dialect: "aws", start: NOW },
    "kubernetes",
    "warning: Kubernetes counts the period",
  ],
  ["H 9 * * *", { dialect: "jenkins", jobName: "a/b" }, "jenkins", "full name in Jenkins is “a/b”"],
  ["H 9 * * *", { dialect: "jenkins" }, "vixie", "refused: The value of H"],
  ["0~30 9 * * *", { dialect: "cronie" }, "cronie", "\n0~30 9 * * * backup"],
  ["*/5 * * * *", {}, "vercel", "needs a paid plan"],
  ["* * * * *", {}, "github", "refused: GitHub Actions keeps runs at least 5 minutes apart"],
])("%s %j on %s: %s", (text, options, target, expected) => {
  expect(shown(text, target, {}, options)).toContain(expected);
});

test.each([
  ["vixie", "date +%F", "* date +\\%F\n"],
  ["busybox", "date +%F", "* date +%F\n"],
  ["vixie", "a\nb", "* /bin/sh /usr/local/bin/backup.sh\n\na\nb\n"],
  ["vixie", "echo \\%", "backup.sh\n\necho \\%\n"],
  ["busybox", "echo '#1'", "backup.sh\n\necho '#1'\n"],
  ["systemd", 'echo "$HOME" 5% \\\nx', 'ExecStart=/bin/sh -c "echo \\"$$HOME\\" 5%% \\\\\\nx"\n'],
  ["kubernetes", "echo $(date) $$ $A", '"echo $$(date) $$$ $A"'],
  ["github", "echo ${{ a }}", `"echo \${{ '\${{' }} a }}"`],
  ["jenkins", `echo "$A" 'b' \\"`, `sh 'echo "$A" \\'b\\' \\\\"'\n`],
])("%s holds the command %j as text", (target, command, expected) => {
  expect(shown("0 9 * * *", target, { command })).toContain(expected);
});

test.each([
  ["vixie", "a\n* * * * * b", "# a * * * * * b\n"],
  ["systemd", "100%\\", "Description=100%%\\.\n"],
  ["quartz", "<a>&", "<name>&lt;a&gt;&amp;</name>"],
  ["spring", "2 größe();", "void run2GroE()"],
  ["cron-rs", '"{}\\\u202e', '"\\"{}\\\\\\u{202e}"'],
  ["croner-js", '"${a}\\', 'name: "\\"${a}\\\\",'],
  ["kubernetes", "夜間", 'name: "job"'],
])("%s holds the name %j as text", (target, name, expected) => {
  expect(shown("0 9 * * *", target, { name })).toContain(expected);
});

test("a crontab line's command is read without its escapes, and written once", () => {
  const line = "0 9 * * * date +\\%F";
  const schedule = readLine(line, { dialect: "vixie" }).schedule!;
  const { command } = splitLine(line, schedule);
  expect(command).toBe("date +%F");
  expect(shown("@daily", "vixie", { schedule, command })).toContain(`\n${line}\n`);
});
