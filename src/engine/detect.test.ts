import { expect, test } from "vitest";
import { rivalReadings } from "./rival-readings.ts";
import { detect, parse } from "./index.ts";
import { readLine } from "./read.ts";

test.each([
  ["30 9 * * 1-5", "vixie"],
  ["@reboot", "vixie"],
  ["0/15 * * * *", "kubernetes"],
  ["@every 90m", "kubernetes"],
  ["0~30 2 * * *", "cronie"],
  ["0 0 L * *", "cron-parser"],
  ["0 0 * * 5#2", "cron-parser"],
  ["0 0 15W * *", "croner-js"],
  ["0 0 13 * +5", "croner-js"],
  ["0 0 L-3 * *", "cloudflare"],
  ["0 0 12 * * ?", "quartz"],
  ["0 0 12 * * ? 2030", "quartz"],
  ["0 */5 * * * *", "spring"],
  ["0 30 9 * * Monday", "azure"],
  ["1.00:00:00", "azure"],
  ["cron(0 12 * * ? *)", "aws"],
  ["rate(5 minutes)", "aws"],
  ["H/15 * * * *", "jenkins"],
  ["TZ=Asia/Tokyo\n0 9 * * *", "jenkins"],
  ["Mon..Fri 09:30", "systemd"],
  ["daily", "systemd"],
  ["2030-01-15T09:30:00", "croner-js"],
])("%j is likeliest for %s", (text, dialect) => {
  expect(detect(text)[0]).toBe(dialect);
  expect(parse(text).schedule.dialect).toBe(dialect);
});

test("fields that lack only their wrapper count for AWS", () => {
  expect(detect("0 12 * * ? *")).toContain("aws");
  expect(detect("0 12 ? * MON 2030")).toEqual(["aws"]);
});

test.each([
  ["0 24 * * *", "vixie", "0 0 * * *"],
  ["0 24 * * 8", "vixie", "0 0 * * 8"],
  ["0 9 * * monday", "vixie", "0 9 * * MON"],
  ["0 0 * * L5", "cron-parser", "0 0 * * 5L"],
  ["0 0 24 * * ?", "quartz", "0 0 0 * * ?"],
  ["0 12 ? * MON 2030", "aws", "cron(0 12 ? * MON 2030)"],
  ["*:*/15", "systemd", "*:0/15"],
  ["Mon..Fri 9-17:00", "systemd", "Mon..Fri 9..17:00"],
  ["H 24 * * *", "jenkins", "H 0 * * *"],
  ["CRON_TZ=Asia/Tokyo 0 9 * * *", "vixie", "0 9 * * *"],
  ["10-20", "vixie", "10-20 * * * *"],
])("%j, which nobody is likely to mean, is mended for %s as %j", (text, dialect, fixed) => {
  const reading = readLine(text);
  expect(reading.dialect.id).toBe(dialect);
  expect(reading.errors[0].fixes[0].text).toBe(fixed);
});

test.each([
  ["0 9 * * 1-5", []],
  ["0 0 */2 * 1", []],
  ["0 0 9 * * 1-5", []],
  ["0 0 12 ? * MON", []],
  ["0 12 * * ? *", ["cron-parser croner-js", "aws"]],
  ["0 0 12 ? * 6L", ["quartz", "spring cron-parser croner-js"]],
  ["01:30:00", ["systemd", "azure"]],
])("the likely readings of %j that disagree are %j", (text, groups) => {
  const ids = rivalReadings(text).map((group) => group.map(({ dialect }) => dialect.id).join(" "));
  expect(ids).toEqual(groups);
});
