// Parses each find, and makes it a job or a problem.

import { isMisreading } from "../detect.ts";
import type { Diagnostic, Range } from "../diagnostic.ts";
import { dialectOf, getDialect } from "../dialects/index.ts";
import { type ParseResult, parse } from "../read.ts";
import type { ParseOptions } from "../schedule.ts";
import { findZone } from "../time/zone.ts";
import type { Cleaned } from "./clean.ts";
import { type Find, warning } from "./find.ts";
import { ignoresZone, repairWarnings, takesCronTz, zoneWarnings } from "./job-warnings.ts";
import { lineNumbering } from "./lines.ts";
import type { PasteProblem, PastedJob } from "./paste.ts";
import { isTemplate } from "./shape.ts";

function singleSpaced(expr: string): string {
  const lines = expr.split("\n").map((line) => line.trim().replace(/\s+/g, " "));
  return lines.filter(Boolean).join("\n");
}

export class Settler {
  readonly jobs: PastedJob[] = [];
  readonly problems: PasteProblem[] = [];
  private readonly parsed = new Map<string, ParseResult>();
  private readonly zones = new Map<string, boolean>();
  private readonly lineAt: (at: number) => number;
  private readonly given: string;
  private readonly cleaned: Cleaned;
  private readonly chosen: string | undefined;

  constructor(given: string, cleaned: Cleaned, chosen: string | undefined) {
    this.given = given;
    this.cleaned = cleaned;
    this.chosen = chosen;
    this.lineAt = lineNumbering(given);
  }

  report(problem: Diagnostic & Pick<PasteProblem, "slot">): void {
    const range = this.cleaned.original(problem);
    this.problems.push({ ...problem, ...range, line: this.lineAt(range.from) });
  }

  settle(find: Find): void {
    const expr = singleSpaced(find.expr);
    const slot = { range: this.cleaned.original(find.range), quoting: find.quoting };
    if (isTemplate(expr)) {
      const message = `“${expr.slice(0, 80)}” is filled in from elsewhere. Paste the schedule that it stands for.`;
      return this.report(warning("template", find.range, message));
    }
    const zone = find.zone && this.isZone(find.zone) ? find.zone : undefined;
    const { schedule, errors } = this.parseBest(expr, find, zone);
    const fault =
      errors[0] ?? schedule?.source.notes.find(({ code }) => code === "field-as-command");
    if (fault || !schedule) {
      if (!fault || find.isGuess) return;
      // In the editor this one is a hint for someone who is still typing.
      const lead = fault.code === "unfinished" ? "The schedule ends too early. " : "";
      this.report({
        ...fault,
        ...find.range,
        message: lead + fault.message,
        severity: "error",
        slot,
      });
      return;
    }
    const { dialect: _dialect, ...options } = schedule.source.options;
    const dialect = dialectOf(schedule);
    const warnings = [
      ...(find.warnings ?? []),
      ...zoneWarnings(find, dialect, zone !== undefined),
      ...repairWarnings(find, this.slice(find.range)),
    ];
    this.jobs.push({
      ...slot,
      expr,
      dialect: dialect.id,
      isDialectCertain: find.dialect !== undefined,
      zone: ignoresZone(find, dialect) ? undefined : (schedule.zone ?? zone),
      name: find.name,
      line: this.lineAt(slot.range.from),
      command: find.command && this.slice(find.command),
      user: find.user,
      options,
      schedule,
      warnings: warnings.map((each) => ({ ...each, ...this.cleaned.original(each) })),
    });
  }

  private slice(range: Range): string {
    const { from, to } = this.cleaned.original(range);
    return this.given.slice(from, to);
  }

  private isZone(name: string): boolean {
    if (!this.zones.has(name)) this.zones.set(name, findZone(name) !== undefined);
    return this.zones.get(name)!;
  }

  /** The first likely scheduler that understands it, or else the first one's complaint. */
  private parseBest(expr: string, find: Find, zone: string | undefined): ParseResult {
    const decided = find.dialect ?? this.chosen;
    // A crontab's line must suit a cron. Elsewhere, the likely ones are only a preference.
    const others = find.isCronTz && find.likely ? [] : [undefined];
    let first: ParseResult | undefined;
    for (const dialect of decided ? [decided] : [...(find.likely ?? []), ...others]) {
      const cronTz =
        find.isCronTz && zone && dialect && takesCronTz(getDialect(dialect))
          ? { CRON_TZ: zone }
          : {};
      const options: ParseOptions = { ...find.options, ...cronTz, dialect };
      const key = JSON.stringify([expr, options]);
      const result = this.parsed.get(key) ?? parse(expr, options);
      this.parsed.set(key, result);
      if (result.schedule && !result.schedule.source.notes.some(isMisreading)) return result;
      first ??= result;
    }
    return first!;
  }
}
