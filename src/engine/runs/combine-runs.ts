// Builds run sources out of others. None of them may list an instant twice.

import { MAX_LISTED_RUNS } from "../limits.ts";
import { countBelow } from "../values.ts";
import { EARLIEST, LATEST, type RunSource } from "./run-source.ts";

const BATCH = 4_096;
/** Asking about one instant costs about as much as listing this many runs. */
const LISTED_PER_PROBE = 16;

function overLimit(what: string): RangeError {
  return new RangeError(`${what} takes more than the limit of 1,000,000 runs to work out.`);
}

export function within(source: RunSource, start: number, end: number): RunSource {
  const clipped =
    <T>(ask: (from: number, until: number, limit: number) => T, none: () => T) =>
    (from: number, until: number, limit = 0): T => {
      const [low, high] = [Math.max(from, start), Math.min(until, end)];
      return low <= high ? ask(low, high, limit) : none();
    };
  return {
    first: clipped(
      (...bounds) => source.first(...bounds),
      () => [],
    ),
    last: clipped(
      (...bounds) => source.last(...bounds),
      () => [],
    ),
    count: clipped(
      (from, until) => source.count(from, until),
      () => 0,
    ),
  };
}

function merge(a: readonly number[], b: readonly number[], direction: 1 | -1): number[] {
  const merged: number[] = [];
  for (let inA = 0, inB = 0; inA < a.length || inB < b.length;) {
    const takesA = inB === b.length || (inA < a.length && (a[inA]! - b[inB]!) * direction <= 0);
    const run = takesA ? a[inA++]! : b[inB++]!;
    if (run !== merged.at(-1)) merged.push(run);
  }
  return merged;
}

/** How many of the sparser source's runs the denser one has too. */
function countShared(sparse: RunSource, dense: RunSource, from: number, until: number): number {
  let shared = 0;
  for (let cursor = from; cursor <= until;) {
    const batch = sparse.first(cursor, until, BATCH);
    if (batch.length === 0) break;
    const [low, high] = [batch[0]!, batch.at(-1)!];
    if (dense.count(low, high) > batch.length * LISTED_PER_PROBE) {
      shared += batch.filter((run) => dense.count(run, run) > 0).length;
    } else {
      const others = dense.first(low, high, Infinity);
      shared += batch.length + others.length - merge(batch, others, 1).length;
    }
    cursor = high + 1;
  }
  return shared;
}

/** An instant that both have is one run. */
export function either(a: RunSource, b: RunSource): RunSource {
  return {
    first: (from, until, limit) =>
      merge(a.first(from, until, limit), b.first(from, until, limit), 1).slice(0, limit),
    last: (from, until, limit) =>
      merge(a.last(from, until, limit), b.last(from, until, limit), -1).slice(0, limit),
    count(from, until) {
      const [inA, inB] = [a.count(from, until), b.count(from, until)];
      if (inA === 0 || inB === 0) return inA + inB;
      if (Math.min(inA, inB) > MAX_LISTED_RUNS)
        throw overLimit("Counting what these schedules share");
      return (
        inA + inB - (inA < inB ? countShared(a, b, from, until) : countShared(b, a, from, until))
      );
    },
  };
}

/**
 * Drops each run that comes too soon after the last one kept. That depends on every run since the
 * first, so the kept runs are remembered as far as anyone has asked.
 */
export function spaced(source: RunSource, gap: number): RunSource {
  const kept: number[] = [];
  let cursor = EARLIEST;
  let batchSize = 1;

  function keepWhile(needsMore: () => boolean): void {
    while (cursor <= LATEST && needsMore()) {
      if (kept.length > MAX_LISTED_RUNS) throw overLimit("A minimum gap this long after the start");
      const before = kept.length;
      const batch = source.first(cursor, LATEST, batchSize);
      if (batch.length === 0) cursor = LATEST + 1;
      for (const run of batch) {
        if (run < cursor) continue;
        kept.push(run);
        cursor = run + gap;
      }
      // Listing is cheaper than asking run by run, unless nearly all of the list is dropped.
      const gained = kept.length - before;
      const pays =
        (gained > 1 && gained * LISTED_PER_PROBE > batch.length) || kept.length % BATCH === 1;
      batchSize = pays ? Math.min(BATCH, gained * LISTED_PER_PROBE * 4) : 1;
    }
  }

  function indexes(from: number, until: number, limit = Infinity): [number, number] {
    keepWhile(() => cursor < from);
    const low = countBelow(kept, from);
    keepWhile(() => cursor <= until && kept.length - low < limit);
    return [low, Math.max(low, countBelow(kept, until + 1))];
  }

  return {
    first(from, until, limit) {
      const [low, high] = indexes(from, until, limit);
      return kept.slice(low, Math.min(high, low + limit));
    },
    last(from, until, limit) {
      const [low, high] = indexes(from, until);
      return kept.slice(Math.max(low, high - limit), high).reverse();
    },
    count(from, until) {
      const [low, high] = indexes(from, until);
      return high - low;
    },
  };
}
