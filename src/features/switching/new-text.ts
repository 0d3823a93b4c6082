import { readLine } from "../../engine/read.ts";
import type { Change } from "../document/document.ts";
import { type Source, move } from "./scheduler-change.ts";

/** Text for the present scheduler. "Auto" stays on unless it would take the text for another's. */
export function withText({ document, reading }: Source, text: string): Change {
  const { dialect, schedule } = readLine(text, { ...document.options, dialect: document.dialect });
  // A zone that only the old text named must not be lost with it.
  const named = schedule?.zone || reading.dialect.zone ? undefined : reading.schedule?.zone;
  const change = named ? { text, zone: named } : { text };
  return dialect.id === reading.dialect.id ? change : { ...change, dialect: reading.dialect.id };
}

/** A whole new expression for the present scheduler, in front of the same command. */
export function withExpression(source: Source, expression: string): Change {
  return withText(source, move(source, expression, source.reading.dialect).change.text!);
}
