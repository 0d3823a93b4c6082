import { type Diagnostic, type Fix, type Range, replaceRange } from "../diagnostic.ts";
import type { Dialect, Grammar } from "../dialects/dialect.ts";
import type { FieldName, FieldSpan, ParseOptions, RandomWindow } from "../schedule.ts";
import { FEATURES, type Feature } from "./features.ts";

export interface Word extends Range {
  readonly text: string;
}

/** The state of one pass over one text. The fixes gathered here are candidates, not yet verified. */
export class Reader {
  readonly text: string;
  readonly dialect: Dialect;
  readonly grammar: Grammar;
  readonly options: ParseOptions;
  /** Whether a command may follow the fields even if the scheduler takes none. */
  readonly allowsCommand: boolean;
  readonly errors: Diagnostic[] = [];
  readonly notes: Diagnostic[] = [];
  readonly fields: FieldSpan[] = [];
  readonly windows: RandomWindow[] = [];
  command: Range | undefined = undefined;
  zone: string | undefined;
  /** Picks a number below its argument for each `H`; made on first use. */
  drawHash: ((bound: number) => number) | undefined = undefined;

  constructor(text: string, dialect: Dialect, options: ParseOptions, allowsCommand: boolean) {
    this.text = text;
    this.dialect = dialect;
    this.grammar = dialect.grammar;
    this.options = options;
    this.allowsCommand = allowsCommand;
    this.zone = dialect.zone;
  }

  word(from: number, to: number): Word {
    return { from, to, text: this.text.slice(from, to) };
  }

  /** The text without the blanks around it. */
  get trimmed(): Word {
    const from = this.text.length - this.text.trimStart().length;
    return this.word(from, Math.max(from, this.text.trimEnd().length));
  }

  /** Where the field stands in the row being read, or the whole text for a nickname. */
  rangeOf(name: FieldName): Range {
    return this.fields.findLast((field) => field.name === name) ?? this.trimmed;
  }

  /** Returns `null`, so that a caller can report and give up in one line. */
  error(code: string, { from, to }: Range, message: string, fixes: readonly Fix[] = []): null {
    this.errors.push({ code, severity: "error", message, from, to, fixes });
    return null;
  }

  /** An error that is only a hint while the text ends there, as it does during typing. */
  unfinished(code: string, range: Range, message: string, fixes?: readonly Fix[]): null {
    return this.error(range.to >= this.text.length ? "unfinished" : code, range, message, fixes);
  }

  warn(code: string, { from, to }: Range, message: string, fixes: readonly Fix[] = []): void {
    this.notes.push({ code, severity: "warning", message, from, to, fixes });
  }

  fix(range: Range, insert: string, label = `Write ${insert}`): Fix {
    return { label, text: replaceRange(this.text, range, insert) };
  }

  has(feature: Feature): boolean {
    return this.grammar.features.has(feature);
  }

  /** Whether the feature can be read here. Reports it if it is missing or undocumented. */
  uses(feature: Feature, word: Word, rewrite?: string): boolean {
    if (this.has(feature)) return true;
    const fixes = rewrite === undefined ? [] : [this.fix(word, rewrite)];
    const scheduler = this.dialect.name;
    const { name } = FEATURES[feature];
    if (this.grammar.undocumented?.has(feature)) {
      const message = `${word.text} is undocumented on ${scheduler}: its docs show no ${name}. The runs here assume the usual meaning.`;
      this.warn("undocumented", word, message, fixes);
      return true;
    }
    const wayOut = rewrite === undefined ? "" : ` Write ${rewrite}.`;
    const message = `${word.text} cannot be used here: ${scheduler} has no ${name}.${wayOut}`;
    this.error(`no-${feature.replace(/[A-Z]/g, "-$&").toLowerCase()}`, word, message, fixes);
    return false;
  }
}

export function splitWord(word: Word, separator: string): Word[] {
  let from = word.from;
  return word.text.split(separator).map((text) => {
    const part = { from, to: from + text.length, text };
    from = part.to + separator.length;
    return part;
  });
}

export function sliceWord(word: Word, start: number, end = word.text.length): Word {
  return { from: word.from + start, to: word.from + end, text: word.text.slice(start, end) };
}
