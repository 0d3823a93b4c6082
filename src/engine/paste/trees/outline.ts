// YAML by its indentation alone, for templates, fragments and output that no parser takes.

import { scan } from "../code/scan.ts";
import type { Section } from "../find.ts";
import { checkAliasCopies } from "../limits.ts";
import { linesOf, part, trimmed } from "../lines.ts";
import { TreeNode, scalarOf } from "./tree.ts";

const KEY = /^["']?([\w$<][\w ./$<-]{0,100}?)["']?:(?:\s+|$)/;

interface Level {
  readonly indent: number;
  readonly node: TreeNode;
  /** The size of the nearest anchor around it, counted in expanded aliases. */
  readonly anchor?: { size: number };
}

function setValue(node: TreeNode, written: Section): void {
  if (/^(?:\[|\{(?!\{))/.test(written.text)) {
    for (const { quoting, ...source } of scan(written).literals)
      node.add().scalar = { value: source.text, source, quoting };
    return;
  }
  const quote = /^["']/.exec(written.text)?.[0];
  const closing = quote && !written.text.includes("{{") ? written.text.indexOf(quote, 1) : -1;
  const comment = written.text.search(/\s#/);
  const end = closing > 0 ? closing + 1 : comment < 0 ? undefined : comment;
  const whole = trimmed(part(written, 0, end));
  const isUnclosed = quote && !whole.text.endsWith(quote);
  const scalar = scalarOf("", isUnclosed ? part(whole, 1) : whole, isUnclosed ? "none" : "yaml");
  node.scalar = { ...scalar, value: scalar.source.text };
}

/** It also enforces the limits on nesting and aliases, before a real parser sees the text. */
export function outlineTrees(section: Section): TreeNode[] {
  const roots = [new TreeNode()];
  let levels: Level[] = [{ indent: -1, node: roots[0]! }];
  const anchors = new Map<string, { size: number }>();
  let copies = 0;
  let block: { level: Level; from?: number } | undefined;
  const open = (indent: number, key?: string): void => {
    while (levels.at(-1)!.indent >= indent) levels.pop();
    const { node, anchor } = levels.at(-1)!;
    levels.push({ indent, node: node.add(key), anchor });
  };
  for (const line of linesOf(section)) {
    let rest = trimmed(line);
    if (rest.text === "") continue;
    // A tab stands for the usual two spaces.
    const tabs = line.text.slice(0, rest.from - line.from).split("\t").length - 1;
    const margin = line.from - tabs;
    if (block && rest.from - margin > block.level.indent) {
      block.from ??= rest.from - section.from;
      const source = part(section, block.from, rest.from + rest.text.length - section.from);
      block.level.node.scalar = { value: source.text, source, quoting: "lines" };
      continue;
    }
    block = undefined;
    if (line.text.startsWith("---")) {
      roots.push(new TreeNode());
      levels = [{ indent: -1, node: roots.at(-1)! }];
    }
    if (/^(?:#|\/\/|---|\{[{%])/.test(rest.text)) continue;
    const before = levels.at(-1);
    while (/^-(?:\s|$)/.test(rest.text)) {
      // A list may stand at the same indentation as its key.
      open(rest.from - margin + 0.5);
      rest = trimmed(part(rest, 1));
    }
    const key = KEY.exec(rest.text);
    if (key) open(rest.from - margin, key[1]);
    rest = part(rest, key?.[0].length ?? 0);
    for (const [, sign, name] of rest.text.matchAll(/(?<![^\s[{,])([&*])([\w-]+)/g)) {
      const level = levels.at(-1)!;
      if (sign === "&") {
        anchors.set(name!, { size: 1 });
        levels[levels.length - 1] = { ...level, anchor: anchors.get(name!) };
        continue;
      }
      const size = anchors.get(name!)?.size ?? 0;
      if (level.anchor) level.anchor.size += size;
      checkAliasCopies((copies += size));
    }
    rest = part(rest, /^(?:[&!]\S+\s*){0,2}/.exec(rest.text)![0].length);
    const level = levels.at(-1)!;
    if (/^[|>][-+\d]*(?:\s|$)/.test(rest.text)) block = { level };
    else if (rest.text === "" || rest.text.startsWith("#")) continue;
    else if (level !== before) setValue(level.node, rest);
    else setValue(level.node.scalar || !level.node.parent ? level.node.add("") : level.node, rest);
  }
  return roots;
}
