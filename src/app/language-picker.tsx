import type { ReactElement } from "react";
import { Icon } from "../ui/icon.tsx";
import { type Language, LANGUAGES } from "../ui/languages.ts";
import { setPreferences, usePreferences } from "../ui/preferences.ts";

const NAMES: Readonly<Record<Language, string>> = {
  en: "English",
  sv: "Svenska",
  de: "Deutsch",
  fr: "Français",
  es: "Español",
  pt: "Português",
  ja: "日本語",
  zh: "简体中文",
};

const LABEL = "Language of descriptions and dates";

/** A native list lies unseen over the name, so that a phone can show just the language's code. */
export function LanguagePicker(): ReactElement {
  const { language } = usePreferences();
  return (
    <div className="relative flex h-8 shrink-0 items-center gap-0.5 rounded-lg px-1 text-sm font-medium text-muted outline-offset-2 transition-colors hover:bg-ink/6 hover:text-ink has-focus-visible:outline-2 outline-accent sm:px-2">
      <span aria-hidden lang={language} className="max-sm:hidden">
        {NAMES[language]}
      </span>
      <span aria-hidden className="text-xs uppercase sm:hidden">
        {language}
      </span>
      <Icon name="down" className="max-sm:hidden" />
      <select
        aria-label={LABEL}
        title={LABEL}
        value={language}
        className="absolute inset-0 size-full cursor-pointer bg-surface text-base text-ink opacity-0 sm:text-sm"
        onChange={({ target }) => setPreferences({ language: target.value as Language })}
      >
        {LANGUAGES.map((code) => (
          <option key={code} value={code} lang={code}>
            {NAMES[code]}
          </option>
        ))}
      </select>
    </div>
  );
}
