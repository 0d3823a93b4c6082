import type { Snapshot } from "../document/snapshot.ts";
import type { Understanding } from "./understanding.ts";

export interface PhraseReader {
  /** Until the grammar is here, a phrase has neither errors nor an offer. */
  readonly read: (snapshot: Snapshot) => Understanding;
  /** Settles once `read` can do no better. */
  readonly ready: () => Promise<void>;
}

/** Fetches the grammar for the first phrase, and calls back when there is more to say. */
export function createPhraseReader(onLoad: () => void): PhraseReader {
  let understand: ((snapshot: Snapshot, now: number) => Understanding) | undefined;
  let loading: Promise<void> | undefined;

  function load(): Promise<void> {
    return (loading ??= import("./understand.ts")
      .then(
        (module) => (understand = module.understand),
        () => (understand = unavailable),
      )
      .then(onLoad));
  }

  return {
    ready: load,
    read(snapshot) {
      void load();
      return understand?.(snapshot, Date.now()) ?? { reading: snapshot.reading, skipped: [] };
    },
  };
}

function unavailable({ reading }: Snapshot): Understanding {
  const message = "The English reader could not be loaded. Reload the page; your text stays.";
  const error = {
    code: "unfinished",
    severity: "error",
    message,
    from: 0,
    to: 0,
    fixes: [],
  } as const;
  return { reading: { ...reading, errors: [error] }, skipped: [] };
}
