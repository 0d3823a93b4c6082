// Tells which kind of file a text is, and hands it to that kind's reader.

import { scan } from "./code/scan.ts";
import type { Findings, Section } from "./find.ts";
import { MAX_JOBS, refuseJobs } from "./limits.ts";
import { linesOf, rangeOf, trimmed } from "./lines.ts";
import type { PasteKind } from "./paste.ts";
import { platformOfFile } from "./platforms.ts";
import { readCode } from "./sources/code.ts";
import { crontabRole } from "./sources/crontab-line.ts";
import { readCrontab } from "./sources/crontab.ts";
import { readJenkinsSpec } from "./sources/jenkins-spec.ts";
import { readSettings } from "./sources/settings.ts";
import { TIMER_LINE, readSystemd } from "./sources/systemd.ts";
import { TABLE_HEADING, readTable } from "./sources/table.ts";
import { jsonTree } from "./trees/json.ts";
import { outlineTrees } from "./trees/outline.ts";
import { tomlTree } from "./trees/toml.ts";
import type { TreeNode } from "./trees/tree.ts";
import { xmlTree } from "./trees/xml.ts";
import { yamlTrees } from "./trees/yaml.ts";

const YAML_LINE = /^(?:- +){0,200}["']?[\w<][\w ./<-]{0,60}["']?:(?:\s|$)|^-(?: |--|$)|^\{\{/;
const CALENDAR_EVENT =
  /^(?:[A-Z][a-z]{2}[\w.,]* )?(?:[\d*][\d*.,/~-]*-\S+ )?[\d*][\d*.,/]*:[\d*][\d*.,/:]*(?: \S+)?$/;
/** Past this many characters, the YAML and TOML parsers would keep the page waiting. */
const MAX_PARSED = 100_000;
/** A manifest that holds a script that echoes a crontab line is as deep as real files go. */
const MAX_INNER_FILES = 3;

function survey(
  section: Section,
): Record<"job" | "attempt" | "variable" | "other" | "yaml" | "flush", number> {
  const counts = { job: 0, attempt: 0, variable: 0, other: 0, yaml: 0, flush: 0 };
  for (const whole of linesOf(section)) {
    const line = trimmed(whole);
    if (line.text === "" || line.text.startsWith("#")) continue;
    const role = crontabRole(line);
    if (YAML_LINE.test(line.text) && role === "other") counts.yaml++;
    else if (role === "job" && line.from === whole.from) counts.flush++;
    if (++counts[role] > MAX_JOBS && role === "job") refuseJobs();
  }
  return counts;
}

function parseTree(section: Section): [PasteKind, TreeNode | undefined] {
  const { text } = section;
  const start = /^[ \t]*(?!\/\/)(\S{1,2})/m.exec(text)?.[1] ?? "";
  if (/^<[\w?!]/.test(start)) return ["xml", xmlTree(section)];
  const mayBeJson = /^[[{]/.test(start);
  const mayBeToml = text.length < MAX_PARSED && /^[ \t]*\[\[?[\w."-]+\]\]?[ \t]*$/m.test(text);
  // These parsers recurse; a scan refuses what is nested too deeply first.
  if (mayBeJson || mayBeToml) scan(section);
  const json = mayBeJson ? jsonTree(section) : undefined;
  return json ? ["json", json] : ["toml", mayBeToml ? tomlTree(section) : undefined];
}

export function readSection(section: Section, found: Findings, depth = 0): PasteKind {
  if (depth > MAX_INNER_FILES) return "text";
  const { text } = section;
  const readInner = (inner: Section): void => void readSection(inner, found, depth + 1);
  const readTrees = (kind: PasteKind, trees: readonly TreeNode[]): PasteKind => {
    const file = platformOfFile(text);
    for (const tree of trees) readSettings(tree, file, found, readInner);
    return kind;
  };
  const [kind, tree] = parseTree(section);
  if (tree) return readTrees(kind, [tree]);
  if (TIMER_LINE.test(text)) {
    readSystemd(section, found);
    return "systemd";
  }
  if (TABLE_HEADING.test(text)) {
    readTable(section, found);
    return "table";
  }
  if (readJenkinsSpec(section, found)) return "text";
  const { job, attempt, variable, other, yaml, flush } = survey(section);
  const isBlockOfYaml = /: {1,40}[|>][-+]?[ \t]*$/m.test(text);
  const endsLikeCode = /^[^#\n]*(?:[;(]|=>? [{[]|\) \{)[ \t]*$/m.test(text);
  if (
    yaml > 0 &&
    (isBlockOfYaml || (flush === 0 && yaml > other * 0.6 && !endsLikeCode && yaml > job))
  ) {
    const outline = outlineTrees(section);
    scan(section);
    return readTrees("yaml", (text.length < MAX_PARSED && yamlTrees(section)) || outline);
  }
  const isInString = /'''|"""/.test(text);
  if ((job > 0 && !isInString) || (attempt > 0 && other === 0)) {
    const isAllCrontab = depth === 0 && other <= job + attempt + variable;
    readCrontab(section, found, isAllCrontab, (rest) => readCode(rest, found, readInner));
    return "crontab";
  }
  const line = trimmed(section);
  if (depth === 0 && text.length < 200 && CALENDAR_EVENT.test(line.text))
    found.add({
      expr: line.text,
      range: rangeOf(line),
      quoting: "none",
      dialect: "systemd",
      isGuess: true,
    });
  else readCode(section, found, readInner);
  return /[=({]/.test(text) ? "code" : "text";
}
