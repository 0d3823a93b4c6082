import { equivalent } from "./analysis/equivalence.ts";
import { type Candidate, candidates, isUnlikely } from "./detect.ts";
import { DIALECTS } from "./dialects/index.ts";

/**
 * The likely schedulers, grouped by the runs that they give, likeliest first. Empty unless they
 * disagree. What the most common scheduler of all understands has no likely rival.
 */
export function rivalReadings(text: string): Candidate[][] {
  const [first, ...others] = candidates(text).filter(({ dialect }) => !isUnlikely(text, dialect));
  if (!first || first.dialect === DIALECTS[0]) return [];
  const groups = [[first]];
  for (const other of others) {
    if (other.dialect.isRare && !first.dialect.isRare) continue;
    const group = groups.find(([member]) => equivalent(member!.schedule, other.schedule));
    if (group) group.push(other);
    else groups.push([other]);
  }
  return groups.length > 1 ? groups : [];
}
