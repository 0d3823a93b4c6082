import { type Trap, hint } from "./row.ts";

/** Hours that wrap past midnight still belong to the date on which they fall. */
export const overnight: Trap = ({ fields, pattern }) => {
  const [, start, end] = /^(\d+)-(\d+)(?:\/\d+)?$/.exec(fields.hour?.text ?? "") ?? [];
  const wraps = Number(start) > Number(end);
  if (!wraps || pattern.weekday.length === 7) return [];
  const message = `Hours ${start}-${end} do not carry over into the next day: hours up to ${end} run early on the chosen weekdays themselves.`;
  return [hint("overnight", fields.hour!, message)];
};
