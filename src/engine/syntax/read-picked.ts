// Items whose value the scheduler picks. Each reader gives `undefined` for any other item.

import { valuesFrom } from "../values.ts";
import type { FieldContext } from "./field.ts";
import { jobHash } from "./job-hash.ts";
import { readRange } from "./read-range.ts";
import { type Word, sliceWord } from "./reader.ts";

const HASHED = /^H(?:\((\d+-\d+)\))?(?:\/(\d+))?$/;
// A bare H keeps to days that every month has, and counts Sunday once.
const HASHED_MAX: Partial<Record<string, number>> = { day: 28, weekday: 6 };

export function readHashed(context: FieldContext, item: Word): number[] | null | undefined {
  const match = HASHED.exec(item.text);
  if (!match) return undefined;
  const { reader, name, bounds } = context;
  if (!reader.uses("hashed", item)) return null;
  const [, range, stepText = "1"] = match;
  const span = range
    ? readRange(context, sliceWord(item, 2, 2 + range.length))
    : valuesFrom(bounds.min, HASHED_MAX[name] ?? bounds.max);
  if (!span) return null;
  const step = Number(stepText);
  if (step < 1 || step > span.length) {
    const message = `The step in ${item.text} is outside 1–${span.length}, the number of ${name}s that it picks from.`;
    return reader.error("step-too-large", item, message);
  }
  const draw = (reader.drawHash ??= jobHash(reader.options.jobName));
  return step === 1
    ? [span[draw(span.length)]!]
    : valuesFrom(span[draw(step)]!, span.at(-1)!, step);
}

export function readRandom(context: FieldContext, item: Word): number[] | null | undefined {
  const match = /^(\w*)~(\w*)$/.exec(item.text);
  if (!match) return undefined;
  const { reader, name, bounds } = context;
  if (!reader.uses("random", item)) return null;
  const split = match[1]!.length;
  const [low] = match[1] ? (readRange(context, sliceWord(item, 0, split)) ?? []) : [bounds.min];
  const [high] = match[2] ? (readRange(context, sliceWord(item, split + 1)) ?? []) : [bounds.max];
  if (low === undefined || high === undefined) return null;
  if (low > high) {
    const rewrite = `${match[2]}~${match[1]}`;
    return reader.error("bad-window", item, `${item.text} goes backward. Write ${rewrite}.`, [
      reader.fix(item, rewrite),
    ]);
  }
  if (low < high) reader.windows.push({ field: name, low, high });
  return [low];
}
