import { MAX_EXPRESSION_LENGTH } from "../../engine/limits.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { type CronDocument, optionsInUse } from "./document.ts";

const COMMENT_OR_VARIABLE = /^\s*(?:#|\w+\s*=)/;
const SHELL_SIGN = /[=|$<>`]|\s--?[a-z]|:\/\/|\w[:@][a-z]/i;

/** What a link may hold: the scheduler pinned, only the options in use, and never the command. */
export function sharedDocument(document: CronDocument, reading: Reading): CronDocument {
  const { options, zone } = document;
  const inUse = optionsInUse(reading.dialect, options).map(({ name }) => [name, options[name]]);
  const start = reading.schedule?.timing.kind === "period" ? options.start : undefined;
  return {
    text: sharedText(document.text, reading),
    dialect: reading.dialect.id,
    zone,
    options: { ...Object.fromEntries(inUse), start },
  };
}

/** A phrase goes whole, unless it may be a command that was pasted. */
export function sharedPhrase(document: CronDocument, reading: Reading): CronDocument {
  const shared = sharedDocument(document, reading);
  return SHELL_SIGN.test(document.text) ? { ...shared, text: "" } : shared;
}

function sharedText(text: string, { command, schedule }: Reading): string {
  // Text past the limit is not read, so nothing says where its command starts.
  if (text.length > MAX_EXPRESSION_LENGTH && !command) return "";
  if (!command) return text;
  // A pasted crontab may open with a comment or a variable, which is as private as a command.
  if (!schedule && COMMENT_OR_VARIABLE.test(text)) return "";
  return text.slice(0, command.from).trimEnd();
}
