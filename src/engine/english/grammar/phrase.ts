// Reads a whole phrase: words about the job, then clauses, with nothing left over.

import type { Range } from "../../diagnostic.ts";
import { Refusal, refuse } from "../refusal.ts";
import { type Token, tokenize } from "../tokens.ts";
import { beginsKnownWord, correctionOf, isMisspeltScheduleWord } from "../typos.ts";
import { JOB_NOUNS, JOB_WORDS, LINK_WORDS, MOVABLE_WORDS, SCHEDULE_WORDS } from "../vocabulary.ts";
import { clause } from "./clauses.ts";
import { Cursor } from "./cursor.ts";
import type { Link, Linked } from "./rules.ts";
import { scheduler } from "./scheduler.ts";
import { type Sequence, sequenceOf } from "./stages.ts";

const EXAMPLE = "as in “every weekday at 9:30am”";
const MOST_UNKNOWN_WORDS = 12;
const NOUNS = [...JOB_NOUNS].join("|");
const JOBS = [...JOB_WORDS].join("|");

/** Schedule words in another sense. */
const NOT_ABOUT_TIME = [
  "may i|we|be|run|have|need",
  "i am",
  `my|our|a first|second ${NOUNS}`,
  "older than <number> hour|day|week|month|year",
];

export interface Phrase {
  readonly skipped: Range[];
  /** Words that could not be placed. With any, the request is not to be trusted. */
  readonly strays: Refusal[];
  /** The ids of the schedulers that it names. */
  readonly named: string[];
}

function isKnown({ kind, word }: Token): boolean {
  return kind !== "word" || SCHEDULE_WORDS.has(word) || LINK_WORDS.has(word) || JOB_WORDS.has(word);
}

/** Whether skipping the token could change when the job runs. */
function bearsOnWhen(cursor: Cursor): boolean {
  const token = cursor.peek()!;
  const after = cursor.peek(1);
  if (token.kind === "number" && after && !cursor.follows("at|on|the|in")) {
    return isKnown(after) ? !JOB_WORDS.has(after.word) : correctionOf(after.word) !== undefined;
  }
  if (token.kind !== "word" || SCHEDULE_WORDS.has(token.word) || MOVABLE_WORDS.has(token.word))
    return true;
  if (cursor.sees("black|good|cyber <weekday>", "*|/ *|/|<number>", "start|end of", "once at|on"))
    return true;
  if (cursor.sees("no|but|save|bar on|in|at? <weekday>|<month>|weekday|weekend")) return true;
  if (isKnown(token)) return false;
  // "At teatime on Fridays" is not about the job.
  if (cursor.follows("at") && !cursor.sees("work|home|least|most")) return true;
  const isListed =
    cursor.sees(`and|or|to|through|-|,|/ <weekday>|<month>`) &&
    correctionOf(token.word) !== undefined;
  return isListed || isMisspeltScheduleWord(token.word);
}

function stray(cursor: Cursor): Refusal {
  const token = cursor.peek()!;
  const said = cursor.text.slice(token.from, token.to);
  if (MOVABLE_WORDS.has(token.word)) {
    return new Refusal(
      "unsupported",
      token,
      `Cron knows only the clock and the calendar, so it cannot follow “${said}”. Name the dates and times.`,
    );
  }
  if (isKnown(token))
    return new Refusal("unexpected-word", token, `“${said}” does not fit here. Say it ${EXAMPLE}.`);
  if (token.to === cursor.text.length && beginsKnownWord(token.word)) {
    return new Refusal("unfinished", token, `“${said}” is not finished.`);
  }
  const insert = correctionOf(token.word);
  const hint = insert ? ` Did you mean “${insert}”?` : "";
  return new Refusal(
    "unknown-word",
    token,
    `“${said}” is not a word that schedules use.${hint}`,
    insert ? [{ insert, label: `Write “${insert}”` }] : [],
  );
}

