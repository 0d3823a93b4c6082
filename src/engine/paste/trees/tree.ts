// YAML, JSON, TOML and XML are all read into this one shape.

import type { Section } from "../find.ts";
import { checkDepth } from "../limits.ts";
import type { Quoting } from "../paste.ts";

export interface Scalar {
  readonly value: string;
  /** As it is written, without its quotes. */
  readonly source: Section;
  readonly quoting: Quoting;
}

export class TreeNode {
  /** An item of a list has the list's key. */
  readonly key: string;
  readonly isItem: boolean;
  readonly parent: TreeNode | undefined;
  readonly children: TreeNode[] = [];
  scalar: Scalar | undefined;
  private readonly depth: number;
  private byKey: Map<string, TreeNode> | undefined;

  constructor(parent?: TreeNode, key?: string) {
    this.parent = parent;
    this.key = key ?? parent?.key ?? "";
    this.isItem = parent !== undefined && key === undefined;
    this.depth = parent ? parent.depth + 1 : 0;
    // The values inside the innermost level are not a level of their own.
    checkDepth(this.depth - 1);
  }

  /** Without a key, adds an item. */
  add(key?: string): TreeNode {
    const child = new TreeNode(this, key?.slice(0, 200));
    this.children.push(child);
    if (key !== undefined) (this.byKey ??= new Map()).set(plainKey(child.key), child);
    return child;
  }

  /** Keys match whatever their case and punctuation: `timezone` finds `time-zone`. */
  get(key: string): TreeNode | undefined {
    return this.byKey?.get(plainKey(key));
  }

  /** The first of these keys that has a value. */
  value(...keys: string[]): string | undefined {
    return keys.map((key) => this.get(key)?.scalar?.value).find(Boolean);
  }

  /** This node, then its parent and so on. */
  lineage(): TreeNode[] {
    const nodes: TreeNode[] = [this];
    while (nodes.at(-1)!.parent) nodes.push(nodes.at(-1)!.parent!);
    return nodes;
  }
}

function plainKey(key: string): string {
  return key.toLowerCase().replace(/[-_ ]/g, "");
}

/** The scalar whose source, quotes and all, is `written`. */
export function scalarOf(value: string, written: Section, bare: Quoting): Scalar {
  const quote = /^(?:"""|'''|["'])/.exec(written.text)?.[0].length ?? 0;
  const text = written.text.slice(quote, written.text.length - quote);
  const quoting = quote === 0 ? bare : quote === 3 ? "lines" : "string";
  return { value, source: { text, from: written.from + quote }, quoting };
}
