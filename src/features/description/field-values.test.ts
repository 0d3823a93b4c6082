import { expect, test } from "vitest";
import { parse } from "../../engine/index.ts";
import { breakdownsOf } from "./field-values.ts";

function breakdowns(text: string, dialect: string) {
  return breakdownsOf(parse(text, { dialect }).schedule!);
}

test.each([
  ["vixie", "*/25 * * * *", "minute", "0, 25, 50"],
  ["vixie", "0 9-17,20 * * *", "hour", "9–17, 20"],
  ["vixie", "0 0 */10 * *", "day", "1, 11, 21, 31"],
  ["vixie", "0 0 1 */3 *", "month", "Jan, Apr, Jul, Oct"],
  ["vixie", "0 0 * * 1-5", "weekday", "Mon–Fri"],
  ["quartz", "0 0 0 ? * 1-5", "weekday", "Sun–Thu"],
  ["quartz", "0 0 0 ? * 6#3", "weekday", "the third Friday"],
  ["quartz", "0 0 0 LW * ? 2030", "day", "the last weekday"],
  ["quartz", "0 0 0 LW * ? 2030", "year", "2030"],
  ["cronie", "0~30 * * * *", "minute", "one of 0–30, picked by the scheduler"],
  ["vixie", "@weekly", "weekday", "Sun"],
])("on %s, %s: the %s field selects %s", (dialect, text, field, selects) => {
  const { rows } = breakdowns(text, dialect)[0]!;
  expect(rows.find((row) => row.field === field)?.selects).toBe(selects);
});

test.each([
  ["0 0 13 * 5", "only one of them."],
  ["0 0 */2 * 5", "must match both"],
  ["0 0 1-31 * 5", "every date matches"],
  ["0 0 * * 5", "Weekday picks"],
  ["0 0 5 * *", "Day picks"],
])("%s joins its day fields: %s", (text, words) => {
  expect(breakdowns(text, "vixie")[0]!.dayJoin).toContain(words);
});

test("each line has its own fields", () => {
  const minutes = breakdowns("30 9 * * *\n5 17 * * *", "jenkins").map(({ rows }) => rows[0]);
  expect(minutes).toEqual([
    { field: "minute", written: "30", selects: "30" },
    { field: "minute", written: "5", selects: "5" },
  ]);
});
