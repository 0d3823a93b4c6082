// Where Sunday is 1, a number copied from Linux cron lands a day early.

import { fullName, shortName } from "../syntax/names.ts";
import { sortedUnique } from "../values.ts";
import { spellValues } from "../write/spell-values.ts";
import { type Trap, hint, rewrite, warning } from "./row.ts";
import { named } from "./wording.ts";

/** The working week and the weekend: whoever wrote these knew the numbering. */
const PLAINLY_MEANT = ["1,2,3,4,5", "0,6"];

export const weekdayNumbers: Trap = (row) => {
  const { dialect, pattern } = row;
  const word = row.fields.weekday;
  if (!word || dialect.grammar.bounds.weekday.min !== 1) return [];
  if (!/(?:^|[,+-])\d/.test(word.text) || pattern.weekday.length === 7) return [];
  const rule = `${dialect.name} counts from Sunday as 1`;

  const [nth] = pattern.nthWeekdays;
  if (nth) {
    const message = `Weekday ${nth.weekday + 1} is ${fullName("weekday", nth.weekday)} here: ${rule}.`;
    const withName = word.text.replace(/^\d+(?=#)/, shortName("weekday", nth.weekday));
    return [hint("sunday-is-one", word, message, [rewrite(row, word, withName)])];
  }
  if (pattern.weekday.length === 0) return [];
  const plus = word.text.startsWith("+") ? "+" : "";
  const spell = (values: readonly number[]): string =>
    plus + spellValues(values, "weekday", dialect.grammar, true);
  const message = `Weekday ${word.text} is ${named("weekday", pattern.weekday)} here: ${rule}.`;
  const same = spell(pattern.weekday);
  if (PLAINLY_MEANT.includes(pattern.weekday.join())) {
    return [hint("sunday-is-one", word, message, [rewrite(row, word, same)])];
  }
  const fixes = [rewrite(row, word, same, `Keep as ${same}`)];
  if (!/[a-z*]/i.test(word.text)) {
    const asOnLinux = sortedUnique(pattern.weekday.map((value) => (value + 1) % 7));
    fixes.unshift(rewrite(row, word, spell(asOnLinux)));
  }
  return [warning("sunday-is-one", word, message, fixes)];
};
