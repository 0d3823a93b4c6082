import { readFileSync } from "node:fs";

/** One answer of a real scheduler. docs/schedulers.md defines the keys. */
export interface Recording {
  kind: "syntax" | "calendar" | "dst";
  expr: string;
  rejected?: boolean;
  zone: string;
  from: string;
  fires: string[];
  direction?: "backward";
  until?: string;
  ends?: boolean;
  options?: Record<string, unknown>;
  quirk?: "lenient" | "erratic";
  bug?: string;
}

export function loadRecordings(id: string): Recording[] {
  const lines = readFileSync(new URL(`fixtures/recordings/${id}.jsonl`, import.meta.url), "utf8");
  return lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
