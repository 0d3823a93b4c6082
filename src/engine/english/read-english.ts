import { type Diagnostic, type Range, replaceRange } from "../diagnostic.ts";
import { MAX_EXPRESSION_LENGTH } from "../limits.ts";
import type { Schedule } from "../schedule.ts";
import { type Phrase, readPhrase } from "./grammar/phrase.ts";
import { Refusal } from "./refusal.ts";
import type { Present } from "./resolve/moments.ts";
import { scheduleOf } from "./resolve/schedule.ts";

export interface EnglishReading {
  readonly schedule: Schedule | null;
  readonly errors: Diagnostic[];
  /** Words about the job or the tool, which say nothing about when it runs. */
  readonly skipped: Range[];
  /** The ids of the schedulers that the phrase names, in its order. */
  readonly named: string[];
}

function diagnose(text: string, { code, message, range, rewordings }: Refusal): Diagnostic {
  const fixes = rewordings.map((each) => ({
    label: each.label ?? each.insert,
    text: replaceRange(text, each.range ?? range, each.insert),
  }));
  return { code, severity: "error", message, from: range.from, to: range.to, fixes };
}

/** Known words often fail only because of the unknown word beside them, so that one is blamed. */
function likeliestCauses(refusals: readonly Refusal[]): readonly Refusal[] {
  for (const codes of [/^unsupported/, /^unknown-word/, /^(?!unexpected-word|unfinished)/]) {
    const causes = refusals.filter(({ code }) => codes.test(code));
    if (causes.length > 0) return causes;
  }
  return refusals.slice(0, 1);
}

/** Words such as "tomorrow" are read only when `present` is given. */
export function readEnglish(text: string, present?: Present): EnglishReading {
  if (typeof text !== "string")
    throw new RangeError(`"text" must be a string, not ${String(text)}.`);
  const phrase: Phrase = { skipped: [], strays: [], named: [] };
  const { skipped, strays, named } = phrase;
  try {
    if (text.length > MAX_EXPRESSION_LENGTH) {
      const message = `This is ${text.length.toLocaleString("en")} characters long. The limit for one schedule is 2,000.`;
      throw new Refusal("too-long", { from: MAX_EXPRESSION_LENGTH, to: text.length }, message);
    }
    const sequence = readPhrase(text, phrase);
    if (sequence)
      return { schedule: scheduleOf(sequence, text, present), errors: [], skipped, named };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    strays.push(error);
  }
  const errors = likeliestCauses(strays).map((refusal) => diagnose(text, refusal));
  return { schedule: null, errors, skipped, named };
}
