// Schedules without quotes: in a sentence, a link, a properties file or a log.

import type { Find, Section } from "../find.ts";
import { linesOf, part, rangeOf, trimmed } from "../lines.ts";
import { NICKNAME, isField, isSchedule, resemblesSchedule } from "../shape.ts";

const LINK = /(?<=crontab\.guru\/?#)[\w*/,@%-]{6,200}/g;
const WRAPPED_IN_TEXT =
  /(?<![\w.])(?:cron\([\d*][^()"'\n]{8,200}\)|rate\(\d+ [a-z]+\)|at\(\d{4}-[\dT:-]+\))/g;
const SETTING = /^\s*(?:export |ENV )?[\w.-]{0,200}(?:cron|schedule)[\w.-]{0,60}\s*[=:]\s*/i;
const FLAG = /(?<=--(on-calendar|schedule)[= ])[@\w*][^\s"']*(?!\S| [\d*])/g;
const PRODUCT = /^(?:\* )?(?:[\d/]+ \* )+[\d/]+(?: \*)?$/;
const WORD = /[^\s=:;|<>[\]{}"']+/g;

function fromLink(fragment: string): string {
  const byte = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return fragment.replace(/%([\da-f]{2})/gi, byte).replaceAll("_", " ");
}

function* runsOfFields(line: Section): Generator<Section> {
  let [start, end, count] = [0, 0, 0];
  const run = (): Section[] => (count >= 5 && count <= 7 ? [part(line, start, end)] : []);
  for (const { 0: written, index } of line.text.matchAll(WORD)) {
    const from = index + (written.startsWith("(") ? 1 : 0);
    const word = line.text
      .slice(from, index + written.length)
      .replace(/(?<=[^(]{1})(?:[.,!?]|(?<!\(.{1,5})\)[.,]?)$/, "");
    const isNext = count > 0 && line.text.slice(end, from).trim() === "";
    const fits = isField(word) && word !== "may" && (isNext || /^[\d*H]/.test(word));
    if (!fits || !isNext) {
      yield* run();
      [start, count] = [from, 0];
    }
    if (fits) [end, count] = [from + word.length, count + 1];
  }
  yield* run();
}

export function* bareSchedules(section: Section): Generator<Find> {
  const find = (place: Section, isGuess: boolean): Find => ({
    expr: place.text,
    range: rangeOf(place),
    quoting: "none",
    isGuess,
  });
  for (const line of linesOf(section)) {
    const matched = ({ 0: text, index }: RegExpExecArray): Section => ({
      text,
      from: line.from + index,
    });
    for (const link of line.text.matchAll(LINK)) {
      const expr = fromLink(link[0]).replace(/,$/, "");
      const place = part(matched(link), 0, link[0].endsWith(",") ? -1 : undefined);
      if (resemblesSchedule(expr)) yield { ...find(place, false), expr, quoting: "link" };
    }
    for (const flag of line.text.matchAll(FLAG)) {
      const platform = flag[1] === "schedule" ? {} : { dialect: "systemd" };
      if (platform.dialect || NICKNAME.test(flag[0]))
        yield { ...find(matched(flag), false), ...platform, quoting: "shell" };
    }
    const wrapped = Array.from(line.text.matchAll(WRAPPED_IN_TEXT), matched);
    for (const place of wrapped) yield find(place, false);
    if (wrapped.length > 0) continue;
    const value = part(
      line,
      SETTING.exec(line.text)?.[0].length ?? Infinity,
      line.text.trimEnd().length,
    );
    if (resemblesSchedule(value.text)) yield find(value, false);
    else if (isSchedule(line.text)) yield find(trimmed(line), true);
    else if (line.text.includes("*"))
      for (const run of runsOfFields(line))
        if (isSchedule(run.text) && !PRODUCT.test(run.text)) yield find(run, true);
  }
}
