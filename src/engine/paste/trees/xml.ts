import { XmlElement, XmlText, parseXml } from "@rgrove/parse-xml";
import type { Section } from "../find.ts";
import { checkDepth } from "../limits.ts";
import { part, trimmed } from "../lines.ts";
import { TreeNode } from "./tree.ts";

const ATTRIBUTE = /\s+([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dy;
const WRAPPER = "<_>";

/** The parser recurses, so the depth is checked before it starts. */
function checkNesting(text: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(/<\/?[\w:]|\/>/g))
    checkDepth((depth += tag.includes("/") ? -1 : 1) - 1);
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function fill(parent: TreeNode, element: XmlElement, source: Section): void {
  const { attributes, children } = element;
  // Spring's <property name="cronExpression" value="…"/> is a setting called cronExpression.
  const setting = /^(?:property|prop|entry|add|param)$/.test(element.name)
    ? (attributes.name ?? attributes.key)
    : undefined;
  const node = parent.add(setting ?? localName(element.name));
  const pattern = new RegExp(ATTRIBUTE);
  pattern.lastIndex = element.start + 1 + element.name.length;
  for (let match; (match = pattern.exec(source.text));) {
    const name = match[1]!;
    const holder = setting && name === "value" ? node : node.add(localName(name));
    const written = part(source, ...(match.indices![2] ?? match.indices![3]!));
    holder.scalar = { value: attributes[name] ?? "", source: written, quoting: "xml" };
  }
  for (const child of children) {
    if (child instanceof XmlElement) fill(node, child, source);
    else if (child instanceof XmlText && child.text.trim()) {
      const written = trimmed(part(source, child.start, child.end));
      const inner = written.text.startsWith("<![CDATA[") ? part(written, 9, -3) : written;
      node.scalar = { value: child.text.trim(), source: inner, quoting: "xml" };
    }
  }
  if (setting) node.scalar ??= node.children.find(({ key }) => key === "value")?.scalar;
  if (setting) node.children.length = node.scalar ? 0 : node.children.length;
}

export function xmlTree(section: Section): TreeNode | undefined {
  checkNesting(section.text);
  // A wrapper lets a fragment have several roots.
  const blank = (prolog: string): string => " ".repeat(prolog.length);
  const body = section.text.replace(/<\?xml[^<>]*>|<!DOCTYPE[^<>]*>/g, blank);
  const source = { text: `${WRAPPER}${body}</_>`, from: section.from - WRAPPER.length };
  let top: XmlElement;
  try {
    const options = { includeOffsets: true, preserveCdata: true, ignoreUndefinedEntities: true };
    top = parseXml(source.text, options).root!;
  } catch {
    return undefined;
  }
  const root = new TreeNode();
  for (const child of top.children) if (child instanceof XmlElement) fill(root, child, source);
  return root;
}
