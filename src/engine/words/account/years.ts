import type { Values } from "../../schedule.ts";
import { valuesFrom } from "../../values.ts";
import type { Dates, Span } from "../account.ts";
import { SHORTEST_STEPPED, single } from "./spans.ts";

const MOST_SPANS = 40;
const STEPS_TRIED = 64;

/** Covers the years with few spans. They may overlap, as those of `2000/4,2000/10` do. */
export function yearsOf(years: Values | null): Dates["years"] {
  if (years === null) return null;
  const all = new Set(years);
  const unsaid = new Set(years);
  const spans: Span[] = [];
  for (const [index, from] of years.entries()) {
    if (!unsaid.has(from)) continue;
    if (spans.length === MOST_SPANS) {
      return { count: years.length, from: years[0]!, to: years.at(-1)! };
    }
    const steps = years.slice(index + 1, index + 1 + STEPS_TRIED).map((year) => year - from);
    const span = bestSpan(from, steps, all, unsaid);
    for (const year of valuesFrom(span.from, span.to, span.step)) unsaid.delete(year);
    spans.push(span);
  }
  return spans;
}

function bestSpan(
  from: number,
  steps: Values,
  all: ReadonlySet<number>,
  unsaid: ReadonlySet<number>,
): Span {
  let best = { span: single(from), gain: 1 };
  for (const step of steps) {
    let [to, gain] = [from, 0];
    for (let year = from; all.has(year); year += step) {
      if (unsaid.has(year)) [to, gain] = [year, gain + 1];
    }
    const isWorthIt = gain >= (step === 1 ? 3 : SHORTEST_STEPPED);
    if (isWorthIt && gain > best.gain) best = { span: { from, to, step }, gain };
  }
  return best.span;
}
