import type { FieldName } from "../schedule.ts";

/** A piece of a sentence, with the field that it speaks for. */
export interface Part {
  readonly text: string;
  readonly field?: FieldName;
}

export type Phrase = readonly Part[];

type Piece = Phrase | string | number;

function toPhrase(piece: Piece): Phrase {
  return typeof piece === "object" ? piece : [{ text: String(piece) }];
}

/** A template tag that keeps the fields of the phrases inside it. */
export function say(texts: TemplateStringsArray, ...pieces: readonly Piece[]): Phrase {
  const parts: Part[] = [];
  texts.forEach((text, index) => parts.push({ text }, ...toPhrase(pieces[index] ?? [])));
  return parts;
}

/** Gives the field to every part that has none yet. */
export function mark(field: FieldName, piece: Piece): Phrase {
  return toPhrase(piece).map((part) => ({ field, ...part }));
}

export function join(items: readonly Phrase[], separator: string, last = separator): Phrase {
  const parts: Part[] = [];
  items.forEach((item, index) => {
    if (index > 0) parts.push({ text: index === items.length - 1 ? last : separator });
    parts.push(...item);
  });
  return parts;
}

/** Drops empty parts and merges neighbours of one field. */
export function compact(phrase: Phrase): Phrase {
  const parts: Part[] = [];
  for (const part of phrase) {
    const before = parts.at(-1);
    if (before && before.field === part.field) {
      parts[parts.length - 1] = { ...before, text: before.text + part.text };
    } else if (part.text) parts.push(part);
  }
  return parts;
}

export function capitalize(phrase: Phrase): Phrase {
  return compact(phrase).map((part, index) =>
    index === 0 ? { ...part, text: part.text.charAt(0).toUpperCase() + part.text.slice(1) } : part,
  );
}