function link(cursor: Cursor): Link | null {
  if (cursor.take("in every case")) return "each";
  if (cursor.take("including on? weekend")) return "none";
  if (cursor.take(";|,? and? then again?", "after that", "followed by")) return "then";
  if (cursor.take("; and|or? also?")) return "stop";
  // "10 minutes and 22 seconds past" is one time.
  const isOneTime = cursor.follows("minute") && cursor.sees("and <number> second past");
  if (isOneTime && cursor.take("and")) return "none";
  if (
    cursor.take(
      "and|but? only",
      "but if",
      "all day long?",
      "around the clock",
      "24 / 7",
      "24 hour a day",
      "local|server time",
      "all year round|long?",
      "year round",
      "on the dot",
    )
  )
    return "none";
  if (cursor.take("or also? again?")) return "or";
  if (cursor.take("and also? again?", "also again?", "as well as")) return "and";
  return cursor.take(",|-") ? "comma" : null;
}

function skip(cursor: Cursor, skipped: Range[], start: number): void {
  const range = cursor.since(start);
  const last = skipped.at(-1);
  if (last && !/[\p{L}\d]/u.test(cursor.text.slice(last.to, range.from))) {
    skipped[skipped.length - 1] = { from: last.from, to: range.to };
  } else skipped.push(range);
}

const STRENGTH: readonly Link[] = ["none", "comma", "and", "or", "stop", "then", "each"];

/** Fills `phrase` as it goes, so that what was skipped is known even if a clause is refused. */
export function readPhrase(text: string, phrase: Phrase): Sequence | null {
  const cursor = new Cursor(text, tokenize(text));
  const clauses: Linked[] = [];
  const { skipped, strays, named } = phrase;
  let pending: Link = "none";
  let strayFrom: number | undefined;
  while (cursor.peek() && strays.length < MOST_UNKNOWN_WORDS) {
    const start = cursor.position;
    const hasBegun = clauses.length > 0 || strays.length > 0;
    const id = scheduler(cursor);
    if (id) named.push(id);
    if (id || (!hasBegun && cursor.take(...NOT_ABOUT_TIME))) {
      skip(cursor, skipped, start);
      continue;
    }
    const isName = cursor.follows("the|my|our|a") && cursor.sees(`<weekday>|<month> ${NOUNS}`);
    const isLink = cursor.sees("in every case", "24 / 7", "24 hour a day");
    const found = isName || isLink || cursor.sees(`the <weekday> ${NOUNS}`) ? null : clause(cursor);
    if (found) {
      clauses.push({ link: pending, clause: found });
      pending = "none";
      strayFrom = undefined;
      continue;
    }
    const joint = hasBegun ? link(cursor) : null;
    if (joint) {
      if (STRENGTH.indexOf(joint) > STRENGTH.indexOf(pending)) pending = joint;
      continue;
    }

    if (
      cursor.take(`to|in|with|for|on? a|the? ${JOBS} it?`) ||
      (!hasBegun && !bearsOnWhen(cursor) && ++cursor.position)
    ) {
      skip(cursor, skipped, start);
    } else if (!(hasBegun && cursor.sees("once at|on|every") && cursor.take("once"))) {
      strayFrom ??= strays.length;
      strays.push(stray(cursor));
      cursor.position++;
    }
  }
  // Known words that trail off are a phrase still being typed.
  const tail = strays.slice(strayFrom ?? strays.length);
  if (
    tail.length > 0 &&
    tail.every(({ code }) => code === "unexpected-word" || code === "unfinished")
  ) {
    const range = { from: tail[0]!.range.from, to: tail.at(-1)!.range.to };
    strays.splice(
      strayFrom!,
      tail.length,
      new Refusal(
        "unfinished",
        range,
        `“${text.slice(range.from, range.to)}” is not finished. Go on, ${EXAMPLE}.`,
      ),
    );
  }
  if (strays.length > 0) return null;
  if (clauses.length === 0)
    refuse("unfinished", { from: 0, to: text.length }, `Say when it runs, ${EXAMPLE}.`);
  if (pending === "and" || pending === "or" || pending === "then")
    refuse("unfinished", cursor.peek(-1)!, "Say what else, or end the phrase before this word.");
  return sequenceOf(clauses);
}
