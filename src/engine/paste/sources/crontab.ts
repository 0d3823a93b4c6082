// User and system crontabs, and bare schedules one to a line.

import type { Diagnostic } from "../../diagnostic.ts";
import { type Findings, type Section, warning } from "../find.ts";
import { linesOf, part, rangeOf, trimmed } from "../lines.ts";
import { NICKNAME, isField } from "../shape.ts";

const VARIABLE = /^([A-Za-z_]\w*)[ \t]*=[ \t]*["']?([^"'\s]*)/;
const USER = /^([a-z_][\w-]{0,31})[ \t]+(?=[^\s>|&;-])/;
const SERVICE_USER = /^(?:root|www-data|nobody|apache|postgres|ubuntu|ec2-user)[ \t]+[^\s>|&;-]/;
const SYSTEM_HEADING = /^#.{0,200}(?:\/etc\/cron(?:tab|\.d)|\buser(?:-?name)?\s+command)/im;
const CHATTER = /[:?]$|^no crontab for |^crontab: |^(?:EOF|\.\.\.|…)$/;

interface Row {
  readonly schedule: Section;
  readonly rest: Section;
  readonly isWellFormed: boolean;
}

/** Splits a line that starts like a job, right or wrong, into its schedule and the rest. */
function splitRow(line: Section): Row | undefined {
  const cut = (end: number, isWellFormed: boolean): Row => ({
    schedule: part(line, 0, end),
    rest: trimmed(part(line, end)),
    isWellFormed,
  });
  const nickname = NICKNAME.exec(line.text) ?? /^@[a-z]+(?=[ \t]+[/~.]\S)/.exec(line.text);
  if (nickname) return cut(nickname[0].length, NICKNAME.test(line.text));
  if (!/^\S*[\d*?H~]/.test(line.text.slice(0, 8))) return undefined;
  const words: RegExpExecArray[] = [];
  for (const word of line.text.matchAll(/\S+/g)) if (words.push(word) === 8) break;
  const fits = words.map(([word]) => isField(word));
  const endOf = (count: number): number => words[count - 1]!.index + words[count - 1]![0].length;
  const leading = fits.includes(false) ? fits.indexOf(false) : words.length;
  const hasStar = words.slice(0, 6).some(([word], at) => fits[at] && /[*?]/.test(word));
  if (leading >= 5) {
    const after = words[leading]?.[0];
    if (after === undefined || after.startsWith("#")) return cut(endOf(leading), hasStar);
    // Before a command, "jan" or "mon" is a user and not a sixth field.
    const count = /^[a-z]+$/.test(words[5]![0]) ? 5 : leading;
    return cut(endOf(count), hasStar || /\//.test(line.text.slice(endOf(count))));
  }
  const path = words.findIndex(([word], at) => at > 0 && /^[~.$]?\/?[a-z]*\/[a-z.]/i.test(word));
  const count = Math.min(path < 0 ? 5 : path, 5, words.length);
  const fitting = fits.slice(0, count).filter(Boolean).length;
  if (fitting < 3 || !hasStar) return undefined;
  return cut(endOf(count), false);
}

/** Whether a line is plainly a job, or a try at one with a command. */
export function isCrontabLine(line: Section): boolean {
  const row = splitRow(trimmed(line));
  if (!row) return false;
  return row.isWellFormed ? !/^[;,)]/.test(row.rest.text) : /^[~.]?\/[a-z]/i.test(row.rest.text);
}

function percentWarnings(command: Section): Diagnostic[] {
  const at = command.text.search(/(?<!\\)%/);
  if (at < 0) return [];
  const message =
    "Cron ends the command at an unescaped % and sends the rest to it as input. Write \\% for a percent sign.";
  return [warning("unescaped-percent", rangeOf(part(command, at, at + 1)), message)];
}

function unreadLine(line: Section): Diagnostic {
  const message =
    "This is not a job, a variable or a comment. A job starts with five time fields, and a comment with #.";
  return { ...warning("bad-line", rangeOf(line), message), severity: "error" };
}

/** `readOther` gets each line that is no part of a crontab, and says whether it held a schedule. */
export function readCrontab(
  section: Section,
  found: Findings,
  readOther: (line: Section) => boolean,
): void {
  const usesCronie = /^[ \t]*(?:CRON_TZ|RANDOM_DELAY)[ \t]*=/m.test(section.text);
  const likely = usesCronie ? ["cronie"] : ["vixie", "cronie"];
  let isSystem = SYSTEM_HEADING.test(section.text);
  for (const line of linesOf(section)) {
    if (isSystem) break;
    isSystem = SERVICE_USER.test(splitRow(trimmed(line))?.rest.text ?? "");
  }
  let zone: string | undefined;
  let comment: { text: string; end: number } | undefined;
  for (const whole of linesOf(section)) {
    const line = trimmed(whole);
    const above = comment?.end === whole.from ? comment.text : undefined;
    if (line.text === "") continue;
    if (line.text.startsWith("#")) {
      const text = line.text.replace(/^#+\s*(?:Ansible: |Puppet Name: )?/, "");
      const isName = /^\p{L}[^*|]{1,60}$/u.test(text) && !/\bcommand$|\bdow\b|=/.test(text);
      comment = isName ? { text, end: rangeOf(whole).to + 1 } : undefined;
      continue;
    }
    const row = splitRow(line);
    if (!row) {
      const [, variable, value] = VARIABLE.exec(line.text) ?? [];
      if (variable === "CRON_TZ") zone = value || undefined;
      else if (variable === "TZ" && !usesCronie) {
        const message = "TZ= sets the zone for the commands. Cron still keeps the server's time.";
        found.report(warning("tz-variable", rangeOf(line), message));
      } else if (!variable && !readOther(line) && !CHATTER.test(line.text))
        found.report(unreadLine(line));
      continue;
    }
    const hasCommand = row.rest.text !== "" && !row.rest.text.startsWith("#");
    const user = isSystem ? USER.exec(row.rest.text) : null;
    const command = part(row.rest, user?.[0].length ?? 0);
    found.add({
      expr: row.schedule.text,
      range: rangeOf(row.schedule),
      quoting: "none",
      likely: (hasCommand || zone) && !row.schedule.text.startsWith("@every") ? likely : undefined,
      zone,
      isCronTz: true,
      name: above ?? (hasCommand ? undefined : row.rest.text.slice(1).trim() || undefined),
      user: user?.[1],
      command: hasCommand ? rangeOf(command) : undefined,
      warnings: hasCommand ? percentWarnings(command) : [],
    });
  }
}
