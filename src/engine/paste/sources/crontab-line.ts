import type { Section } from "../find.ts";
import { part, trimmed } from "../lines.ts";
import { NICKNAME, isField } from "../shape.ts";

export const VARIABLE = /^([A-Za-z_]\w*)[ \t]*=[ \t]*["']?([^"'\s]*)/;

export interface Row {
  readonly schedule: Section;
  readonly rest: Section;
  readonly isWellFormed: boolean;
}

/** Splits a line that starts like a job, right or wrong, into its schedule and the rest. */
export function splitRow(line: Section): Row | undefined {
  const cut = (end: number, isWellFormed: boolean): Row => ({
    schedule: part(line, 0, end),
    rest: trimmed(part(line, end)),
    isWellFormed,
  });
  const nickname = NICKNAME.exec(line.text) ?? /^@[a-z]+(?=[ \t]+[/~.]\S)/.exec(line.text);
  if (nickname) return cut(nickname[0].length, NICKNAME.test(line.text));
  const startsLikeField = /^[\d*?H~]/.test(line.text);
  if (!startsLikeField && !/^[\w,/-]+(?:\s+[\d*]\S*){4}\s+[~.]?\/[a-z]/.test(line.text))
    return undefined;
  const words: RegExpExecArray[] = [];
  for (const word of line.text.matchAll(/\S+/g)) if (words.push(word) === 8) break;
  const fits = words.map(([word]) => isField(word));
  const endOf = (count: number): number => words[count - 1]!.index + words[count - 1]![0].length;
  const leading = fits.includes(false) ? fits.indexOf(false) : words.length;
  const hasStar = words.slice(0, 6).some(([word], at) => fits[at] && /[*?]/.test(word));
  if (leading >= 5) {
    const after = words[leading]?.[0];
    if (after === undefined || after.startsWith("#")) return cut(endOf(leading), hasStar);
    // Before a command, "jan" or "mon" is a user and not a sixth field.
    const count = /^[a-z]+$/.test(words[5]![0]) ? 5 : leading;
    return cut(endOf(count), hasStar || /\//.test(line.text.slice(endOf(count))));
  }
  const path = words.findIndex(([word], at) => at > 0 && /^[~.$]?\/?[a-z]*\/[a-z.]/i.test(word));
  const count = Math.min(path < 0 ? 5 : path, 5, words.length);
  const fitting = fits.slice(0, count).filter(Boolean).length;
  const isBeforePath = path > 0 && path <= 5 && fitting >= 2 && fitting >= count - 1;
  if (!isBeforePath && (fitting < 3 || !hasStar)) return undefined;
  return cut(endOf(count), false);
}

/** An `attempt` is too faulty to show by itself that the text is a crontab. */
export function crontabRole(line: Section): "job" | "attempt" | "variable" | "other" {
  const row = splitRow(line);
  if (!row) return VARIABLE.test(line.text) ? "variable" : "other";
  const rest = row.rest.text;
  const isJob = row.isWellFormed ? !/^[;,)|]/.test(rest) : /^[~.]?\/[a-z]/i.test(rest);
  return isJob ? "job" : "attempt";
}
