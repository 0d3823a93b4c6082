import ICAL from "ical.js";
import { expect, test } from "vitest";
import { parse } from "../index.ts";
import type { ParseOptions } from "../schedule.ts";
import type { Job } from "./job.ts";
import { type Extent, writeRunFile } from "./run-file.ts";
import type { RunFormatName } from "./run-formats.ts";

const from = Date.parse("2027-03-13T00:00Z");

function job(text: string, options: ParseOptions = {}, more: Partial<Job> = {}): Job {
  const schedule = parse(text, { dialect: "vixie", ...options }).schedule!;
  return { schedule, zone: "America/New_York", name: "Backup", command: "", ...more };
}

function write(job: Job, format: RunFormatName, extent: Extent) {
  const pieces = writeRunFile(job, format, extent);
  let text = "";
  for (let step = pieces.next(); ; step = pieces.next()) {
    if (step.done) return { text, outcome: step.value };
    text += step.value;
  }
}

function events(text: string) {
  const calendar = new ICAL.Component(ICAL.parse(text));
  return calendar.getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));
}

test("ical.js reads the instants across a clock change, and two starts at one instant", () => {
  const read = events(write(job("0,30 2 * * *"), "ics", { from, count: 5 }).text);
  expect(read.map(({ startDate }) => startDate.toUnixTime() * 1000)).toEqual(
    [
      "2027-03-13T02:00-05:00",
      "2027-03-13T02:30-05:00",
      "2027-03-14T03:00-04:00",
      "2027-03-14T03:00-04:00",
      "2027-03-15T02:00-04:00",
    ].map(Date.parse),
  );
  expect(new Set(read.map(({ uid }) => uid)).size).toBe(5);
});

test.each(["a;b,c\\n\\", "x\nEND:VEVENT\nBEGIN:VEVENT", "夜間😀é".repeat(40)])(
  "a calendar keeps %j as text, in lines of 75 octets",
  (name) => {
    const { text } = write(job("0 9 * * *", {}, { name, command: name }), "ics", {
      from,
      count: 1,
    });
    // Encoding would replace a character that a fold had cut in two.
    const saved = Buffer.from(text).toString();
    expect(events(saved).map((event) => [event.summary, event.description])).toEqual([
      [name, name],
    ]);
    for (const line of saved.split("\r\n")) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
  },
);

test.each([
  ["plain", '"plain"'],
  ['say "hi", twice', '"say ""hi"", twice"'],
  ["=1+1", `"'=1+1"`],
  ["+1", `"'+1"`],
  ["-1", `"'-1"`],
  ["@SUM(A1)", `"'@SUM(A1)"`],
  [" =1", `"' =1"`],
  ["a;=1", `"a;'=1"`],
  ["ls -l; date", '"ls -l; date"'],
])("CSV holds the name %j as %s", (name, cell) => {
  expect(write(job("0 9 * * *", {}, { name }), "csv", { from, count: 1 }).text).toBe(
    `\ufeffutc,local,zone,name,command\r\n2027-03-13T14:00:00Z,2027-03-13T09:00:00-05:00,"America/New_York",${cell},""\r\n`,
  );
});

test("JSON lists a period up to and including its end, in the schedule's own zone", () => {
  const daily = job("09:00 Asia/Kolkata", { dialect: "systemd" }, { command: 'a"\n' });
  const { text } = write(daily, "json", { from, until: Date.parse("2027-03-14T03:30Z") });
  expect(JSON.parse(text)).toEqual({
    name: "Backup",
    command: 'a"\n',
    scheduler: "systemd",
    zone: "Asia/Kolkata",
    runs: [
      { utc: "2027-03-13T03:30:00Z", local: "2027-03-13T09:00:00+05:30" },
      { utc: "2027-03-14T03:30:00Z", local: "2027-03-14T09:00:00+05:30" },
    ],
  });
});

test("a file in many pieces has every run once", () => {
  const period = job("@every 90m", { dialect: "kubernetes", start: from });
  const { runs } = JSON.parse(write(period, "json", { from, count: 6_000 }).text);
  expect(runs.map(({ utc }: { utc: string }) => Date.parse(utc))).toEqual(
    Array.from({ length: 6_000 }, (_, index) => from + (index + 1) * 90 * 60_000),
  );
});

test.each<[string, ParseOptions, Extent, RegExp]>([
  ["H 9 * * *", { dialect: "jenkins" }, { from, count: 1 }, /job's name/],
  ["0~30 9 * * *", { dialect: "cronie" }, { from, count: 1 }, /at random/],
  ["0 9 * * *", { dialect: "vercel", plan: "hobby" }, { from, count: 1 }, /within its hour/],
  ["@reboot", {}, { from, count: 1 }, /no runs/],
  ["0 9 * * *", {}, { from, count: 1_000_001 }, /1,000,000/],
  ["* * * * * *", { dialect: "spring" }, { from, until: from + 1_000_001_000 }, /1,000,000/],
])("%s %j is refused before anything is written", (text, options, extent, reason) => {
  expect(write(job(text, options), "csv", extent)).toEqual({
    text: "",
    outcome: { count: null, reason: expect.stringMatching(reason) },
  });
});
