import type { Fix } from "../diagnostic.ts";
import type { FieldName } from "../schedule.ts";
import { shortName } from "./names.ts";
import type { Reader, Word } from "./reader.ts";

const CRONTAB_FIELDS = 5;

function layoutRule({ dialect, grammar }: Reader): string {
  const counts = grammar.layouts
    .map((layout) => layout.length)
    .join(", ")
    .replace(/, (\d)$/, " or $1");
  return `${dialect.name} takes ${counts} fields`;
}

function spanOf(words: readonly Word[]): { from: number; to: number } {
  return { from: words[0]!.from, to: words.at(-1)!.to };
}

/** Lays a five-field crontab line out for a scheduler that wants more, keeping its days. */
function fromCrontab(reader: Reader, words: readonly Word[], layout: readonly FieldName[]): Fix {
  const [minute, hour, day, month, weekday] = words.map((word) => word.text) as [
    string,
    ...string[],
  ];
  const fields = { second: "0", minute, hour, day, month, weekday, year: "*" };
  if (reader.grammar.bounds.weekday.min === 1) {
    fields.weekday = weekday!.replace(/(?<![/#\d])[0-7](?!\d)/g, (digit) =>
      shortName("weekday", Number(digit)),
    );
  }
  if (reader.grammar.days === "oneIsQuestion" && day !== "?" && weekday !== "?") {
    if (weekday === "*") fields.weekday = "?";
    else if (day === "*") fields.day = "?";
  }
  const label = layout[0] === "second" ? "Add 0 for the seconds" : "Add * for the year";
  return reader.fix(spanOf(words), layout.map((name) => fields[name]).join(" "), label);
}

/** `isMisread` says that the words do not fit the first fields, so that more typing won't help. */
export function reportTooFew(
  reader: Reader,
  words: readonly Word[],
  end: number,
  isMisread: boolean,
): void {
  const { grammar } = reader;
  const layout = grammar.layouts[0]!;
  const missing = layout.slice(words.length);
  const name = missing[0]!;
  const fixes = words.length === CRONTAB_FIELDS ? [fromCrontab(reader, words, layout)] : [];
  const lastEnd = words.at(-1)?.to ?? end;
  const needsQuestion =
    grammar.days === "oneIsQuestion" && !words.some((word) => word.text === "?");
  const filler = missing
    .map((field) => (field === "weekday" && needsQuestion ? "?" : "*"))
    .join(" ");
  if (words.length > 0 && !isMisread) {
    const label = missing.length > 1 ? "Fill the rest with *" : `Add ${filler} for the ${name}`;
    fixes.push(reader.fix({ from: lastEnd, to: lastEnd }, ` ${filler}`, label));
  }
  if (isMisread || reader.command) {
    const message = `${layoutRule(reader)} (${layout.join(" ")}), and this has ${words.length}.`;
    reader.error("missing-field", spanOf(words), message, fixes);
    return;
  }
  const { min, max } = grammar.bounds[name];
  const hint = `${words.length ? "Next comes" : "Start with"} the ${name}: ${min}–${max}, or * for any.`;
  const reminder =
    words.length === CRONTAB_FIELDS
      ? ` ${layoutRule(reader)}, starting with the ${layout[0]}.`
      : "";
  reader.error("unfinished", { from: lastEnd, to: Math.max(lastEnd, end) }, hint + reminder, fixes);
}

/** Ways to drop what does not fit: leading seconds of 0, or the words at the end. */
export function surplusFixes(reader: Reader, words: readonly Word[], count: number): Fix[] {
  const extra = reader.word(words[count - 1]!.to, words.at(-1)!.to);
  const removal = reader.fix(extra, "", `Remove “${extra.text.trim()}”`);
  const texts = words.map((word) => word.text);
  const hasIdleSeconds = count === CRONTAB_FIELDS && /^00?$/.test(texts[0]!);
  const hasIdleYear = words.length === 6 || (words.length === 7 && texts[6] === "*");
  if (!hasIdleSeconds || !hasIdleYear) return [removal];
  const rest = texts.slice(1, 6).join(" ").replaceAll("?", "*");
  return [reader.fix(spanOf(words), rest, "Remove the seconds"), removal];
}

export function reportTooMany(reader: Reader, words: readonly Word[], count: number): void {
  const layout = reader.grammar.layouts.at(-1)!;
  const message = `${layoutRule(reader)} (${layout.join(" ")}), and this has ${words.length}.`;
  reader.error(
    "extra-field",
    spanOf(words.slice(count)),
    message,
    surplusFixes(reader, words, count),
  );
}
