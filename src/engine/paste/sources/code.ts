// Code in any language, Terraform, Jenkinsfiles, command lines and prose.

import { nameAround } from "../code/names.ts";
import { type Literal, scan } from "../code/scan.ts";
import { zonesAt } from "../code/zones.ts";
import { type Find, Findings, type Section } from "../find.ts";
import { rangeOf, trimmed } from "../lines.ts";
import { awsPlatform, platformOfCall, platformOfFile } from "../platforms.ts";
import { isSchedule, isTemplate, resemblesSchedule } from "../shape.ts";
import { namedFields } from "./named-fields.ts";
import { bareSchedules } from "./prose.ts";
import { addTemplate } from "./template.ts";

const DECLARES =
  /(?:cron|schedule|TimerTrigger|pollSCM|calendar|startAt|AddFunc)[\w-]{0,20}["']?[\s=:([]*$/i;
const HOLDS_CODE = /^\s*(?:[\d*@]\S*\s.*\s|(?:CRON_TZ|MAILTO|SHELL)=)|[\n"']|\\n|crontab\.guru/;
const CONTEXT = 300;

function blanked(code: string, start: number, literals: readonly Literal[]): string {
  let done = 0;
  const pieces = literals.map(({ text, from }) => {
    const piece = code.slice(done, from - start) + "_".repeat(text.length);
    done = from - start + text.length;
    return piece;
  });
  return pieces.join("") + code.slice(done);
}

/** `readInner` gets the strings that hold a crontab line, a command or a whole file. */
export function readCode(
  section: Section,
  found: Findings,
  readInner: (section: Section) => void,
): void {
  const scanned = scan(section);
  const { code, literals } = scanned;
  const file = platformOfFile(code);
  const before = (from: number, length = CONTEXT): string =>
    code.slice(Math.max(0, from - section.from - length), from - section.from);
  const own = new Findings();

  for (const literal of literals) {
    const { text, quote, quoting } = literal;
    const lead = before(literal.from - quote.length, 60);
    const isDeclared = DECLARES.test(lead);
    if (!isDeclared && !/[*?@(]/.test(text)) continue;
    const isShaped = isSchedule(text);
    const call =
      isShaped || isDeclared
        ? platformOfCall(before(literal.from - quote.length), file)
        : undefined;
    const isCall = call?.dialect !== undefined || /\bcron[\s(]*$/.test(lead);
    // Jenkins takes several lines as one schedule, and systemd's notation has no telling shape.
    const isWhole =
      isDeclared && isCall && /^(?:TZ=|#|\S+ \S+ |[\d*@]|\w+ly$|[A-Z]\w\w\b)/.test(text.trim());
    if (isDeclared && isTemplate(text) && !/\s\/\w/.test(text))
      addTemplate(literal, call ?? {}, own);
    else if (
      isShaped ||
      isWhole ||
      (isDeclared && resemblesSchedule(text) && !/\s\/\w|\n/.test(text))
    ) {
      const expr = text.trim().replaceAll("\\n", "\n");
      const lines = expr.trim().includes("\n") ? { likely: ["jenkins"] } : {};
      own.add({ ...lines, ...call, expr, range: rangeOf(trimmed(literal)), quoting });
    } else if (quote === "`" || HOLDS_CODE.test(text.slice(0, CONTEXT)))
      readInner({
        text: text
          .replaceAll("\\n", " \n")
          .replace(/\\(["'t])/g, (_, char) => (char === "t" ? "  " : ` ${char}`)),
        from: literal.from,
      });
  }
  for (const find of bareSchedules({
    text: blanked(code, section.from, literals),
    from: section.from,
  }))
    own.add(find);
  for (const find of namedFields({ text: code, from: section.from })) own.add(find);

  const finds = own.finds.sort((a, b) => a.range.from - b.range.from);
  const zones = zonesAt(
    scanned,
    finds.map(({ range }) => range.from - section.from),
  );
  finds.forEach((find: Find, index) => {
    const { from, to } = find.range;
    const lead = before(from, Math.min(CONTEXT, from - (finds[index - 1]?.range.to ?? -Infinity)));
    const platform = /^\s*(?:cron|rate|at)\(/.test(find.expr)
      ? awsPlatform(lead)
      : find.dialect
        ? {}
        : file;
    const name = nameAround(lead, code.slice(to - section.from, to - section.from + CONTEXT));
    found.add({ ...platform, ...find, zone: zones[index], name });
  });
}
