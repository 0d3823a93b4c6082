// Writes the tables of docs/schedulers.md from the dialect data. `npx vitest run -u` updates them.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format } from "prettier";
import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { writeTiming } from "../write/write-timing.ts";
import { DIALECTS } from "./index.ts";

const PAGE = fileURLToPath(new URL("../../../docs/schedulers.md", import.meta.url));

const JOINS = {
  either: "either",
  both: "both",
  oneIsQuestion: "one is `?`",
  oneIsStar: "one is `*`",
};
const BACKWARD = {
  error: "error",
  nothing: "nothing",
  wraps: "wraps",
  wrapsEarly: "wraps, one early",
  swapped: "turned round",
};
const GAPS = {
  lost: "lost",
  atChange: "at the change",
  atChangeSameDate: "at the change",
  eachAtChange: "each at the change",
  later: "later by the gap",
};
const EXTRAS = {
  lastDay: "L",
  beforeLastDay: "L-3",
  lastWeekday: "LW",
  nearestWeekday: "15W",
  nthOfMonth: "5#2",
  lastOfMonth: "5L",
  bothDays: "+5",
  hashed: "H",
  random: "~",
};

const isCron = ({ grammar }) => grammar.notation === "cron";

function valueStep({ grammar }) {
  if (grammar.features.has("valueStep")) return "yes";
  if (grammar.undocumented?.has("valueStep")) return "undocumented";
  return grammar.dropsValueStep ? "just 5" : "error";
}

function clockOf(text, dialect) {
  const { timing } = parse(text, { dialect: "vixie" }).schedule;
  return parse(writeTiming(timing, dialect), { dialect: dialect.id }).schedule.timing.clock;
}

function atClockChanges(text) {
  return (dialect) => {
    if (dialect.zone) return `${dialect.zone} only`;
    const { gap, repeat, undocumented = [] } = clockOf(text, dialect);
    const passes = repeat === "both" ? "both passes" : `${repeat} pass`;
    return `${GAPS[gap]}; ${undocumented.includes("repeat") ? "undocumented" : passes}`;
  };
}

const TABLES = {
  known: {
    Scheduler: ({ label }) => label,
    Id: ({ id }) => `\`${id}\``,
    Options: ({ options = [] }) => options.map(({ name }) => `\`${name}\``).join(", "),
    "How it is known": ({ knownFrom }) => knownFrom,
  },
  syntax: {
    Scheduler: ({ label }) => label,
    Fields: (it) =>
      isCron(it) ? it.grammar.layouts.map(({ length }) => length).join(", ") : "its own",
    "Weekday 1": (it) =>
      isCron(it) ? ["Monday", "**Sunday**"][it.grammar.bounds.weekday.min] : "names only",
    "Day and weekday": ({ grammar }) => JOINS[grammar.days],
    "`5/15`": valueStep,
    "`22-2`": (it) =>
      it.undocumentedErrors?.includes("backward-range")
        ? "undocumented"
        : BACKWARD[it.grammar.reversed],
    "Also takes": (it) =>
      Object.entries(EXTRAS)
        .flatMap(([feature, sample]) =>
          isCron(it) && it.grammar.features.has(feature) ? sample : [],
        )
        .concat((it.grammar.forms ?? []).flatMap(({ samples }) => samples?.[0].sample ?? []))
        .map((sample) => `\`${sample}\``)
        .join(" "),
  },
  clock: {
    Scheduler: ({ label }) => label,
    "Daily at 02:30": atClockChanges("30 2 * * *"),
    "At 02:30 and 14:30": atClockChanges("30 2,14 * * *"),
    "Every 15 minutes": atClockChanges("*/15 * * * *"),
  },
};

function markdownOf(columns) {
  const cells = [Object.keys(columns), Object.keys(columns).map(() => "---")];
  cells.push(...DIALECTS.map((dialect) => Object.values(columns).map((cell) => cell(dialect))));
  return cells.map((row) => `| ${row.join(" | ")} |`).join("\n");
}

test("the tables in the manual are those of the dialect data", async () => {
  const written = readFileSync(PAGE, "utf8");
  const marked = /(<!-- table: (\w+) -->)[^]*?(<!-- end -->)/g;
  expect([...written.matchAll(marked)].map((match) => match[2])).toEqual(Object.keys(TABLES));
  const fresh = written.replace(
    marked,
    (_, open, name, close) => `${open}\n\n${markdownOf(TABLES[name])}\n\n${close}`,
  );
  await expect(await format(fresh, { parser: "markdown" })).toMatchFileSnapshot(PAGE);
});
