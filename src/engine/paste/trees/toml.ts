import { type AST, parseTOML } from "toml-eslint-parser";
import type { Section } from "../find.ts";
import { part } from "../lines.ts";
import { TreeNode, scalarOf } from "./tree.ts";

function namesOf({ keys }: AST.TOMLKey): string[] {
  return keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));
}

function descend(from: TreeNode, keys: readonly string[]): TreeNode {
  return keys.reduce((node, key) => node.get(key) ?? node.add(key), from);
}

export function tomlTree(section: Section): TreeNode | undefined {
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(section.text);
  } catch {
    return undefined;
  }
  const addPair = (table: TreeNode, { key, value }: AST.TOMLKeyValue): void =>
    fill(descend(table, namesOf(key)), value);
  const fill = (node: TreeNode, content: AST.TOMLContentNode): void => {
    if (content.type === "TOMLArray") for (const item of content.elements) fill(node.add(), item);
    else if (content.type === "TOMLInlineTable")
      for (const pair of content.body) addPair(node, pair);
    else if (content.kind === "string")
      node.scalar = scalarOf(content.value, part(section, ...content.range), "string");
  };
  const root = new TreeNode();
  for (const entry of program.body[0].body) {
    if (entry.type === "TOMLKeyValue") {
      addPair(root, entry);
      continue;
    }
    const named = descend(root, namesOf(entry.key));
    const table = entry.kind === "array" ? named.add() : named;
    for (const pair of entry.body) addPair(table, pair);
  }
  return root;
}
