import { sameTiming } from "../../../engine/analysis/equivalence.ts";
import { isPlan } from "../../../engine/plan.ts";
import { readLine } from "../../../engine/read.ts";
import type { FieldName, FieldSpan } from "../../../engine/schedule.ts";
import type { Reading } from "../../../engine/syntax/reading.ts";
import { type Source, move } from "../../switching/scheduler-change.ts";

type Spellings = Partial<Record<FieldName, string>>;

function spellingsOf(text: string, fields: readonly FieldSpan[]): Spellings {
  return Object.fromEntries(fields.map(({ name, from, to }) => [name, text.slice(from, to)]));
}

function respell(text: string, fields: readonly FieldSpan[], spellings: Spellings): string {
  return fields
    .toSorted((a, b) => b.from - a.from)
    .reduce(
      (result, { name, from, to }) =>
        result.slice(0, from) + (spellings[name] ?? text.slice(from, to)) + result.slice(to),
      text,
    );
}

/**
 * Text with the runs of `expression` that keeps all it can of the present text: the spelling of
 * fields, spacing, comments, a zone and a command. Each step is checked by reading the result.
 */
export function keepSpelling(source: Source, expression: string): string {
  const { document, reading } = source;
  const read = (text: string): Reading =>
    readLine(text, { ...document.options, dialect: reading.dialect.id });
  const plain = move(source, expression, reading.dialect).change.text!;
  const wanted = read(expression);
  if (!reading.schedule || !wanted.schedule) return plain;
  const { timing } = wanted.schedule;
  if (isPlan(timing) || isPlan(reading.schedule.timing)) return plain;
  const isRight = (text: string): boolean => {
    const { schedule, notes } = read(text);
    if (!schedule || schedule.source.lacksJobName || schedule.windows.length > 0) return false;
    return notes.length <= reading.notes.length && sameTiming(schedule.timing, timing);
  };
  if (isRight(document.text)) return document.text;

  const { fields } = reading;
  const frames = [
    respell(document.text, fields, spellingsOf(expression, wanted.fields)),
    document.text.slice(0, fields[0]?.from ?? 0) +
      expression +
      document.text
        .slice(fields.at(-1)?.to ?? reading.command?.from ?? Infinity)
        .replace(/^(?=\S)/, " "),
  ];
  let text = frames.find(isRight) ?? plain;
  for (const [name, spelling] of Object.entries(spellingsOf(document.text, fields))) {
    const restored = respell(text, read(text).fields, { [name]: spelling });
    if (restored !== text && isRight(restored)) text = restored;
  }
  return text;
}
