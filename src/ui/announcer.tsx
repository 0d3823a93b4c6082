import { type ReactElement, useEffect, useRef, useState } from "react";

/** Longer than the wait before a half-typed phrase shows its errors. */
const PAUSE_MS = 1_200;

interface AnnouncerProps {
  /** Selects the elements to read out. */
  readonly parts: string;
  /** What the user edits. */
  readonly cause: unknown;
}

/** Reads out what is new once the edits pause. Live regions would speak on every key. */
export function Announcer({ parts, cause }: AnnouncerProps): ReactElement {
  const last = useRef({ cause, texts: [""] });
  const [news, setNews] = useState<{ text: string; lang: string }[]>([]);
  useEffect(() => {
    if (cause === last.current.cause) return;
    const timer = setTimeout(() => {
      const shown = [...document.querySelectorAll<HTMLElement>(parts)].map(
        ({ innerText, lang }) => ({ text: innerText, lang }),
      );
      setNews(shown.filter(({ text }) => text && !last.current.texts.includes(text)));
      last.current = { cause, texts: shown.map(({ text }) => text) };
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [parts, cause]);
  return (
    <div aria-live="polite" className="sr-only">
      {news.map(({ text, lang }) => (
        <p key={text} lang={lang || undefined}>
          {text}
        </p>
      ))}
    </div>
  );
}
