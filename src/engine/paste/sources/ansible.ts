import type { Findings } from "../find.ts";
import { rangeOf } from "../lines.ts";
import type { TreeNode } from "../trees/tree.ts";

const FIELDS = ["minute", "hour", "day", "month", "weekday"];

/** Ansible's cron module, which has a setting for each field. Says whether this node is one. */
export function readAnsible(node: TreeNode, found: Findings): boolean {
  if (!/^(?:ansible\.builtin\.)?cron$/.test(node.key)) return false;
  const job = node.get("job")?.scalar;
  if (!job) return false;
  if (
    node.value("state") === "absent" ||
    /^(?:true|yes)$/i.test(node.value("disabled", "env") ?? "")
  )
    return true;
  const special = node.value("special_time");
  const first = ["special_time", ...FIELDS].map((key) => node.get(key)?.scalar).find(Boolean);
  found.add({
    expr: special ? `@${special}` : FIELDS.map((key) => node.value(key) ?? "*").join(" "),
    range: rangeOf((first ?? job).source),
    quoting: "scattered",
    name: node.value("name"),
    user: node.value("user"),
    command: rangeOf(job.source),
  });
  return true;
}
