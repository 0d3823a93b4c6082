// User and system crontabs, and bare schedules one to a line.

import type { Diagnostic } from "../../diagnostic.ts";
import { type Findings, type Section, warning } from "../find.ts";
import { keepOnly, linesOf, part, rangeOf, trimmed } from "../lines.ts";
import { VARIABLE, crontabRole, splitRow } from "./crontab-line.ts";

const USER = /^([a-z_][\w-]{0,31})[ \t]+(?=[^\s>|&;-])/;
const SERVICE_USER = /^(?:root|www-data|nobody|apache|postgres|ubuntu|ec2-user)[ \t]+[^\s>|&;-]/;
const SYSTEM_HEADING = /^#.{0,200}(?:\/etc\/cron(?:tab|\.d)|\buser(?:-?name)?\s+command)/im;
const CHATTER = /[:?]$|^no crontab for |^crontab: |^(?:EOF|\.\.\.|…)$/;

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

/**
 * `readRest` gets the text with the crontab's lines blanked. With `isAllCrontab`, a line in which
 * it finds nothing is an error; without, it is the prose or script around the jobs.
 */
export function readCrontab(
  section: Section,
  found: Findings,
  isAllCrontab: boolean,
  readRest: (rest: Section) => void,
): void {
  const others: Section[] = [];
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
    const row = isAllCrontab || crontabRole(line) === "job" ? splitRow(line) : undefined;
    if (!row) {
      const [, variable, value] = VARIABLE.exec(line.text) ?? [];
      if (variable === "CRON_TZ") zone = value || undefined;
      else if (variable === "TZ" && !usesCronie) {
        const message = "TZ= sets the zone for the commands. Cron still keeps the server's time.";
        found.report(warning("tz-variable", rangeOf(line), message));
      } else if (!variable) others.push(line);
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
  if (!isAllCrontab) return readRest(keepOnly(section, others));
  for (const line of others) {
    const before = found.finds.length;
    readRest(line);
    if (found.finds.length === before && !CHATTER.test(line.text)) found.report(unreadLine(line));
  }
}
