import { isAlias, isMap, isScalar, isSeq, parseAllDocuments } from "yaml";
import type { Section } from "../find.ts";
import { part, trimmed } from "../lines.ts";
import { type Scalar, TreeNode, scalarOf } from "./tree.ts";

export function yamlTrees(section: Section): TreeNode[] | undefined {
  if (/(?<!\$)\{\{|\{%/.test(section.text)) return undefined;
  const documents = parseAllDocuments(section.text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
  });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  const anchored = new Map<string, Scalar>();
  const fill = (node: TreeNode, content: unknown): TreeNode => {
    if (isMap(content))
      for (const { key, value } of content.items)
        fill(node.add(isScalar(key) ? String(key.value) : ""), value);
    else if (isSeq(content)) for (const item of content.items) fill(node.add(), item);
    else if (isAlias(content) && anchored.has(content.source)) {
      // Only scalars are copied. An edit replaces the alias, and leaves its other users alone.
      const source = part(section, content.range![0], content.range![1]);
      node.scalar = { value: anchored.get(content.source)!.value, source, quoting: "yaml" };
    } else if (isScalar(content) && content.range) {
      const value = String(content.value ?? "");
      const written = part(section, content.range[0], content.range[1]);
      node.scalar = content.type?.startsWith("BLOCK")
        ? { value, source: trimmed(part(written, written.text.indexOf("\n"))), quoting: "lines" }
        : scalarOf(value, written, "yaml");
      if (content.anchor) anchored.set(content.anchor, node.scalar);
    }
    return node;
  };
  return documents.map(({ contents }) => fill(new TreeNode(), contents));
}
