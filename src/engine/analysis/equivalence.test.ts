import { expect, test } from "vitest";
import { equivalent, parse } from "../index.ts";

const read = (written) => {
  const [dialect, text] = written.split(": ");
  return parse(text, { dialect }).schedule;
};

test.each([
  ["vixie: @weekly", "quartz: 0 0 0 ? * 1", true],
  ["vixie: */20 * * * *", "kubernetes: 0,20,40 0-23 * * *", true],
  ["vixie: 0 0 30 2 *", "vixie: 5 5 31 4 *", true],
  ["croner-rs: 0 9 1-7 * +MON", "quartz: 0 0 9 ? * 2#1", true],
  ["croner-rs: 0 0 L 1-3 *", "vixie: 0 0 31 1-3 *", false],
  ["croner-rs: 0 0 L 1,3 *", "vixie: 0 0 31 1,3,4 *", true],
  ["croner-rs: 0 0 0 * * * 1970-2199", "quartz: 0 0 0 * * ?", true],
  ["croner-rs: 0 0 0 * * * 1-4999", "vixie: @daily", false],
  ["croner-rs: 0 0 29 2 +MON", "vixie: 0 0 30 2 *", false],
  ["vixie: 0 0 */2 * 1", "kubernetes: 0 0 */2 * 1", false],
  ["kubernetes: @every 90m", "kubernetes: @every 1h30m", true],
  ["kubernetes: @every 1h", "kubernetes: @hourly", false],
])("%s and %s: %s", (a, b, isSame) => {
  expect(equivalent(read(a), read(b))).toBe(isSame);
  expect(equivalent(read(b), read(a))).toBe(isSame);
});
