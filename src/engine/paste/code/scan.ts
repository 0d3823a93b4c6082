// Comments, strings and brackets, as most programming languages write them.

import type { Section } from "../find.ts";
import { checkDepth } from "../limits.ts";
import { countUpTo, part } from "../lines.ts";

export interface Literal extends Section {
  readonly quote: string;
  readonly quoting: "string" | "lines";
}

/** Indexes into the scanned text. */
interface Bracket {
  readonly sign: string;
  readonly from: number;
  to: number;
  readonly outer: Bracket | undefined;
}

export interface Scanned {
  /** The text with its comments blanked. */
  readonly code: string;
  readonly literals: readonly Literal[];
  readonly bracketAt: (at: number) => Bracket | undefined;
}

const TOKEN =
  /\\.|"""|'''|["`]|(?<![\p{L}\d])[rbuf]?'|<!--|(?<!\S)(?:\/\*(?![/.])|#(?![[{]))|^[ \t]{0,40}--(?= )|(?<![:\w/*])\/\/|^[ \t]{0,40}! |^;|[()[\]{}]/gmu;
const CLOSERS: Readonly<Record<string, string>> = { "/*": "*/", "<!--": "-->" };

/** Where a string ends, or -1. Only backticks and triple quotes span lines. */
function closingQuote(text: string, from: number, quote: string): number {
  const isOneLine = quote === '"' || quote === "'";
  for (let at = from; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "\n" && isOneLine) return -1;
    else if (text[at] === quote[0] && text.startsWith(quote, at)) return at;
  }
  return -1;
}

export function scan(section: Section): Scanned {
  const { text } = section;
  const literals: Literal[] = [];
  const pieces: string[] = [];
  const marks: number[] = [];
  const inside: (Bracket | undefined)[] = [undefined];
  const unclosed = new Set<string>();
  let [copied, depth] = [0, 0];
  const pattern = new RegExp(TOKEN);
  for (let match; (match = pattern.exec(text));) {
    const token = match[0].replace(/^[rbuf]/, "");
    const [at, after] = [match.index, pattern.lastIndex];
    const current = inside.at(-1);
    if (token[0] === "\\" || unclosed.has(token)) continue;
    if ("([{".includes(token)) {
      checkDepth(++depth);
      marks.push(at);
      inside.push({ sign: token, from: at, to: text.length, outer: current });
    } else if (")]}".includes(token)) {
      if (!current) continue;
      depth--;
      current.to = after;
      marks.push(at);
      inside.push(current.outer);
    } else if (/^["'`]/.test(token)) {
      const end = closingQuote(text, after, token);
      if (end < 0) continue;
      const quoting = token === '"' || token === "'" ? "string" : "lines";
      literals.push({ ...part(section, after, end), quote: token, quoting });
      pattern.lastIndex = end + token.length;
    } else {
      const closer = CLOSERS[token] ?? "\n";
      const end = text.indexOf(closer, after);
      if (end < 0 && closer !== "\n") unclosed.add(token);
      if (unclosed.has(token)) continue;
      pattern.lastIndex = end < 0 ? text.length : end + closer.trim().length;
      pieces.push(text.slice(copied, at), " ".repeat(pattern.lastIndex - at));
      copied = pattern.lastIndex;
    }
  }
  const code = pieces.join("") + text.slice(copied);
  return { code, literals, bracketAt: (at) => inside[countUpTo(marks, at)] };
}
