import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { likeness } from "./likeness.ts";

const view = { from: Date.parse("2027-03-05T12:00Z"), zone: "America/New_York" };
const apart = (time, only, isByClock = false) => ({ at: Date.parse(time), only, isByClock });

// prettier-ignore
test.each([
  ["*/15 * * * *",     "0,15,30,45 * * * *",    "kubernetes", "same"],
  ["0 9 * * 1-5",      "0 9 * * 1-6",           "vixie",      "apart", apart("2027-03-06T14:00Z", "there")],
  ["0 0 28,29 2 *",    "0 0 28 2 *",            "vixie",      "apart", apart("2028-02-29T05:00Z", "here")],
  ["30 * * * *",       "30 0-23 * * *",         "vixie",      "apart", apart("2027-03-14T07:00Z", "there", true)],
  ["0 0 0 1 1 ? 2020-2030", "0 0 0 1 1 ? 2025-2030", "quartz", "sameFromNow"],
  ["@every 1h",        "@every 60m",            "kubernetes", "same"],
  ["@every 1h",        "@every 2h",             "kubernetes", "apart", apart("2027-03-05T13:00Z", "here")],
  ["@every 1h",        "0 * * * *",             "kubernetes", "unproven"],
  ["0~30 9 * * *",     "0 9 * * *",             "cronie",     "otherWindows"],
])("%s and %s on %s: %s", (a, b, dialect, verdict, details = {}) => {
  const [here, there] = [a, b].map((text) => parse(text, { dialect, start: 0 }).schedule);
  expect(likeness(here, there, view)).toEqual({ verdict, ...details });
});
