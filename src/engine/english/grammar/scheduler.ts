import { SPOKEN_NAMES } from "../../dialects/spoken-names.ts";
import type { Cursor } from "./cursor.ts";

const LEAD = "on|in|for|with|using|via|under? a|the|my|our?";
const NAMES = Object.entries(SPOKEN_NAMES).map(
  ([id, names]) => [id, names.map((name) => `${LEAD} ${name}`)] as const,
);

/** Takes "on AWS" or "GitHub Actions", and gives that scheduler's id. */
export function scheduler(cursor: Cursor): string | undefined {
  return NAMES.find(([, patterns]) => cursor.take(...patterns))?.[0];
}
