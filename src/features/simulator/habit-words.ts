import { habitsOf } from "../../engine/dialects/habits.ts";
import { dialectOf } from "../../engine/dialects/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { durationWords } from "../calendar/tools/figure-words.ts";

const OVERLAPS = { allow: "lets runs overlap", skip: "starts no run while one is under way" };
const MAKE_UPS = {
  none: "makes up nothing after an outage",
  latest: "starts only the latest missed run",
};

/** Which defaults are the scheduler's own, and which are assumed. */
export function habitWords(schedule: Schedule): string {
  const dialect = dialectOf(schedule);
  const { overlap, makeUp, retries, leeway, remark } = habitsOf(dialect);
  const known = [
    overlap && OVERLAPS[overlap],
    makeUp && MAKE_UPS[makeUp],
    retries === 0 && "does not retry",
    leeway && `may start up to ${durationWords(leeway + 1)} late`,
  ].filter((each) => typeof each === "string");
  const assumed = [
    !overlap && "overlap is allowed",
    !makeUp && "nothing is made up",
    retries === undefined && "nothing is retried",
  ].filter((each) => typeof each === "string");
  const list = new Intl.ListFormat("en-GB");
  return [
    known.length > 0 && `By default, ${dialect.name} ${list.format(known)}.`,
    assumed.length > 0 &&
      `Unknown for ${known.length > 0 ? "it" : dialect.name}, so assumed: ${list.format(assumed)}.`,
    remark,
    schedule.windows.length > 0 && "A time that it picks at random is taken at its earliest.",
    schedule.source.lacksJobName && "H depends on the job’s name, so these times are an example.",
  ]
    .filter(Boolean)
    .join(" ");
}
