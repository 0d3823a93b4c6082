import type { Locale } from "../../engine/words/locale.ts";
import type { Language } from "../../ui/languages.ts";

const MODULES = import.meta.glob<Locale>(
  ["../../engine/words/locales/??.ts", "!../../engine/words/locales/en.ts"],
  { import: "default" },
);

export function loadLocale(language: Exclude<Language, "en">): Promise<Locale> {
  return MODULES[`../../engine/words/locales/${language}.ts`]!();
}
