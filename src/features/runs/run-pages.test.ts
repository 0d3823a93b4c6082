import { expect, test } from "vitest";
import { parse } from "../../engine/index.ts";
import { pageAfter, pageBefore } from "./run-pages.ts";

const ZONE = "America/New_York";
const read = (text, dialect) => parse(text, { dialect }).schedule;
const edge = (instant) => ({ at: Date.parse(instant), index: 0 });
const show = (rows) =>
  rows.map((row) =>
    [new Date(row.at).toISOString().slice(5, 16), row.mark ?? row.change?.effect].join(" ").trim(),
  );

test.each([
  ["30 2 * * 0", "kubernetes", "03-05", ["03-07T07:30", "03-14T07:00 skipped", "03-21T06:30"]],
  ["30 2 * * 0", "vixie", "03-05", ["03-07T07:30", "03-14T07:00 moved"]],
  ["30 1 * * 0", "kubernetes", "11-05", ["11-07T05:30 twice", "11-07T06:30 again"]],
])("%s on %s from %s", (text, dialect, date, rows) => {
  const page = pageAfter(read(text, dialect), ZONE, edge(`2027-${date}T12:00Z`), 2);
  expect(show(page.rows)).toEqual(rows);
});

test("two starts at one instant stay on one page, in either direction", () => {
  const schedule = read("15,45 2 * * *", "vixie");
  const both = ["03-14T07:00 moved", "03-14T07:00 moved"];
  expect(show(pageAfter(schedule, ZONE, edge("2027-03-14T00:00Z"), 1).rows)).toEqual(both);
  const before = pageBefore(schedule, ZONE, edge("2027-03-15T00:00Z"), 1, Infinity);
  expect(show(before.rows)).toEqual(both);
});

test("paging back retraces paging forward, and stops at the start", () => {
  const schedule = read("30 2 * * *", "kubernetes");
  const start = edge("2027-03-05T12:00Z");
  const forward = pageAfter(schedule, ZONE, start, 20);
  const rows = [];
  let place = { at: forward.until, index: forward.rows.length };
  while (place.at > start.at) {
    const page = pageBefore(schedule, ZONE, place, 3, start.at);
    rows.unshift(...page.rows);
    place = { at: page.from, index: page.index };
  }
  expect(rows).toEqual(forward.rows);
  expect(place).toEqual(start);
});
