import fc from "fast-check";
import { expect, test } from "vitest";
import manifest from "../../../../package.json" with { type: "json" };
import { equivalent } from "../../index.ts";
import type { Pattern, Schedule } from "../../schedule.ts";
import { accountOf } from "../account/account-of.ts";
import { describeParts, wordAccount } from "../describe.ts";
import type { Locale } from "../locale.ts";
import { patterns } from "../testing/patterns.ts";
import { DISTINCT_PLANS } from "../testing/plans.ts";
import { patternOf, read, scheduleOf } from "../testing/schedules.ts";

const locales = Object.values(
  import.meta.glob<Locale>("./??.ts", { eager: true, import: "default" }),
);
const translations = locales.filter(({ tag }) => tag !== "en");

/** Words that a language really spells as English does. */
const SHARED_WORDS: Record<string, string> = {
  sv: "april september november december",
  de: "april august september november minute in am pm scheduler",
  fr: "minute minutes date am pm",
  es: "a no",
  pt: "a no for am pm",
};

const pairs = fc.sample(fc.tuple(patterns, patterns), { seed: 5, numRuns: 80 });
// Neighbours that differ in one field are the likeliest to be confused.
const generated = pairs.flatMap(([pattern, other]) => {
  const neighbours = Object.entries(other).map(([key, value]) => ({ ...pattern, [key]: value }));
  const { second, minute, hour } = pattern;
  const timeAlone = patternOf("* * * * *", { second, minute, hour });
  const dateAlone = { ...pattern, second: [0], minute: [0], hour: [0] };
  return [pattern, ...neighbours, timeAlone, dateAlone].map((each) => scheduleOf(each));
});

const fixed = [...new Map(generated.map((each) => [JSON.stringify(each.timing), each])).values()];

const HIGHEST = { second: 59, minute: 59, hour: 23, day: 31, month: 12, weekday: 6 };

function withWindow(pattern: Pattern, field: keyof typeof HIGHEST): Schedule[] {
  const low = pattern[field][0];
  if (low === undefined || low === HIGHEST[field]) return [];
  const windows = [{ field, low, high: HIGHEST[field] }];
  return [pattern, { ...pattern, [field]: [low] }].map((each) => ({
    ...scheduleOf(each),
    windows,
  }));
}

const others: Schedule[] = [
  read("@reboot", "vixie"),
  read("0 0 0 31W * ?", "spring"),
  read("0 0 0 L-3W * ?", "quartz"),
  scheduleOf(),
  ...Object.keys(HIGHEST).map((field) => scheduleOf(patternOf("* * * * *", { [field]: [] }))),
  ...pairs.slice(0, 20).map((pair) => scheduleOf(...pair)),
  ...pairs
    .slice(0, 20)
    .flatMap(([pattern]) =>
      Object.keys(HIGHEST).flatMap((field) => withWindow(pattern, field as never)),
    ),
  ...[1, 61, 3_600, 5_400, 5_410, 86_400, 90_061, 172_800].flatMap((seconds) =>
    [true, false].map((runsAtStart) => ({
      ...scheduleOf(),
      timing: { kind: "period", seconds, runsAtStart, start: undefined } as const,
    })),
  ),
];

const plans = DISTINCT_PLANS.map((text) => read(text));
const all = [...fixed, ...plans, ...others];
const accounts = all.map(accountOf);
const written = new Map<Locale, string[][]>();

/** Of every schedule on the 24-hour clock, and then on the 12-hour clock. */
function onBothClocks(locale: Locale): string[][] {
  if (!written.has(locale)) {
    const write = (hour12: boolean) =>
      accounts.map((account) =>
        wordAccount(account, locale, { hour12 }).reduce((sum, { text }) => sum + text, ""),
      );
    written.set(locale, [write(false), write(true)]);
  }
  return written.get(locale)!;
}

function sentences(locale: Locale): string[] {
  return [...new Set(onBothClocks(locale).flat())];
}

function wordsOf(texts: string[]): Set<string> {
  // Letters joined to a number are an ordinal's ending, and one before a stop is short for a word.
  const words = texts.flatMap((text) => text.match(/(?<![\p{L}\d:])\p{L}+(?![\p{L}.])/gu) ?? []);
  return new Set(
    [...new Set(words)].filter((word) => word !== "UTC").map((word) => word.toLowerCase()),
  );
}

const english = wordsOf(sentences(locales.find(({ tag }) => tag === "en")!));

test("each of the eight locales is a package entry", () => {
  const entries = Object.entries(manifest.exports).filter(([name]) => name.includes("locales"));
  const codes = locales.map(({ tag }) => tag.slice(0, 2));
  expect(codes).toEqual(["de", "en", "es", "fr", "ja", "pt", "sv", "zh"]);
  expect(entries.sort()).toEqual(
    codes.map((code) => [`./locales/${code}`, `./dist/lib/engine/words/locales/${code}.js`]),
  );
});

test.each(locales)("$tag: sentences are whole", (locale) => {
  const broken = /^$|^\s|[\s,、，]$|undefined|null|NaN|object| {2}| ,|,,|\(\)/;
  expect(
    sentences(locale)
      .filter((sentence) => broken.test(sentence))
      .slice(0, 3),
  ).toEqual([]);
});

test.each(translations)("$tag: no English is left", (locale) => {
  const shared = SHARED_WORDS[locale.tag.slice(0, 2)]?.split(" ") ?? [];
  const words = [...wordsOf(sentences(locale))];
  expect(words.filter((word) => english.has(word) && !shared.includes(word))).toEqual([]);
  if (/^(ja|zh)/.test(locale.tag)) expect(words.filter((word) => /[a-z]/.test(word))).toEqual([]);
});

const proven = new Set<string>();

test.each(locales)("$tag: only equivalent schedules share a sentence", (locale) => {
  for (const texts of onBothClocks(locale)) {
    const seen = new Map<string, number>();
    fixed.forEach((schedule, index) => {
      const sentence = texts[index]!;
      const earlier = seen.get(sentence);
      if (earlier !== undefined && !proven.has(`${earlier} ${index}`)) {
        expect(equivalent(fixed[earlier]!, schedule), sentence).toBe(true);
        proven.add(`${earlier} ${index}`);
      }
      seen.set(sentence, index);
    });
    expect(seen.size).toBeGreaterThan(fixed.length / 2);
  }
});

test.each(locales)("$tag: plans that differ in a value or a bracket read differently", (locale) => {
  for (const texts of onBothClocks(locale)) {
    const own = texts.slice(fixed.length, fixed.length + plans.length);
    expect(own.filter((text, index) => texts.indexOf(text) < fixed.length + index)).toEqual([]);
  }
});

test.each(locales)("$tag: every field is marked", (locale) => {
  const parts = describeParts(read("15 30 9 13 3 5 2027"), { locale });
  const fields = new Set(parts.flatMap(({ field }) => field ?? []));
  expect(fields).toEqual(new Set([...Object.keys(HIGHEST), "year"]));
});
