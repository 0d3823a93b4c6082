// Schedules among the settings of a YAML, JSON, TOML or XML file.

import type { Find, Findings, Platform, Section } from "../find.ts";
import { rangeOf } from "../lines.ts";
import { awsPlatform } from "../platforms.ts";
import { WRAPPED, isSchedule, isTemplate, resemblesSchedule } from "../shape.ts";
import type { TreeNode } from "../trees/tree.ts";
import { readAnsible } from "./ansible.ts";
import { addTemplate } from "./template.ts";

const SCHEDULE_KEY =
  /(?:cron(?:s|tab|spec|job)?|schedules?|oncalendar|^rate)(?:[-_. ]?(?:expr(?:ession)?|string|pattern|interval))?$/i;
const ZONE_KEYS = [
  "timezone",
  "tz",
  "scheduleExpressionTimezone",
  "cronTimezone",
  "timezoneId",
  "scheduleTimezone",
  "executionTimezone",
];
const NAME_KEYS = ["name", "displayName", "jobName", "id", "path", "method", "description"];
const GENERIC_KEY =
  /^(?:|spec|on|events?|properties|triggers?|bindings|config|rate|(?:cron)?jobs?|crons?|schedules?)$/i;
// kubectl keeps a copy of the whole manifest in an annotation.
const COPY_KEY = /last-applied-configuration$|^managedFields$/;

function platformOf(node: TreeNode, owner: TreeNode, file: Platform): Platform {
  const lineage = node.lineage();
  const path = lineage
    .slice(0, 4)
    .map(({ key, isItem }) => (isItem ? "[]" : key))
    .reverse()
    .join(".");
  if (WRAPPED.test(node.scalar!.value) || /^(?:cron|rate|at) ?\(/.test(node.scalar!.value))
    return awsPlatform(owner.parent?.value("type") ?? "");
  if (/oncalendar$/i.test(node.key)) return { dialect: "systemd" };
  if (/(?:^|^on|^\.)\.?schedule\.\[\]\.cron$/.test(path)) return { dialect: "github" };
  if (path.endsWith("[].schedule") && owner.value("path")?.startsWith("/"))
    return { dialect: "vercel" };
  if (/(?:^|triggers)\.crons\.\[\]$/.test(path)) return { dialect: "cloudflare" };
  const kind = lineage.map((each) => each.value("kind")).find(Boolean);
  if (kind === "CronJob" || owner.get("jobTemplate")) return { dialect: "kubernetes" };
  return kind && kind !== "pipeline" ? { likely: ["kubernetes"] } : file;
}

function nameOf(node: TreeNode, owner: TreeNode): string | undefined {
  const isOwnName = !owner.parent || !SCHEDULE_KEY.test(node.key);
  if (isOwnName && !GENERIC_KEY.test(node.key) && !/expr/i.test(node.key)) return node.key;
  for (const each of owner.lineage()) {
    const name = each.get("metadata")?.value("name") ?? each.value(...NAME_KEYS);
    if (name && !isTemplate(name)) return name;
    if (!each.isItem && !GENERIC_KEY.test(each.key)) return each.key;
  }
  return undefined;
}

function zoneOf(node: TreeNode, owner: TreeNode): string | undefined {
  const stem = node.key.replace(SCHEDULE_KEY, "");
  const short = owner.value("zone");
  return (
    owner.value(`${stem}timezone`, `${node.key}timezone`, ...ZONE_KEYS) ??
    (short && /^[A-Z]/.test(short) ? short : undefined)
  );
}

/** `readInner` gets the values that are files or commands in their own right. */
export function readSettings(
  node: TreeNode,
  file: Platform,
  found: Findings,
  readInner: (section: Section) => void,
): void {
  if (COPY_KEY.test(node.key) || readAnsible(node, found)) return;
  for (const child of node.children) readSettings(child, file, found, readInner);
  if (!node.scalar) return;
  const { source, quoting } = node.scalar;
  const value = node.scalar.value.trim();
  const isDeclared = SCHEDULE_KEY.test(node.key);
  if (!isDeclared && node.key !== "spec" && !/[*?@(]/.test(value)) return;
  const owner = node.lineage().find((each, at) => at > 0 && !each.children[0]?.isItem) ?? node;
  const describe = (): Partial<Find> => ({
    ...platformOf(node, owner, file),
    name: nameOf(node, owner),
    zone: zoneOf(node, owner),
  });
  if (isDeclared && isTemplate(value) && !value.includes("\n"))
    return addTemplate(source, describe(), found);
  const { dialect } = platformOf(node, owner, file);
  // Where the platform is known and this is its setting, whatever stands there is the schedule.
  const isSetting =
    dialect !== undefined &&
    value !== "" &&
    (node.key === "spec"
      ? owner.key.endsWith("Trigger")
      : /^(?:crons?|schedule|rate|on_?calendar|cron-?expression)$/i.test(node.key));
  const isOneLine = !value.includes("\n");
  if (
    isSetting ||
    (isOneLine &&
      (isSchedule(value) || (isDeclared && resemblesSchedule(value) && !/\s\/\w/.test(value))))
  )
    found.add({ ...describe(), expr: value, range: rangeOf(source), quoting });
  else if (!/^(?:if|description|help|summary|comment|title)$/i.test(node.key)) readInner(source);
}
