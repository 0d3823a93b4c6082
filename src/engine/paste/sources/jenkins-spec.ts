// The content of Jenkins's "Build periodically" box, whose lines are one schedule.

import type { Findings, Section } from "../find.ts";
import { rangeOf, trimmed } from "../lines.ts";
import { wordsOf, isField } from "../shape.ts";
import { MAX_EXPRESSION_LENGTH } from "../../limits.ts";

/** Says whether the section is one. */
export function readJenkinsSpec(section: Section, found: Findings): boolean {
  const spec = trimmed(section);
  if (spec.text.length > MAX_EXPRESSION_LENGTH || !/^\s*H[\s(/]/m.test(spec.text)) return false;
  const rows = spec.text
    .split("\n")
    .filter((line) => !/^\s*(?:#|TZ=|$)/.test(line))
    .map(wordsOf);
  if (!rows.every((words) => words.length === 5 && words.every(isField))) return false;
  found.add({ expr: spec.text, range: rangeOf(spec), quoting: "lines", dialect: "jenkins" });
  return true;
}
