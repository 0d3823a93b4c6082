import type { ParseResult } from "../read.ts";
import { readEnglish } from "./read-english.ts";

/**
 * Reads a phrase such as "every weekday at 9:30am". Bad text gives errors; it never throws.
 * It has no clock, so words such as "tomorrow" give the error `needs-clock`.
 */
export function fromEnglish(text: string): ParseResult {
  const { schedule, errors } = readEnglish(text);
  return { schedule, errors };
}
