import { MAX_LISTED_RUNS } from "../limits.ts";
import { runs } from "../runs/queries.ts";
import { type Job, unknownTimes } from "./job.ts";
import { type Layout, RUN_FORMATS, type RunFormatName } from "./run-formats.ts";

/** The runs after `from`: so many, or those up to and including `until`. */
export type Extent = { readonly from: number } & (
  { readonly count: number } | { readonly until: number }
);

export type Outcome =
  { readonly count: number } | { readonly count: null; readonly reason: string };

/** Few, since runs that lie years apart each need a look-up of the zone. */
const RUNS_PER_SEARCH = 50;
const PIECE_LENGTH = 100_000;
/** A long command is repeated for each run, and a browser must hold the whole file. */
const MAX_FILE_LENGTH = 500_000_000;
const TOO_MANY = "An export holds at most 1,000,000 runs. Ask for fewer, or for a shorter period.";

function refusal(reason: string): Outcome {
  return { count: null, reason };
}

/**
 * Yields a file of runs in pieces, each a few milliseconds of work, so that the caller can pause or
 * stop between them. Pieces are empty while the runs are being found, and any refusal comes then.
 */
export function* writeRunFile(
  job: Job,
  format: RunFormatName,
  extent: Extent,
): Generator<string, Outcome> {
  const { schedule } = job;
  const unknown = unknownTimes(schedule);
  if (unknown) return refusal(unknown);
  const count = "count" in extent ? extent.count : Infinity;
  const until = "until" in extent ? extent.until : Infinity;
  if ("count" in extent && count > MAX_LISTED_RUNS) return refusal(TOO_MANY);

  const zone = schedule.zone ?? job.zone;
  const found: number[] = [];
  try {
    for (const at of runs(schedule, { from: extent.from, zone })) {
      if (at > until || found.length >= count) break;
      if (found.length === MAX_LISTED_RUNS) return refusal(TOO_MANY);
      if (found.push(at) % RUNS_PER_SEARCH === 0) yield "";
    }
  } catch (error) {
    // A combined schedule can be too dense to follow.
    if (error instanceof RangeError) return refusal(error.message);
    throw error;
  }
  if (found.length === 0)
    return refusal(
      until < Infinity
        ? "There are no runs in that period."
        : "There are no runs to come at a set time.",
    );

  const layout = (): Layout => RUN_FORMATS[format].layout({ ...job, zone }, extent.from);
  if (layout().row(found[0]!, 0).length * found.length > MAX_FILE_LENGTH)
    return refusal("The file would pass 500 MB. Ask for fewer runs, or shorten the command.");

  const { head, row, tail } = layout();
  let piece = head;
  for (const [index, at] of found.entries()) {
    piece += row(at, index);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece + tail;
  return { count: found.length };
}
