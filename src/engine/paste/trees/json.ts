import { type Node, type ParseError, parseTree } from "jsonc-parser";
import type { Section } from "../find.ts";
import { part } from "../lines.ts";
import { TreeNode, scalarOf } from "./tree.ts";

/** Comments and trailing commas are allowed. */
export function jsonTree(section: Section): TreeNode | undefined {
  const errors: ParseError[] = [];
  const top = parseTree(section.text, errors, { allowTrailingComma: true });
  if (!top || errors.length > 0) return undefined;
  const fill = (node: TreeNode, { type, value, offset, length, children = [] }: Node): TreeNode => {
    if (type === "string")
      node.scalar = scalarOf(value, part(section, offset, offset + length), "string");
    for (const child of children) {
      if (type === "array") fill(node.add(), child);
      else fill(node.add(child.children![0]!.value), child.children![1]!);
    }
    return node;
  };
  return fill(new TreeNode(), top);
}
