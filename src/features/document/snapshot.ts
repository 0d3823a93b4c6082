import { DIALECTS, configured } from "../../engine/dialects/index.ts";
import { readLine } from "../../engine/read.ts";
import type { Schedule } from "../../engine/schedule.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { type CronDocument, applyChange } from "./document.ts";
import { writeLink } from "./link.ts";
import { isPhrase } from "./phrase.ts";
import { sharedDocument, sharedPhrase } from "./shared-document.ts";

const MINUTE_MS = 60_000;

/** A document with what its one parse gave. */
export interface Snapshot {
  readonly document: CronDocument;
  readonly reading: Reading;
  /** The text is English. Its reading as an expression is then blank. */
  readonly isPhrase: boolean;
  /** The link to it. */
  readonly hash: string;
}

export interface Result {
  readonly schedule: Schedule;
  /** The zone that it really runs in, which the text or the scheduler may have fixed. */
  readonly zone: string;
  /** The zone that the user chose, whether or not the scheduler heeds it. */
  readonly chosenZone: string;
  /** The text without its command. */
  readonly expression: string;
}

export function takeSnapshot(document: CronDocument, now: number): Snapshot {
  const reading = readLine(document.text, { ...document.options, dialect: document.dialect });
  if (isPhrase(document, reading)) {
    const dialect = document.dialect ? reading.dialect : configured(DIALECTS[0]!, document.options);
    const blank = { schedule: null, errors: [], notes: [], fields: [], command: undefined };
    return phraseSnapshot(document, { ...blank, dialect });
  }
  if (reading.schedule?.timing.kind === "period" && document.options.start === undefined) {
    // Without a start, each panel and each viewer of the link would count from another instant.
    const start = now - (now % MINUTE_MS);
    return takeSnapshot(applyChange(document, { options: { start } }), now);
  }
  return { document, reading, isPhrase: false, hash: writeLink(sharedDocument(document, reading)) };
}

export function phraseSnapshot(document: CronDocument, reading: Reading): Snapshot {
  return { document, reading, isPhrase: true, hash: writeLink(sharedPhrase(document, reading)) };
}

export function resultOf({ document, reading }: Snapshot): Result | undefined {
  const { schedule } = reading;
  if (!schedule) return undefined;
  const expression = sharedDocument(document, reading).text;
  return { schedule, zone: schedule.zone ?? document.zone, chosenZone: document.zone, expression };
}
