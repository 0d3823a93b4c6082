import { describe, expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { next, parse } from "../index.ts";
import { extract } from "../paste/index.ts";
import { readPaste } from "../paste/read-paste.ts";
import type { ParseOptions } from "../schedule.ts";
import { writeSnippet } from "./snippet.ts";

const NOW = Date.parse("2027-01-05T12:00Z");

const SCHEDULES: [string, ParseOptions][] = [
  ["30 9 * * 1-5", { dialect: "vixie" }],
  ["*/15 8-17 * * *", { dialect: "kubernetes" }],
  ["@monthly", { dialect: "cronie" }],
  ["5 12 1,15 JAN,JUL *", { dialect: "github" }],
  ["0 12 13 * 5", { dialect: "vixie" }],
  ["20 0 18 L * ?", { dialect: "quartz" }],
  ["cron(0 10 ? * 3#2 *)", { dialect: "aws" }],
  ["at(2030-01-15T09:30:00)", { dialect: "aws" }],
  ["rate(90 minutes)", { dialect: "aws", start: NOW }],
  ["Sat,Sun 10:00 Australia/Sydney", { dialect: "systemd" }],
  ["0 9 * * 1\n# weekend\n30 11 * * 6", { dialect: "jenkins" }],
  ["H H(8-17) * * *", { dialect: "jenkins", jobName: "team/app" }],
  ["0 9 1-7 * 1", { dialect: "croner-js", domAndDow: true }],
  [
    "0 0 9 1-7 * 2",
    { dialect: "croner-rs", seconds: "required", domAndDow: true, quartzWeekdays: true },
  ],
  ["cron(0 9 * * ? *)", { dialect: "aws", rule: true }],
];
const ZONES = ["UTC", "America/New_York", "Asia/Kolkata"];
const TEXTS = [
  "Nightly backup",
  `it's "100%" $HOME \${x} \${{ y }} \\`,
  "a: b # c\n- <d> & ]]> */ {{ e }}",
  "夜間 😀 größe",
  "true",
];

const JOBS = SCHEDULES.flatMap(([text, options], row) =>
  ZONES.map((zone, column) => {
    const name = TEXTS[(row + column) % TEXTS.length]!;
    return { schedule: parse(text, options).schedule!, zone, name, command: name };
  }),
);

describe.each(DIALECTS)("$id", ({ id }) => {
  const snippets = JOBS.flatMap((job) => {
    const snippet = writeSnippet(job, id, NOW);
    return snippet.files ? [{ job, ...snippet }] : [];
  });

  test("every snippet, pasted back, has the same runs and zone", () => {
    expect(snippets.length).toBeGreaterThan(10);
    for (const { job, files, notes } of snippets) {
      const { text } = files[0]!;
      const { jobs, errors } = extract(text);
      expect({ jobs: jobs.length, errors }, text).toEqual({ jobs: 1, errors: [] });
      const pasted = jobs[0]!;
      const zone = job.schedule.zone ?? job.zone;
      const says = (words: RegExp) => notes.some(({ message }) => words.test(message));
      // Some files cannot hold the zone, or the job's name and start. A note then asks for it.
      const outerZone = says(/machine's zone|app setting/) ? zone : "UTC";
      const { jobName, start } = job.schedule.source.options;
      const options = {
        jobName,
        start,
        ...readPaste(text).jobs[0]!.options,
        dialect: pasted.dialect,
      };
      const schedule = parse(pasted.expr, options).schedule!;
      const pastedZone = schedule.zone ?? pasted.zone ?? outerZone;

      if (!says(/only UTC/) && schedule.timing.kind === "calendar")
        expect(pastedZone, text).toBe(zone);
      expect(next(schedule, { from: NOW, zone: pastedZone, count: 60 }), text).toEqual(
        next(job.schedule, { from: NOW, zone, count: 60 }),
      );
    }
  });
});
