import { expect, test } from "vitest";
import { decodeFile, readPaste, replaceSchedule } from "./read-paste.ts";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const codes = (problems) => problems.map(({ code }) => code);

test("a system crontab gives the user, the command and the comment above", () => {
  const { kind, jobs } = readPaste("\ufeff# Rotate logs\r\n5 0 * * * root rotate –all\r\n");
  expect(kind).toBe("crontab");
  expect(jobs).toMatchObject([
    {
      name: "Rotate logs",
      user: "root",
      command: "rotate –all",
      line: 2,
      range: { from: 16, to: 25 },
    },
  ]);
});

test.each([
  ["0 24 * * * /a", /Hour 24/],
  ["x 2 * * * /a", /x/],
  ["0 2 * * /a", /ends too early.*weekday/],
  ["0 0 2 * * * /a", /5 fields/],
  ["@dayly /a", /@dayly/],
  ["run it nightly", /not a job/],
])("the bad line %s is reported between its neighbours", (line, reason) => {
  const { jobs, problems } = readPaste(`1 * * * * a\n${line}\n3 * * * * c`);
  expect(jobs.map(({ line }) => line)).toEqual([1, 3]);
  expect(problems).toMatchObject([
    { line: 2, severity: "error", message: expect.stringMatching(reason) },
  ]);
});

test("only an unescaped % is warned of", () => {
  const { jobs } = readPaste("0 1 * * * date +%F\n0 2 * * * date +\\%F");
  expect(jobs.map(({ warnings }) => codes(warnings))).toEqual([["unescaped-percent"], []]);
});

test("CRON_TZ is obeyed by cronie, and warned of on a cron that ignores it", () => {
  const text = "CRON_TZ=Asia/Tokyo\n0 9 * * * a";
  expect(readPaste(text).jobs).toMatchObject([
    { dialect: "cronie", zone: "Asia/Tokyo", options: { CRON_TZ: "Asia/Tokyo" }, warnings: [] },
  ]);
  expect(readPaste(text, { dialect: "vixie" }).jobs).toMatchObject([
    { zone: undefined, warnings: [{ code: "ignored-zone" }] },
  ]);
});

test("an unknown zone and a template are warned of", () => {
  expect(codes(readPaste("CRON_TZ=Mars/Base\n0 9 * * * a").jobs[0].warnings)).toEqual([
    "unknown-zone",
  ]);
  expect(codes(readPaste("schedule: {{ .Values.when }}").problems)).toEqual(["template"]);
});

test.each([
  ["kind: CronJob\nmetadata:\n  name: bill\nspec:\n  schedule: 0 1 * * *", "bill"],
  ['{"crons":[{"path":"/api/a","schedule":"0 1 * * *"}]}', "/api/a"],
  ['@Scheduled(cron = "0 0 1 * * *")\nvoid settle() {}', "settle"],
  ['resource "aws_scheduler_schedule" "stop" {\n  schedule_expression = "rate(1 day)"\n}', "stop"],
  ['DAG(dag_id="load", schedule="@daily")', "load"],
])("%s is named", (text, name) => {
  expect(readPaste(text).jobs[0].name).toBe(name);
});

test.each([
  ["# a\r\n0\t1 * * *  a # b\r\n", "# a\r\n*/5\t2 * * *  a # b\r\n"],
  ["schedule: 0 1 * * * # b\n", 'schedule: "*/5 2 * * *" # b\n'],
  ["schedule: '0 1 * * *'", "schedule: '*/5 2 * * *'"],
  ['[triggers]\ncrons = ["0 1 * * *"]', '[triggers]\ncrons = ["*/5 2 * * *"]'],
  ["<cron> 0 1 * * * </cron>", "<cron> */5 2 * * * </cron>"],
  ["run --schedule=@daily x", "run --schedule='*/5 2 * * *' x"],
  ["https://crontab.guru/#0_1_*_*_*", "https://crontab.guru/#*/5_2_*_*_*"],
  ['schedule: "TZ=UTC 0 1 * * *"', 'schedule: "TZ=UTC */5 2 * * *"'],
])("replacing the schedule in %j changes nothing else", (text, expected) => {
  expect(replaceSchedule(text, readPaste(text).jobs[0], "*/5 2 * * *")).toBe(expected);
});

const bomb = `a0: &a0 [x]\n${lines(9, (n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`)}`;

test.each([
  ["size", "a".repeat(5 * 1024 * 1024 + 1), /5 MB/],
  ["size in bytes", "語".repeat(2_000_000), /5 MB/],
  ["crontab lines", lines(10_001, () => "* * * * * a"), /10,000 jobs/],
  ["jobs in YAML", lines(10_001, () => "- cron: 0 1 * * *"), /10,000 jobs/],
  ["JSON nesting", "[".repeat(101) + "]".repeat(101), /100 levels/],
  ["YAML nesting", lines(102, (n) => `${" ".repeat(n)}a:`), /100 levels/],
  ["YAML lists on one line", `${"- ".repeat(5_000)}a`, /100 levels/],
  ["TOML nesting", `[t]\na = ${"[".repeat(5_000)}`, /100 levels/],
  ["XML nesting", "<a>".repeat(5_000), /100 levels/],
  ["YAML aliases", bomb, /aliases/],
])("the limit on %s is refused by name", (_, text, name) => {
  expect(readPaste(text)).toMatchObject({
    jobs: [],
    problems: [{ message: expect.stringMatching(name) }],
  });
});

test("input at the limits is read", () => {
  expect(readPaste(lines(10_000, () => "* * * * * a")).jobs).toHaveLength(10_000);
  expect(readPaste(`${"[".repeat(100)}"0 1 * * *"${"]".repeat(100)}`).jobs).toHaveLength(1);
});

test.each([
  ["63 61 66 e9 20 96", "café –"],
  ["ea ee ef e8 ff", "копия"],
  ["83 65 83 58 83 67", "テスト"],
  ["ef bb bf c3 a9", "é"],
])("the bytes %s are %s", (hex, text) => {
  expect(decodeFile(Buffer.from(hex.replaceAll(" ", ""), "hex"))).toBe(text);
});
