import type { ClockPolicy, FieldName, ParseOptions, Timing, Values } from "../schedule.ts";
import type { Feature } from "../syntax/features.ts";
import type { Reader } from "../syntax/reader.ts";

export interface Bounds {
  readonly min: number;
  readonly max: number;
  /** Where `*` starts and ends, if not at `min` and `max`. */
  readonly starMin?: number;
  readonly starMax?: number;
}

/** A field as it was written, and the values that it gave (weekdays from Sunday 0). */
export interface WrittenField {
  readonly text: string;
  readonly values: Values;
}

export type WrittenFields = Readonly<Record<FieldName, WrittenField>>;

/** A way to write a schedule that is not a row of cron fields. */
export interface Form {
  /** `undefined` means that the text is not this form, and `null` that it has errors. */
  readonly read: (reader: Reader) => Timing | null | undefined;
  /** `undefined` when the form cannot hold the timing. */
  readonly write?: (timing: Timing, zone: string | undefined) => string | undefined;
  readonly samples?: readonly { readonly sample: string; readonly meaning: string }[];
}

/** A setting of the scheduler that the page offers. `name` is its key in `parse` and in links. */
export interface OptionSpec {
  readonly name: Exclude<keyof ParseOptions, "dialect" | "start">;
  readonly label: string;
  readonly help: string;
  /** A list is a choice, whose first entry is the default. */
  readonly type: "flag" | "text" | "zone" | readonly string[];
}

/** Something to know about valid text on one scheduler, reported at the first field that shows it. */
export interface Caution {
  readonly code: string;
  readonly severity: "warning" | "info";
  readonly message: string;
  readonly fields: readonly FieldName[];
  readonly applies: (field: WrittenField) => boolean;
  /** Rewrites each field that it applies to. */
  readonly fix?: { readonly label: string; readonly write: (field: WrittenField) => string };
}

export interface Grammar {
  /** A `calendar-event` is systemd's notation, which one of the `forms` reads and writes. */
  readonly notation: "cron" | "calendar-event";
  /** The rows of fields that it takes, shortest first. */
  readonly layouts: readonly (readonly FieldName[])[];
  /** The row that its users write, if that is not the shortest. */
  readonly usualLayout?: readonly FieldName[];
  /** Weekdays whose `min` is 1 start on Sunday 1; otherwise Sunday is 0 (and 7). */
  readonly bounds: Readonly<Record<FieldName, Bounds>>;
  readonly features: ReadonlySet<Feature>;
  /** Features that are read in the usual way, with a warning that the vendor is silent. */
  readonly undocumented?: ReadonlySet<Feature>;
  /** `firstThree` reads three letters and drops the rest of the item; `prefix` takes any start. */
  readonly names: "none" | "short" | "full" | "firstThree" | "prefix";
  /** The number that `SUN` stands for, if it is not always the lowest weekday. */
  readonly sundayName?: "sevenAtRangeEnd" | "sevenAfterOtherDays" | "seven";
  /** What `22-2` means. */
  readonly reversed: "error" | "nothing" | "wraps" | "wrapsEarly" | "swapped";
  /** `5/15` is read as 5 alone, where the `valueStep` feature is missing. */
  readonly dropsValueStep?: boolean;
  /** A value past the field's end selects the whole field. */
  readonly overflowSelectsAll?: boolean;
  /** Stray characters after an item end the field without an error. */
  readonly dropsStrayText?: boolean;
  /** A range may end outside the field if its step never gets there, as in `0-60/25`. */
  readonly checksReachedValues?: boolean;
  readonly forbidsRepeats?: boolean;
  /** Spring has no `nW` run when day n is a Sunday that ends the month. */
  readonly dropsFinalSunday?: boolean;
  readonly maxStep?: (field: FieldName, bounds: Bounds, isRange: boolean) => number;
  /** Where `?` stands for `*`. */
  readonly question: "nowhere" | "wholeDayField" | "dayFields" | "anywhere";
  /** How two day fields combine. With `either`, an open field leaves the choice to the other. */
  readonly days: "either" | "both" | "oneIsQuestion" | "oneIsStar";
  readonly isOpen: (field: WrittenField, name: FieldName) => boolean;
  /** What separates fields, besides a space. */
  readonly blanks: "none" | "tab" | "unicode";
  readonly nicknames: Readonly<Record<string, string>>;
  readonly nicknamesIgnoreCase?: boolean;
  /** Words after the fields are a command, unless the text from there on matches `forbidden`. */
  readonly command?: { readonly forbidden?: RegExp; readonly hashEndsLine?: boolean };
  /** `cron` stands for `cron(…)`. */
  readonly wrapper?: string;
  /** The text is lines of schedules and comments, the first of which may be `TZ=`. */
  readonly lines?: boolean;
  readonly forms?: readonly Form[];
  /** Reports rules that span fields. */
  readonly check?: (fields: WrittenFields, reader: Reader) => void;
}

export type SnippetKind =
  | "crontab"
  | "plainCrontab"
  | "timerUnit"
  | "cronJob"
  | "workflow"
  | "jenkinsfile"
  | "cloudFormation"
  | "functionJson"
  | "vercelJson"
  | "wrangler"
  | "quartzXml"
  | "scheduledMethod"
  | "cronParserCode"
  | "cronerJsCode"
  | "cronerRustCode"
  | "cronCrateCode";

export interface Dialect {
  readonly id: string;
  /** The name that users know, for pickers. */
  readonly label: string;
  /** The short name, for sentences. */
  readonly name: string;
  readonly group: "Servers" | "Cloud" | "CI" | "Java" | "JavaScript" | "Rust";
  /** More words that should find it in a search. */
  readonly keywords: string;
  /** How its behaviour is known. */
  readonly knownFrom: string;
  /** The kind of file or code that holds its schedules, which an export writes. */
  readonly snippet: SnippetKind;
  readonly grammar: Grammar;
  readonly clock: (fields: WrittenFields) => ClockPolicy;
  readonly years: readonly [number, number];
  /** Set when the scheduler, or one of its options, fixes the zone. */
  readonly zone?: string;
  /** Error codes for sloppy text that the real scheduler may let through. */
  readonly letsThrough?: readonly string[] | "faults-in-fields";
  /** Error codes for text on which the vendor is silent. */
  readonly undocumentedErrors?: readonly string[];
  /** Seconds. The platform does not keep to a schedule whose runs are closer than this. */
  readonly shortestGap?: number;
  /** An open step such as `0/7` is carried past the end of its field, which can swallow a run. */
  readonly overflowsSteps?: boolean;
  readonly cautions?: readonly Caution[];
  /** The platform starts a run at any time within the hour in which it is due. */
  readonly keepsOnlyHour?: boolean;
  /** Detection does not offer it as a rival to a better-known scheduler. */
  readonly isRare?: boolean;
  /** Text that it accepts, but that is far likelier a slip made for another scheduler. */
  readonly unlikelyText?: RegExp;
  readonly options?: readonly OptionSpec[];
  /** The same scheduler under these options. */
  readonly configure?: (options: ParseOptions) => Dialect;
}
