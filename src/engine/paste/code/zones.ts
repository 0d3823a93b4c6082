// Which of the zones that a piece of code mentions belongs to a schedule.

import { countUpTo } from "../lines.ts";
import type { Scanned } from "./scan.ts";

const ZONE =
  /\b(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada)(?:(?:\/|::)[A-Z][\w+-]*){1,2}|(?<=["'=])(?:UTC|GMT|[CEW]ET)\b/g;
const AS_SETTING = /(?:zone(?:_?id)?|tz(?:info)?)["']?\s*(?:=>|[=:(]|\s)\s*(?:[\w.]+\()?["']?$/i;
const AS_VARIABLE = /(\w+)(?:, *\w+)?(?:: *\w+)? *:?= *(?:[\w.:]+\()?["']?$/;
const USE = /(?:zone|tz(?:info)?)["']?\s*[=:(]\s*(\w+)/gi;
/** Idioms that give one zone to every schedule in the file. */
const FOR_ALL = /WithLocation\(|Scheduler\(\s*timezone|\bdefault_args\b|conf\.timezone|chrono_tz/;
const REACH = 3_000;

interface Mention {
  readonly at: number;
  readonly zone: string;
  readonly isSetting: boolean;
}

/** `places` are where the schedules start, ascending. Gives the zone of each. */
export function zonesAt(
  { code, bracketAt }: Scanned,
  places: readonly number[],
): (string | undefined)[] {
  if (places.length === 0) return [];
  const variables = new Map<string, string>();
  // Objects of options, such as Airflow's default_args, that hold a zone.
  const holders = new Map<string, string>();
  const mentions = Array.from(code.matchAll(ZONE), ({ 0: written, index: at }): Mention => {
    const before = code.slice(Math.max(0, at - 60), at);
    const zone = written.replaceAll("::", "/");
    variables.set(AS_VARIABLE.exec(before)?.[1] ?? "", zone);
    const isSetting = AS_SETTING.test(before);
    const opening = bracketAt(at)?.from ?? 0;
    const holder = /(\w+) *= *$/.exec(code.slice(Math.max(0, opening - 60), opening))?.[1];
    if (holder && isSetting) holders.set(holder, zone);
    return { at, zone, isSetting };
  });
  if (mentions.length === 0) return [];
  const marks = mentions.map(({ at }) => at);
  const only = new Set(mentions.map(({ zone }) => zone)).size === 1 ? mentions[0] : undefined;
  const isForAll = FOR_ALL.test(code);

  /** The end of the statement, with its chained calls and continued lines. */
  const statementEnd = (from: number): number => {
    const end = code.slice(from, from + 400).search(/;|\{|(?<!\\)\n(?!\s*(?:\.|->))|$/);
    return from + end;
  };
  const within = (place: number, from: number, to: number): string | undefined => {
    [from, to] = [Math.max(from, place - REACH), Math.min(to, place + REACH)];
    const near = mentions.slice(countUpTo(marks, from), countUpTo(marks, to));
    // A zone that is not named as one counts only as the call's own argument, not in a callback.
    const own = near.filter(({ at, isSetting }) => isSetting || bracketAt(at) === bracketAt(place));
    const depthOf = ({ at }: Mention): number =>
      bracketAt(at)?.outer === bracketAt(place) || bracketAt(at) === bracketAt(place) ? 0 : 1;
    const mention = own.find((each) => depthOf(each) === 0) ?? own[0];
    const used = Array.from(code.slice(from, to).matchAll(USE), (use) => variables.get(use[1]!));
    const passed = Array.from(code.slice(from, to).matchAll(/, *(\w+) *\)/g), (use) =>
      holders.get(use[1]!),
    );
    return mention?.zone ?? [...used, ...passed].find(Boolean);
  };

  return places.map((place, index) => {
    const [previous, next] = [places[index - 1] ?? -1, places[index + 1] ?? Infinity];
    let bracket = bracketAt(place);
    const isList = bracket?.sign === "[";
    if (isList) bracket = bracket!.outer;
    const isAlone = bracket && (isList || (bracket.from > previous && bracket.to <= next));
    if (bracket && isAlone) {
      const { outer } = bracket;
      const isArgument = outer?.sign === "(" && outer.from > previous && outer.to <= next;
      const zone =
        within(
          place,
          bracket.from,
          bracket.sign === "(" ? Math.min(statementEnd(bracket.to), next) : bracket.to,
        ) ?? (isArgument ? within(place, outer.from, outer.to) : undefined);
      return zone ?? (isForAll ? only?.zone : undefined);
    }
    // Flat settings and command lines: the rest of the paragraph, up to the next schedule.
    const paragraph = code.slice(place, place + 400).search(/\n\n|$/);
    const zone = within(place, place, Math.min(place + paragraph, next));
    return zone ?? (isForAll || (places.length === 1 && only?.isSetting) ? only?.zone : undefined);
  });
}
