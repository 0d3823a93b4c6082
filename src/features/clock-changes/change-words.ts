import type { ClockChange } from "../../engine/analysis/clock-changes.ts";
import type { ClockContrast } from "../../engine/analysis/clock-contrast.ts";
import { HOUR, MINUTE, civilOfWall } from "../../engine/time/civil.ts";
import { formatDate, formatNumber, formatRunCount, formatTime } from "../../ui/time-format.ts";
import { formatWall, movedTo, spanOfChange, usesFirstPass } from "./change-times.ts";

const NAMED_TIMES = 3;
const list = new Intl.ListFormat("en-GB");

export function lengthWords(seconds: number): string {
  if (seconds === HOUR) return "an hour";
  return seconds % HOUR ? `${Math.round(seconds / MINUTE)} minutes` : `${seconds / HOUR} hours`;
}

export function headline(change: ClockChange, scheduler: string): string {
  const span = spanOfChange(change);
  const date = formatDate(change.wallTimes[0] ?? civilOfWall(span.from), "long");
  const isOne = change.affected === 1;
  const runs = isOne ? "the run" : formatRunCount(change.affected);
  switch (change.effect) {
    case "skipped":
      return `${scheduler} will skip ${runs} on ${date}`;
    case "moved":
      return `${scheduler} will move ${runs} on ${date} to ${formatWall(movedTo(change))}`;
    case "repeated":
      return isOne
        ? `${scheduler} will run this twice on ${date}`
        : `${scheduler} will repeat ${runs} on ${date}`;
    case "silent":
      return `${scheduler} will go silent for ${lengthWords(span.size)} on ${date}`;
    case "unreliable":
      return `${scheduler} is unreliable around ${date}`;
    case "undocumented":
      return `What ${scheduler} does with ${runs} on ${date} is undocumented`;
  }
}

function cause(change: ClockChange): string {
  const { isGap, from, to } = spanOfChange(change);
  const { affected, wallTimes } = change;
  const clocks = isGap
    ? `Clocks jump from ${formatWall(from)} to ${formatWall(to)} that night`
    : `Clocks go back from ${formatWall(to)} to ${formatWall(from)} that night`;
  if (affected === 0) return `${clocks}.`;
  const named = wallTimes.map((time) => formatTime(time));
  const times = affected > NAMED_TIMES ? `the times from ${named[0]} until ${formatWall(to)}` : "";
  const happen = affected === 1 ? "happens" : "happen";
  return `${clocks}, so ${times || list.format(named)} ${isGap ? `never ${happen}` : `${happen} twice`}.`;
}

function movedWords(change: ClockChange): string {
  const time = formatWall(movedTo(change));
  if (change.affected === 1) return "";
  const all = change.affected === 2 ? "Both" : `All ${formatNumber(change.affected)}`;
  return change.runs.length > 1
    ? `${all} start one after another from ${time}.`
    : `A single run at ${time} takes their place.`;
}

function assumedWords({ affected, runs, at, offsetBefore, offsetAfter }: ClockChange): string {
  if (offsetAfter > offsetBefore) return "The times shown for that night are our assumption.";
  const passes = new Set(runs.map((run) => (run < at ? "first" : "second")));
  const how = passes.size > 1 ? "twice" : `once, the ${[...passes].join()} time round`;
  return `We assume that ${affected === 1 ? "it" : "each"} runs ${how}, but the vendor does not say.`;
}

function consequence(change: ClockChange, isQualifier: boolean): string {
  switch (change.effect) {
    case "skipped":
    case "repeated":
      return "";
    case "moved":
      return movedWords(change);
    case "silent":
      return `Nothing runs the ${usesFirstPass(change) ? "second" : "first"} time round.`;
    case "unreliable":
      return "At a change like this one, this scheduler is known to lose, add or shift runs, so the times shown near it may be wrong.";
    case "undocumented":
      return isQualifier
        ? "That is our assumption: whether they make one run or several is undocumented."
        : assumedWords(change);
  }
}

function contrastWords(own: ClockChange, { scheduler, change }: ClockContrast): string {
  const [it, each] = own.affected === 1 ? ["it", "it"] : ["them", "each"];
  if (change?.effect === "skipped") return `${scheduler} would skip ${it}.`;
  if (change?.effect === "repeated") return `${scheduler} would run ${each} twice.`;
  if (change?.effect === "moved") {
    const how = change.affected > change.runs.length && change.runs.length === 1 ? "once" : it;
    return `${scheduler} would run ${how} at ${formatWall(movedTo(change))}.`;
  }
  if (own.effect === "repeated") return `${scheduler} would run ${each} once.`;
  return own.effect === "silent" ? `${scheduler} would keep running.` : "";
}

/** Takes the entries of one clock change: its effect, then any doubts about it. */
export function explanation(
  entries: readonly [ClockChange, ...ClockChange[]],
  contrast: ClockContrast | undefined,
): string {
  const [main] = entries;
  const sentences = [
    cause(main),
    ...entries.map((entry) => consequence(entry, entry !== main)),
    contrast && contrastWords(main, contrast),
  ];
  return sentences.filter(Boolean).join(" ");
}
