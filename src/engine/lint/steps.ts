// A step counts within its field and starts again with each hour, day or month.

import type { Diagnostic, Fix } from "../diagnostic.ts";
import { EVERY_SECOND } from "../pattern.ts";
import { lengthsOfMonth } from "../runs/month-days.ts";
import type { Values } from "../schedule.ts";
import { ownValue } from "../syntax/field.ts";
import { capitalized } from "../syntax/names.ts";
import type { Word } from "../syntax/reader.ts";
import { DAY, HOUR, MINUTE } from "../time/civil.ts";
import { hasNeighbours, valuesFrom } from "../values.ts";
import { writeTiming } from "../write/write-timing.ts";
import { type Row, type Trap, hint, rewrite, rewriteFields, warning } from "./row.ts";
import { counted, when } from "./wording.ts";

const CYCLES = {
  second: { within: "minute", seconds: 1 },
  minute: { within: "hour", seconds: MINUTE },
  hour: { within: "day", seconds: HOUR },
  day: { within: "month", seconds: DAY },
  month: { within: "year", seconds: undefined },
  weekday: { within: "week", seconds: undefined },
} as const;
type Cycle = keyof typeof CYCLES;
const NAMES = Object.keys(CYCLES) as Cycle[];

interface Step {
  readonly name: Cycle;
  readonly word: Word;
  readonly base: string;
  readonly step: number;
  readonly values: Values;
  readonly size: number;
}

/** A true period such as `@every 45m`, where no other field limits the runs. */
function periodFixes(row: Row, { name, step }: Step): Fix[] {
  const { seconds } = CYCLES[name];
  const place = NAMES.indexOf(name);
  const isAlone = NAMES.every(
    (other, index) =>
      other === name ||
      row.pattern[other].length === (index < place ? 1 : EVERY_SECOND[other].length),
  );
  if (!seconds || !isAlone || row.pattern.year) return [];
  const period = { seconds: seconds * step, start: undefined, runsAtStart: false };
  const text = writeTiming({ kind: "period", ...period }, row.dialect);
  const to = row.dialect.grammar.wrapper ? row.text.indexOf(")", row.span.to) + 1 : row.span.to;
  return text ? [rewrite(row, { from: 0, to }, text)] : [];
}

function beyondField(row: Row, found: Step): Diagnostic {
  const { name, word, step, values, size } = found;
  const { within } = CYCLES[name];
  const only = String(ownValue(name, row.dialect.grammar.bounds[name], values[0]!));
  const plain = rewrite(row, word, only);
  const effect = `runs once ${within === "hour" ? "an" : "a"} ${within}, ${when(name, values)}`;
  if (step === size && name !== "day") {
    return hint("step-beyond-field", word, `${capitalized(name)} ${word.text} ${effect}.`, [plain]);
  }
  const fixes = periodFixes(row, found);
  if ((within === "minute" || within === "hour") && step % size === 0) {
    const wider = `${row.dialect.grammar.notation === "cron" ? "*" : "0"}/${step / size}`;
    const label = `Run every ${counted(step / size, within)}`;
    if (row.fields[within]?.text === "*")
      fixes.unshift(rewriteFields(row, { [name]: only, [within]: wider }, label));
  }
  const message = `${capitalized(name)} ${word.text} ${effect}, not every ${step} ${name === "weekday" ? "day" : name}s: a step starts again each ${within}.`;
  return warning("step-beyond-field", word, message, [...fixes, plain]);
}

/** The gaps from the last value of one cycle to the first of the next. */
function wrapGaps(row: Row, { name, values, size }: Step): number[] {
  const lengths = name === "day" ? row.pattern.month.flatMap(lengthsOfMonth) : [size];
  return lengths.map((length) => {
    const last = values.findLast((value) => value <= length) ?? values[0]!;
    return length - last + values[0]!;
  });
}

function evenFixes(row: Row, { name, word, base, step, size }: Step): Fix[] {
  if (name === "day" || name === "weekday") return [];
  const even = valuesFrom(2, size / 2).filter((each) => size % each === 0);
  return [even.findLast((each) => each < step), even.find((each) => each > step)].flatMap((each) =>
    each ? [rewrite(row, word, `${base}/${each}`)] : [],
  );
}

function uneven(row: Row, found: Step): Diagnostic[] {
  const { name, word, base, step, values, size } = found;
  const { within } = CYCLES[name];
  const isHashed = base === "H";
  const end = /(?:-|\.\.)(\w+)$/.exec(base)?.[1];
  const { min } = row.dialect.grammar.bounds[name];
  const fillsField = Number(end) >= min + size - 1 && values[0]! - min < step;
  // A range that stops early, or a cycle that is not followed by another, promises no rhythm.
  if (base.startsWith("H(") || (end !== undefined && !fillsField)) return [];
  const goesOn = within === "minute" || within === "hour" || within === "month";
  if (goesOn && !hasNeighbours(row.pattern[within])) return [];
  if (name !== "day" && size % step === 0) return [];

  const gaps = wrapGaps(row, found).filter((gap) => gap !== step);
  if (gaps.length === 0) return [];
  const unit = name === "weekday" ? "day" : name;
  const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
  const gap = least === most ? counted(least, unit) : `${least} to ${most} ${unit}s`;
  const effect = isHashed
    ? `${name === "day" ? "keeps to days 1–28 and " : ""}starts again each ${within}, so one gap is not ${step} ${unit}s. The job's name decides its length`
    : `runs ${when(name, values)}, then starts again each ${within}, so one gap ${name === "day" ? "can be" : "is"} ${gap}, not ${step}`;
  const fixes = [...periodFixes(row, found), ...evenFixes(row, found)].slice(0, 2);
  return [warning("uneven-step", word, `${capitalized(name)} ${word.text} ${effect}.`, fixes)];
}

export const steps: Trap = (row) =>
  NAMES.flatMap((name) => {
    const word = row.fields[name];
    const [, base, stepText] = /^\+?([^,~/]*)\/(\d+)$/.exec(word?.text ?? "") ?? [];
    const values = row.pattern[name];
    if (!word || base === undefined || values.length === 0) return [];
    const step = Number(stepText);
    if (step === 1) {
      const message = `${word.text} picks one ${name}, just as ${base} does. It does not mean every ${name}.`;
      const every = /\((.*)\)/.exec(base)?.[1] ?? "*";
      const fixes = [rewrite(row, word, every), rewrite(row, word, base)];
      return base.startsWith("H") ? [warning("hashed-step-one", word, message, fixes)] : [];
    }
    const found = { name, word, base, step, values, size: EVERY_SECOND[name].length };
    const isOnce = values.length === 1 && !base.startsWith("H");
    return isOnce ? [beyondField(row, found)] : uneven(row, found);
  });

export const yearStep: Trap = ({ fields, pattern, dialect }) => {
  if (!fields.year || !/^\*\/\d+$/.test(fields.year.text)) return [];
  const step = Number(fields.year.text.slice(2));
  if (step < 2 || !pattern.year) return [];
  const { min, starMin = min } = dialect.grammar.bounds.year;
  const effect = step === 2 ? `, so it means ${starMin % 2 ? "odd" : "even"} years` : "";
  const message = `Year ${fields.year.text} counts from year ${starMin}, not from now${effect}.`;
  return [hint("year-step", fields.year, message)];
};
