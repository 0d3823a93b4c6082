import { expect, test } from "vitest";
import { takeSnapshot } from "./snapshot.ts";

function snapshot(text: string, dialect?: string) {
  return takeSnapshot({ text, dialect, zone: "UTC", options: {} }, 0);
}

function linked(text: string) {
  return new URLSearchParams(snapshot(text).hash.slice(1)).get("e");
}

test.each([
  ["every weekday at 9:30am"],
  ["How do I run backup.sh every 15 mins?"],
  ["Hourly on weekdays"],
  ["7pm every Thursday"],
  ["25 December at 07:00"],
  ["6:30 every day"],
  ["1, 8 and 15 January"],
  ["mon-fri 9:30am"],
  ["at 12"],
  ["daily", "vixie"],
  ["Mon 09:00", "kubernetes"],
  ["every 5 minutes", "systemd"],
  ["at 9 am on mondays", "busybox"],
])("%s is a phrase", (text, dialect?) => {
  expect(snapshot(text, dialect).isPhrase).toBe(true);
});

test.each([
  [""],
  ["0 9"],
  ["61 9 * * mon"],
  ["0 9 1 jan mun"],
  ["1O 5 1 1 1"],
  ["0 25 1 1 1 send the report"],
  ["@dayly"],
  ["H H"],
  ["0 H"],
  ["rate(5 minute"],
  ["TZ=Asia/Tokyo"],
  ["# every day"],
  ["daily"],
  ["Mon 09:00"],
  ["Mon 25:00"],
  ["Mon..Fri 09:00", "vixie"],
  ["09:00 Europe/Stokholm", "systemd"],
])("%s is an expression", (text, dialect?) => {
  expect(snapshot(text, dialect).isPhrase).toBe(false);
});

test("a link holds a whole phrase, but not what may be a command", () => {
  expect(linked("send the report every Monday at 9")).toBe("send the report every Monday at 9");
  expect(linked("mysqldump --password=hunter2 every night")).toBe("");
  expect(linked("mysqldump -phunter2 shop")).toBe("");
  expect(linked("curl https://me:hunter2@example.com daily")).toBe("");
});
