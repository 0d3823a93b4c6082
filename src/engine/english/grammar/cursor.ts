import type { Range } from "../../diagnostic.ts";
import type { Token } from "../tokens.ts";

interface Step {
  readonly choices: ReadonlySet<string>;
  readonly isOptional: boolean;
}

// Sequences are written in the grammar, never by the user, so there are only so many.
const STEPS = new Map<string, readonly Step[]>();

function stepsOf(sequence: string): readonly Step[] {
  const known = STEPS.get(sequence);
  if (known) return known;
  const steps = sequence.split(" ").map((step) => ({
    choices: new Set(step.replace(/\?$/, "").split("|")),
    isOptional: step.endsWith("?"),
  }));
  STEPS.set(sequence, steps);
  return steps;
}

/** Walks the tokens. A reading that fails leaves the position where it was. */
export class Cursor {
  readonly text: string;
  readonly tokens: readonly Token[];
  position = 0;

  constructor(text: string, tokens: readonly Token[]) {
    this.text = text;
    this.tokens = tokens;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /**
   * Takes the first of the word sequences that fits. In "of the|every? <month>", `|` is a choice,
   * `?` makes a step optional and `<month>` is any token of that kind.
   */
  take(...sequences: string[]): boolean {
    return sequences.some((sequence) =>
      this.attempt(() => stepsOf(sequence).every((step) => this.step(step))),
    );
  }

  sees(...sequences: string[]): boolean {
    const start = this.position;
    const fits = this.take(...sequences);
    this.position = start;
    return fits;
  }

  follows(words: string): boolean {
    return words.split("|").includes(this.peek(-1)?.word ?? "");
  }

  next(kind: Token["kind"]): Token | null {
    return this.peek()?.kind === kind ? this.tokens[this.position++]! : null;
  }

  oneOf<Word extends string>(words: readonly Word[]): Word | null {
    return words.find((word) => this.take(word)) ?? null;
  }

  attempt<T>(read: () => T | null | false | undefined): T | null {
    const start = this.position;
    const result = read();
    if (result !== null && result !== false && result !== undefined) return result;
    this.position = start;
    return null;
  }

  /** The first of the readings that fits. */
  first<T>(...reads: ((cursor: Cursor) => T | null | false | undefined)[]): T | null {
    for (const read of reads) {
      const result = this.attempt(() => read(this));
      if (result !== null) return result;
    }
    return null;
  }

  /** One or more items, joined by commas, "and" or "or", or (if `isLoose`) by nothing. */
  list<T>(read: (index: number) => T | null | false | undefined, isLoose = false): T[] | null {
    const items: T[] = [];
    for (;;) {
      const item = this.attempt(() => {
        const isJoined =
          items.length === 0 || this.take(",? and|or|nor", ",|/", ",? as well as") || isLoose;
        return isJoined && read(items.length);
      });
      if (item === null) return items.length > 0 ? items : null;
      items.push(item);
    }
  }

  /** From the token at `start` to the last one taken. */
  since(start: number): Range {
    return { from: this.tokens[start]!.from, to: this.tokens[this.position - 1]!.to };
  }

  private step({ choices, isOptional }: Step): boolean {
    const token = this.peek();
    const fits = !!token && (choices.has(token.word) || choices.has(`<${token.kind}>`));
    if (fits) this.position++;
    return fits || isOptional;
  }
}

export const THROUGH = "to|through|-";

/** A range that may wrap, as Friday to Monday does. */
export function cyclic(first: number, last: number, low: number, size: number, step = 1): number[] {
  const length = Math.floor(((last - first + size) % size) / step) + 1;
  return Array.from({ length }, (_, index) => low + ((first - low + index * step) % size));
}
