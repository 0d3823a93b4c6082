import type { Diagnostic } from "../../engine/diagnostic.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { useSettled } from "../../ui/use-settled.ts";
import type { DocumentState } from "../document/document-store.ts";

const TYPING_PAUSE_MS = 900;

const UNFINISHED: Diagnostic = {
  code: "unfinished",
  severity: "error",
  message: "Reading this as English…",
  from: 0,
  to: 0,
  fixes: [],
};

/** Half a phrase is rarely right, so its errors wait for a pause in the typing. */
export function usePatience({ document, reading, phrase }: DocumentState): Reading {
  const isResting = useSettled(phrase && document, TYPING_PAUSE_MS) === document;
  return phrase && !isResting && reading.errors.length > 0
    ? { ...reading, errors: [UNFINISHED] }
    : reading;
}
