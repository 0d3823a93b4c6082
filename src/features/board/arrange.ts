import type { Row } from "./rows.ts";

const { compare } = new Intl.Collator(undefined, { numeric: true });

export const ORDERS = {
  "File order": () => 0,
  "Next run": (a, b) => (a.next ?? Number.MAX_VALUE) - (b.next ?? Number.MAX_VALUE),
  Name: (a, b) => compare(a.title, b.title),
  "Problems first": (a, b) =>
    b.errors.length - a.errors.length || b.warnings.length - a.warnings.length,
} satisfies Record<string, (a: Row, b: Row) => number>;

export type Order = keyof typeof ORDERS;

/** Some jobs that a summary points at. */
export interface Spotlight {
  readonly label: string;
  readonly ids: ReadonlySet<string>;
}

export function filterRows(
  rows: readonly Row[],
  query: string,
  spotlight: Spotlight | undefined,
): Row[] {
  const words = query.toLowerCase().split(/\s+/);
  return rows.filter(
    ({ id, searchText }) =>
      (spotlight?.ids.has(id) ?? true) && words.every((word) => searchText.includes(word)),
  );
}
