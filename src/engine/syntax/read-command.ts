import { surplusFixes } from "./field-count.ts";
import type { Reader, Word } from "./reader.ts";
import { looksLikeField, looksLikePath } from "./words.ts";

/**
 * Records where the command of a crontab line starts, and returns the words before it.
 * `needed` words are fields whatever they look like, unless one is plainly a path.
 */
export function takeCommand(reader: Reader, words: Word[], needed: number): Word[] {
  if (!reader.grammar.command && !reader.allowsCommand) return words;
  const start = words.findIndex(
    ({ text }, index) =>
      text.length > 0 &&
      (index >= needed
        ? !looksLikeField(text)
        : index > 0 && text.length > 1 && looksLikePath(text)),
  );
  if (start < 0) return words;
  reader.command = { from: words[start]!.from, to: words.at(-1)!.to };
  return words.slice(0, start);
}

/** On a crontab line, whatever follows the first `count` words is run as the command. */
export function checkCommand(reader: Reader, words: readonly Word[], count: number): void {
  const rules = reader.grammar.command!;
  const scheduler = reader.dialect.name;
  const { command } = reader;
  const extra =
    words.length > count ? reader.word(words[count]!.from, words.at(-1)!.to) : undefined;
  const run = extra ?? (command && reader.word(command.from, command.to));

  const hash = rules.hashEndsLine ? reader.text.indexOf("#") : -1;
  if (hash >= 0 && (!run || hash <= run.from)) {
    const message = `# starts a comment on ${scheduler}. That leaves this line without a command, so it is dropped.`;
    reader.error("comment", { from: hash, to: hash + 1 }, message);
    return;
  }
  const isForbidden = run && rules.forbidden?.test(reader.text.slice(run.from));
  if (!extra) {
    const message = `A command cannot start with ${run?.text[0]} on ${scheduler}.`;
    if (isForbidden) reader.error("bad-command", { from: run.from, to: run.from + 1 }, message);
    return;
  }
  const fixes = surplusFixes(reader, words, count);
  const rule =
    count === 1
      ? `${words[0]!.text} stands for all the fields`
      : `${scheduler} takes ${count} fields, with no seconds or year`;
  if (isForbidden)
    reader.error("extra-field", extra, `${rule}, so “${extra.text}” is too much.`, fixes);
  else
    reader.warn(
      "field-as-command",
      extra,
      `${rule}, so “${extra.text}” becomes the command.`,
      fixes,
    );
}
