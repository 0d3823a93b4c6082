import type { Range } from "../diagnostic.ts";
import { CANONICAL, CARDINALS, MONTHS, ORDINALS, WEEKDAYS } from "./vocabulary.ts";

export interface Token extends Range {
  /** `digits` is 9:30 or 9.30, `mark` is :15 and `date` is 2027-02-05. */
  readonly kind: "word" | "number" | "ordinal" | "digits" | "mark" | "date" | "weekday" | "month";
  /** In lower case, and in the grammar's own spelling. */
  readonly word: string;
  readonly value: number;
}

const PIECE = new RegExp(
  [
    /\d{4}-\d\d-\d\d(?:t(?=\d))?/,
    /(?:africa|america|antarctica|asia|atlantic|australia|europe|indian|pacific|etc|us)\/[\w/+-]+/,
    /\d+(?::\d+){1,2}|\d+\.\d+|\d\d?h\d\d\b/,
    /(?:\b(?:xx|hh)|\*)?:\d\d\b/,
    /\d+(?:st|nd|rd|th)\b|\d+/,
    /[ap]\.\s?m\b\.?|o['’ ]?clock|m-f\b|(?:bi|semi)[- ]?(?:week|month|annual)(?:ly)?\b/,
    /(?:week|work)[- ]?(?:days?|ends?)\b|mid[- ](?:night|day)\b|work[- ]week\b/,
    /[.~]{0,2}(?<![\p{L}\d])\/[a-z][\w./-]*|[\w-]+\.(?:sh|py|js|ts|php|rb|exe|sql|net)\b/u,
  ]
    .map(({ source }) => source)
    .concat(String.raw`\p{L}[\p{L}\d_]*(?:['’]\p{L}+)?`, String.raw`\.\.+|\S`)
    .join("|"),
  "giu",
);

const SILENT = /^[.?!:()"'“”‘’`\u200b]$/;

function classify(word: string, range: Range): Token {
  const token = (kind: Token["kind"], value = NaN): Token => ({ kind, word, value, ...range });
  if (/^\d+$/.test(word)) return token("number", Number(word));
  if (/^\d+(?:st|nd|rd|th)$/.test(word)) return token("ordinal", parseInt(word));
  if (/^\d{4}-\d\d-/.test(word)) return token("date");
  if (/^\d+[:.h]\d[\d:]*$/.test(word)) return token("digits");
  if (/^(?:xx|hh|\*)?:\d\d$/.test(word)) return token("mark", Number(word.slice(-2)));
  if (CARDINALS.has(word)) return token("number", CARDINALS.get(word));
  if (ORDINALS.has(word)) return token("ordinal", ORDINALS.get(word));
  if (WEEKDAYS.includes(word)) return token("weekday", WEEKDAYS.indexOf(word));
  if (MONTHS.includes(word)) return token("month", MONTHS.indexOf(word) + 1);
  return token("word");
}

function plain(piece: string): string {
  const word = piece.toLowerCase().replace("’", "'");
  if (/^(?:[‐-―−~]|\.\.+)$/.test(word)) return "-";
  if (/^(?:[ap]\.\s?m|o.?clock|bi\W|semi\W|week\W|work\W|mid\W)/.test(word)) {
    return word.replace(/\W/g, "");
  }
  return word.replace(/(day|month|year)'s$/, "$1");
}

/** Elsewhere "Spring" is a scheduler, and "fall" a verb. */
function isSeason(text: string, piece: string, index: number): boolean {
  return (
    /^(?:spring|fall)$/i.test(piece) &&
    /\b(?:in|during|every|each|through|throughout|except|until|from) +(?:the +)?$/i.test(
      text.slice(0, index),
    ) &&
    !/^ +(?:boot|framework|cron|@)/i.test(text.slice(index + piece.length))
  );
}

const isWord = (token: Token | undefined): boolean => /^[a-z]/.test(token?.word ?? "");

/** A hyphen joins "half-hour" and "15-minute", but is a range in "mon-fri" and "9am-5pm". */
function isJoiner(token: Token, before?: Token, after?: Token): boolean {
  if (token.word !== "-" || !before || !after) return false;
  if (before.to !== token.from || after.from !== token.to || !isWord(after)) return false;
  if (after.kind === "weekday" || after.kind === "month") return false;
  if (after.word === "noon" || after.word === "midnight") return false;
  return (
    after.kind !== "number" || before.kind !== "number" || Math.max(before.value, after.value) > 12
  );
}

/** "twenty five" and "twenty-first" are one number. */
function compound(tens: Token, ones: Token): Token | null {
  if (tens.kind !== "number" || !isWord(tens) || tens.value < 20 || tens.value % 10) return null;
  if (!isWord(ones) || !(ones.value >= 1 && ones.value <= 9)) return null;
  if (ones.kind !== "number" && ones.kind !== "ordinal") return null;
  return { ...ones, word: tens.word + ones.word, value: tens.value + ones.value, from: tens.from };
}

export function tokenize(text: string): Token[] {
  const pieces = [...text.matchAll(PIECE)].flatMap(({ 0: piece, index }) => {
    if (SILENT.test(piece)) return [];
    const word = isSeason(text, piece, index) ? "season" : plain(piece);
    const range = { from: index, to: index + piece.length };
    return (CANONICAL.get(word) ?? [word]).map((each): Token => {
      // Only "second" itself can be an ordinal; "seconds" and "s" cannot.
      const token = classify(each, range);
      return each === "second" && word !== each ? { ...token, kind: "word", value: NaN } : token;
    });
  });
  const tokens: Token[] = [];
  for (const [index, token] of pieces.entries()) {
    if (isJoiner(token, pieces[index - 1], pieces[index + 1]) || token.word === "single") continue;
    const isDuration =
      token.word === "second" && tokens.at(-2)?.word === "every" && !pieces[index + 1];
    const joined = tokens.length > 0 && !isDuration ? compound(tokens.at(-1)!, token) : null;
    if (joined) tokens[tokens.length - 1] = joined;
    else tokens.push(token);
  }
  return tokens;
}
