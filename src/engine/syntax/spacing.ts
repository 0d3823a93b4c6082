import type { Diagnostic } from "../diagnostic.ts";

interface Slip {
  readonly pattern: RegExp;
  readonly repair: (match: string) => string;
  readonly message: string;
  readonly label: string;
}

const SLIPS: readonly Slip[] = [
  {
    pattern: /\\\*/g,
    repair: () => "*",
    message: "The backslash before * is left over from Markdown.",
    label: "Remove the backslashes",
  },
  {
    pattern: /[\d*]\*+/g,
    repair: (match) => [...match].join(" "),
    message: "Fields have run together here. Each needs a space after it.",
    label: "Add the missing spaces",
  },
  {
    pattern: /\b +[,-] +(?=\w)|[,/-] +(?=\w)|\b +,(?=\w)/g,
    repair: (match) => match.trim(),
    message: "A space ends the field, so a list, range or step cannot have one inside.",
    label: "Remove the space",
  },
];

/** Slips before `end` that shift every later field, so that the fields' own errors would mislead. */
export function spacingSlips(text: string, end: number): Diagnostic[] {
  const head = text.slice(0, end);
  return SLIPS.flatMap(({ pattern, repair, message, label }) => {
    const [first] = head.matchAll(pattern);
    if (!first) return [];
    const fixes = [{ label, text: head.replace(pattern, repair) + text.slice(end) }];
    const range = { from: first.index, to: first.index + first[0].length };
    return [{ code: "spacing", severity: "error" as const, message, ...range, fixes }];
  });
}
