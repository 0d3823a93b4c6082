import { useQuery } from "@tanstack/react-query";
import type { Locale } from "../../engine/words/locale.ts";
import en from "../../engine/words/locales/en.ts";
import { usePreferences } from "../../ui/preferences.ts";

/** The viewer's locale. The one before it stands in while it loads, and English if it cannot. */
export function useLocale(): { readonly locale: Locale; readonly hasFailed: boolean } {
  const { language } = usePreferences();
  const { data, isError } = useQuery<Locale>({
    queryKey: ["locale", language],
    queryFn: async () =>
      language === "en" ? en : (await import("./load-locale.ts")).loadLocale(language),
    placeholderData: (before) => before,
    staleTime: Infinity,
  });
  return { locale: data ?? en, hasFailed: isError };
}
