/** The languages of descriptions and dates. The rest of the page is English. */
export const LANGUAGES = ["en", "sv", "de", "fr", "es", "pt", "ja", "zh"] as const;

export type Language = (typeof LANGUAGES)[number];

/** The first of the tags whose language we have, whatever its region, or else English. */
export function bestLanguage(tags: readonly unknown[]): Language {
  const codes = tags.map((tag) => String(tag).toLowerCase().split("-")[0] as Language);
  return codes.find((code) => LANGUAGES.includes(code)) ?? "en";
}
