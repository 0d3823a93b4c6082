import type { DescribeOptions } from "../../engine/words/describe.ts";
import type { Entry } from "./record.ts";
import { type Summary, summarize } from "./summary.ts";

export interface Search {
  readonly summaryOf: (entry: Entry) => Summary;
  readonly find: (entries: readonly Entry[], query: string) => readonly Entry[];
}

// Punctuation stays, unlike in the pickers' search: "*/5" is a thing to look for.
function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function remembered<T>(compute: (entry: Entry) => T): (entry: Entry) => T {
  const known = new WeakMap<Entry, T>();
  return (entry) => known.get(entry) ?? known.set(entry, compute(entry)).get(entry)!;
}

/** Looks in names, descriptions, schedulers, zones and the whole text. */
export function createSearch(options: DescribeOptions): Search {
  const summaryOf = remembered((entry) => summarize(entry, options));
  const textOf = remembered((entry) =>
    fold([entry.name, ...summaryOf(entry).facts, summaryOf(entry).text].join("\n")),
  );
  return {
    summaryOf,
    find(entries, query) {
      const parts = fold(query).match(/\S+/g) ?? [];
      return entries.filter((entry) => parts.every((part) => textOf(entry).includes(part)));
    },
  };
}
