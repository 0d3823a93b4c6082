import type { Find } from "./find.ts";
import { ZONE_PREFIX, isField, wordsOf } from "./shape.ts";

// Snowflake's USING CRON, and the zone that it and Ruby's fugit put after the fields.
const KEYWORD = /^USING CRON +/i;
const COMMAND = /^((?:\S+ +){4}\S+) +(?![\d*?])\S/;
const OPENING_COMMENTS = /^(?:#.*\n\s*)+/;
const TAIL = /^((?:\S+ +){4,5}?\S+) +([A-Z]\w+\/[\w/+-]+|UTC)$/;

/** Leaves out what stands around the schedule in the same value, and takes the zone from it. */
export function narrowed(find: Find): Find {
  if (find.quoting === "scattered") return find;
  if (find.expr.includes("\n")) {
    const skipped =
      find.quoting === "lines" ? (OPENING_COMMENTS.exec(find.expr)?.[0].length ?? 0) : 0;
    return {
      ...find,
      expr: find.expr.slice(skipped),
      range: { ...find.range, from: find.range.from + skipped },
    };
  }
  const prefix = ZONE_PREFIX.exec(find.expr) ?? KEYWORD.exec(find.expr);
  const rest = find.expr.slice(prefix?.[0].length);
  const tail =
    find.dialect || wordsOf(rest).every(isField) || rest.length > 400
      ? null
      : (TAIL.exec(rest) ?? COMMAND.exec(rest));
  const suffix = tail && wordsOf(tail[1]!).every(isField) ? tail : null;
  if (!prefix && !suffix) return find;
  const expr = suffix?.[1] ?? rest;
  const from = find.range.from + find.expr.length - rest.length;
  const to = find.range.to - (rest.length - expr.length);
  return {
    ...find,
    expr,
    // An alias is shorter than the value that it stands for, and is replaced as a whole.
    ...(find.range.to - find.range.from >= find.expr.length && {
      range: { from, to },
      quoting: find.quoting === "yaml" ? "none" : find.quoting,
    }),
    zone: prefix?.[1] ?? suffix?.[2] ?? find.zone,
  };
}
