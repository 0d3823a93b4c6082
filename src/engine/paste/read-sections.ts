import type { Findings } from "./find.ts";
import type { PasteKind } from "./paste.ts";
import { readCrontab } from "./sources/crontab.ts";

export function readSections(text: string, found: Findings): PasteKind {
  readCrontab({ text, from: 0 }, found, () => false);
  return "crontab";
}
