// Tells English from an expression by shape alone, so that the grammar loads only when it is needed.
import { understands } from "../../engine/detect.ts";
import { MAX_EXPRESSION_LENGTH } from "../../engine/limits.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import type { CronDocument } from "./document.ts";

const EXPRESSION_SIGN = /[*\n]|\w\.\.\w|^\w+\s*=|^H(?![a-zA-Z])|^(?:cron|rate|at)\s*\(/;
/** No cron line has a word in its first two fields: "7pm", "25 December", "1, 8 and 15". */
const EARLY_WORD = /^["“']?(?:[a-z]|\d\S*?(?:, \d+)*\s*(?!h\b)[a-z])/i;
const ROW_OF_FIELDS = /^\d.*(?: [\d,/-]*[\d?]){3}(?: |$)/;
/** Weekdays, a date or time, and perhaps a zone: "Mon 25:00", "09:00 Europe/Stokholm". */
const CALENDAR_EVENT =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z,-]* +)?\d[\d,/]*[:-][\d:,./~ -]*( utc| \w+\/\S*)?$/i;

export function isPhrase({ text, dialect }: CronDocument, reading: Reading): boolean {
  if (text.length > MAX_EXPRESSION_LENGTH || understands(reading)) return false;
  const line = text.trim();
  if (EXPRESSION_SIGN.test(line) || ROW_OF_FIELDS.test(line)) return false;
  const event = CALENDAR_EVENT.exec(line);
  const mayBeEvent = dialect === undefined || reading.dialect.grammar.notation !== "cron";
  return event && (mayBeEvent || event[1]) ? false : EARLY_WORD.test(line);
}
