// The output of `kubectl get cronjobs`.

import type { Findings, Section } from "../find.ts";
import { linesOf, part, rangeOf, trimmed } from "../lines.ts";

export const TABLE_HEADING =
  /^[ \t]*(?:NAMESPACE[ \t]+)?NAME[ \t]+SCHEDULE[ \t]+(?:TIMEZONE|SUSPEND)/m;

const ROW =
  /^(?:\S+\s+(?=[a-z]\S*\s+[\d*@]))?(\S+)\s+(\S.*?)\s+(?:(<none>|[A-Z][\w/+-]{2,})\s+)?(?:True|False)\b/d;
const ROW_WITHOUT_ZONE = /^(?:\S+\s+(?=[a-z]\S*\s+[\d*@]))?(\S+)\s+(\S.*?)\s+(?:True|False)\b/d;

export function readTable(section: Section, found: Findings): void {
  let pattern = ROW;
  for (const whole of linesOf(section)) {
    const line = part(trimmed(whole), 0, 400);
    if (TABLE_HEADING.test(line.text))
      pattern = line.text.includes("TIMEZONE") ? ROW : ROW_WITHOUT_ZONE;
    const row = pattern.exec(line.text);
    if (!row) continue;
    const range = rangeOf(part(line, ...row.indices![2]!));
    const zone = row[3] === "<none>" ? undefined : row[3];
    found.add({ expr: row[2]!, range, quoting: "none", dialect: "kubernetes", name: row[1], zone });
  }
}
