/** Lower case, without accents or punctuation, so that "são paulo" finds "Sao_Paulo". */
export function searchWords(text: string): string[] {
  return (
    text
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** Whether each word of the query starts one of the words. */
export function matchesWords(words: readonly string[], query: readonly string[]): boolean {
  return query.every((start) => words.some((word) => word.startsWith(start)));
}
