// A paste may be a message or a terminal session, with several files and commands in it.

import type { Findings, Section } from "./find.ts";
import { linesOf, part, rangeOf } from "./lines.ts";
import type { PasteKind } from "./paste.ts";
import { readSection } from "./read-section.ts";

const FENCE = /^\s*(?:`{3,}|~{3,})[^`]{0,60}$/;
const PROMPT =
  /^(?:(?:\([\w.-]{1,40}\) )?(?:\[?[\w.-]{1,40}@[\w.-]{1,80}[: ][^$#%]{0,120}|[~/][\w/.~-]{0,80} |(?:ba|z)?sh-[\d.]+)[$#%]|[$%❯➜]|PS [^>]{1,120}>)(?: +|$)/;
const COMMAND = /^(?:\(?[a-z.][\w./-]*(?:[ ;]|$)(?![=:{])|$)/;

/** Fences and prompts become blanks, and each command and each block is a section of its own. */
function split(text: string): Section[] {
  const cuts = [0];
  const pieces: string[] = [];
  let [copied, isContinued] = [0, false];
  for (const line of linesOf({ text, from: 0 })) {
    const { from, to } = rangeOf(line);
    const isFence = FENCE.test(line.text);
    const noise = isFence ? line.text : (PROMPT.exec(line.text)?.[0] ?? "");
    if (noise) {
      pieces.push(text.slice(copied, from), "\n".repeat(noise.length));
      copied = from + noise.length;
    }
    const isCommand = noise !== "" && COMMAND.test(line.text.slice(noise.length));
    if (isCommand) cuts.push(from);
    if (!isCommand && !isContinued) continue;
    isContinued = line.text.endsWith("\\");
    if (!isContinued) cuts.push(to);
  }
  const whole = { text: pieces.join("") + text.slice(copied), from: 0 };
  return cuts.map((from, index) => part(whole, from, cuts[index + 1]));
}

/** Gives the kind of the section with the most schedules. */
export function readSections(text: string, found: Findings): PasteKind {
  let best: { kind: PasteKind; count: number } = { kind: "text", count: -1 };
  for (const section of split(text)) {
    if (section.text.trim() === "") continue;
    const before = found.finds.length;
    const kind = readSection(section, found);
    const count = found.finds.length - before;
    if (count > best.count) best = { kind, count };
  }
  return best.kind;
}
