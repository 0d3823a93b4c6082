import type { CSSProperties, ReactElement } from "react";
import type { FieldName, Schedule } from "../../engine/schedule.ts";
import { describeParts } from "../../engine/words/describe.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";
import { usePreferences } from "../../ui/preferences.ts";
import { useLocale } from "./use-locale.ts";
import { BreakdownButton } from "./breakdown-button.tsx";
import "./sentence.css";

const LIT = "rounded-md bg-current/10 underline decoration-2 underline-offset-[0.2em]";

/** In Latin letters: a Chinese or Japanese character is as wide as two. */
function widthOf(text: string): number {
  return text.replace(/[\u3000-\uffef]/g, "..").length;
}

interface SentenceProps {
  readonly schedule: Schedule;
  readonly activeField: FieldName | undefined;
}

export function Sentence({ schedule, activeField }: SentenceProps): ReactElement {
  const { hour12 } = usePreferences();
  const { locale, hasFailed } = useLocale();
  const parts = describeParts(schedule, { locale, hour12 });
  const caveat =
    (schedule.source.lacksJobName ? " (example times)" : "") +
    (hasFailed ? " (translation did not load)" : "");
  const length = parts.reduce((sum, { text }) => sum + widthOf(text), caveat.length);
  return (
    <p
      data-spoken
      lang={locale.tag}
      className="sentence"
      style={{ "--length": length } as CSSProperties}
    >
      {parts.map(({ text, field }, index) =>
        field ? (
          <span
            key={index}
            data-lit={field === activeField || undefined}
            className={`${FIELD_TEXT[field]} ${field === activeField ? LIT : ""}`}
          >
            {text}
          </span>
        ) : (
          text
        ),
      )}
      {caveat && (
        <span lang="en" className="font-normal text-muted">
          {caveat}
        </span>
      )}
      <span lang="en">
        <BreakdownButton schedule={schedule} />
      </span>
    </p>
  );
}
