import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describe, next } from "../index.ts";
import { readEnglish } from "./read-english.ts";

const PHRASES = readFileSync(new URL("fixtures/phrases.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" => ")[0]!);

const fixesOf = (text: string) => readEnglish(text).errors[0].fixes.map((fix) => fix.text);

test("a typo is marked at its characters, and its fix is the whole phrase", () => {
  expect(readEnglish("every wendsday at 9am").errors).toMatchObject([
    { code: "unknown-word", from: 6, to: 14, fixes: [{ text: "every wednesday at 9am" }] },
  ]);
});

test("an ambiguous phrase offers its readings", () => {
  expect(fixesOf("daily at 12")).toEqual(["daily at noon", "daily at midnight"]);
  expect(fixesOf("biweekly")).toEqual(["every 2 weeks", "twice a week"]);
});

test("each reading is understood", () => {
  const unclear = PHRASES.filter((text) => readEnglish(text).errors[0]?.code === "ambiguous");
  expect(unclear.filter((text) => fixesOf(text).length === 0)).toEqual([]);
  const codes = unclear.flatMap(fixesOf).map((text) => [text, readEnglish(text).errors[0]?.code]);
  const open = codes.filter(([text, code]) => code && !/twice/.test(text));
  expect(open).toEqual([]);
});

test("words about the job are skipped", () => {
  expect(readEnglish("How do I send a report every Monday?").skipped).toEqual([
    { from: 0, to: 22 },
  ]);
});

test("a zone in the phrase overrides the caller's", () => {
  const { schedule } = readEnglish("daily at 9am Asia/Tokyo");
  const from = Date.UTC(2027, 0, 1, 12);
  expect(next(schedule, { from, zone: "Europe/Paris" })).toEqual([Date.UTC(2027, 0, 2)]);
});

test("a fixed time in a skipped hour runs at the change, as on croner for Rust", () => {
  const { schedule } = readEnglish("daily at 2:30am");
  const from = Date.UTC(2027, 2, 14);
  expect(next(schedule, { from, zone: "America/New_York" })).toEqual([Date.UTC(2027, 2, 14, 7)]);
});

test("a phrase may have 2,000 characters", () => {
  expect(readEnglish("hourly".padEnd(2000)).errors).toEqual([]);
  expect(readEnglish("hourly".padEnd(2001)).errors).toMatchObject([{ code: "too-long" }]);
});

test("any text gives a schedule or errors that lie within it", () => {
  const phrase = fc.constantFrom(...PHRASES);
  const word = fc.constantFrom(...new Set(PHRASES.flatMap((text) => text.split(" "))));
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(word, { maxLength: 7 }).map((words) => words.join(" ")),
    fc.tuple(phrase, fc.nat(40)).map(([text, length]) => text.slice(0, length)),
    fc
      .tuple(phrase, fc.constantFrom(" ", " and ", " except "), phrase)
      .map((parts) => parts.join("")),
  );
  const holds = (text: string) => {
    const { schedule, errors } = readEnglish(text);
    if (schedule) return errors.length === 0 && describe(schedule) !== "";
    return (
      errors.length > 0 &&
      errors.every(({ from, to }) => from >= 0 && from <= to && to <= text.length)
    );
  };
  fc.assert(fc.property(texts, holds), { seed: 5, numRuns: 1500 });
}, 30_000);
