// What one scheduler's data says about its limits and habits.

import { shortestWallGap } from "../analysis/gaps.ts";
import { MINUTE } from "../time/civil.ts";
import { type Trap, rewrite, rewriteFields, warning } from "./row.ts";
import { counted } from "./wording.ts";

export const tooFrequent: Trap = (row) => {
  const { shortestGap, name } = row.dialect;
  const word = row.fields.minute;
  if (!shortestGap || !word || row.pattern.minute.length === 1) return [];
  const gap = shortestWallGap(row.timing);
  if (gap >= shortestGap) return [];
  const least = shortestGap / MINUTE;
  const message = `${name} keeps runs at least ${least} minutes apart, and some of these are ${counted(gap / MINUTE, "minute")} apart. Which of them start is undocumented.`;
  return [warning("too-frequent", word, message, [rewrite(row, word, `*/${least}`)])];
};

export const cautions: Trap = (row) =>
  (row.dialect.cautions ?? []).flatMap(({ code, severity, message, fields, applies, fix }) => {
    const found = fields.flatMap((name) => {
      const word = row.fields[name];
      const values = row.pattern[name] ?? [];
      return word && applies({ text: word.text, values }) ? [{ name, word, values }] : [];
    });
    if (found.length === 0) return [];
    const texts = found.map(({ name, word, values }) => [name, fix?.write({ ...word, values })]);
    const fixes = fix ? [rewriteFields(row, Object.fromEntries(texts), fix.label)] : [];
    return [{ ...warning(code, found[0]!.word, message, fixes), severity }];
  });

/** A ? can only be in the month if the text was written without seconds and with a year. */
export const shiftedFields: Trap = (row) => {
  const { second, minute, hour, day, month, weekday, year } = row.fields;
  if (!second || !minute || !hour || !day || month?.text !== "?") return [];
  if (weekday?.text !== "*" || year) return [];
  const message = `This looks like AWS's order, but ${row.dialect.name} reads seconds first: ${second.text} is the second and ${minute.text} the minute.`;
  const texts = {
    second: "0",
    minute: second.text,
    hour: minute.text,
    day: hour.text,
    month: day.text,
  };
  const fix = rewriteFields(row, texts, `Make ${minute.text} the hour`);
  return [warning("shifted-fields", month, message, [fix])];
};
