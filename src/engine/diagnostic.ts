/** Indexes into the text as given; `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Fix {
  readonly label: string;
  /** The whole corrected expression. */
  readonly text: string;
}

export interface Diagnostic extends Range {
  readonly code: string;
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly fixes: readonly Fix[];
}

export function replaceRange(text: string, range: Range, insert: string): string {
  return text.slice(0, range.from) + insert + text.slice(range.to);
}
