import { CANONICAL, CARDINALS, LINK_WORDS, ORDINALS, SCHEDULE_WORDS } from "./vocabulary.ts";

const KNOWN = [
  ...SCHEDULE_WORDS,
  ...CANONICAL.keys(),
  ...CARDINALS.keys(),
  ...ORDINALS.keys(),
  ...LINK_WORDS,
].filter((word) => /^[a-z]{3,}$/.test(word));

/** Words that would change the schedule if a misspelling of them were skipped. */
const WEIGHTY =
  /day|week|ly$|^every|^exce|^exclu|^twice|^midnight|^minute|uary$|ber$|^april|^august|ing$|noon$/;

/** Ordinary words that lie close to one of those. */
const LOOKALIKES = new Set(
  `very ever event expect excerpt dairy early nearly rightly slightly tightly lightly mostly money
  warning warnings meaning moving mining monitoring sending pending marking remember member number
  shipping stepping storing sorting stating staring emitting sharing sundry`.split(/\s+/),
);

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = rows[i - 1]![j - 1]! + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(change, swap, rows[i - 1]![j]! + 1, row[j - 1]! + 1));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

function closest(word: string, candidates: readonly string[], most: number): string | undefined {
  const sorted = (letters: string): string => [...letters].sort().join("");
  return candidates
    .filter((known) => Math.abs(known.length - word.length) <= most)
    .map((known) => ({ known, away: editDistance(word, known) }))
    .filter(({ away }) => away <= most)
    .map(({ known, away }) => {
      const isAlike = Number(known[0] === word[0]) + Number(sorted(known) === sorted(word));
      return { known, away: away - isAlike / 4 };
    })
    .sort((a, b) => a.away - b.away)[0]?.known;
}

/** The known word that this one may be a misspelling of. */
export function correctionOf(word: string): string | undefined {
  return word.length < 3 ? undefined : closest(word, KNOWN, word.length > 5 ? 2 : 1);
}

/** Stricter, for words before the schedule, where most unknown words are about the job. */
export function isMisspeltScheduleWord(word: string): boolean {
  if (word.length < 4 || LOOKALIKES.has(word)) return false;
  const weighty = KNOWN.filter((known) => known.length > 4 && WEIGHTY.test(known));
  const isLoose = word.length > 5 && !word.endsWith("ing");
  return /..days?$/.test(word) || closest(word, weighty, isLoose ? 2 : 1) !== undefined;
}

export function beginsKnownWord(word: string): boolean {
  return [...KNOWN, "am", "pm", "at", "on", "in", "of", "to"].some((known) =>
    known.startsWith(word),
  );
}
