import { expect, test } from "vitest";
import { getDialect } from "../../engine/dialects/index.ts";
import { takeSnapshot } from "../document/snapshot.ts";
import { keepMeaning, keepText } from "./scheduler-change.ts";

const now = Date.parse("2027-03-05T12:00:00Z");
const source = (text, dialect) =>
  takeSnapshot({ text, dialect, zone: "Asia/Tokyo", options: {} }, now);
const convert = (text, from, to) => keepMeaning(source(text, from), getDialect(to), now);

test("the command stays", () => {
  expect(convert("0 9 * * 7 /bin/backup -v", "vixie", "kubernetes").change.text).toBe(
    "0 9 * * 0 /bin/backup -v",
  );
});

test.each(["aws", "systemd"])("%s has no place for a command, and that is said", (target) => {
  const { change, caveats } = convert("0 9 * * * /bin/backup", "vixie", target);
  expect(change.text).not.toContain("backup");
  expect(caveats.join()).toContain("no place for the command");
});

test("a schedule's own zone becomes the document's", () => {
  expect(convert("TZ=Europe/Paris\n0 9 * * *", "jenkins", "vixie").change).toEqual({
    text: "0 9 * * *",
    dialect: "vixie",
    zone: "Europe/Paris",
  });
});

test("a target that knows only UTC says so", () => {
  expect(convert("0 9 * * *", "vixie", "vercel").caveats.join()).toContain("knows only UTC");
});

test("keeping the text adds the wrapper", () => {
  const { change } = keepText(source("0 12 * * ? *"), getDialect("aws"));
  expect(change.text).toBe("cron(0 12 * * ? *)");
});
