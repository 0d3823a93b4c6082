import type { CSSProperties, ReactElement } from "react";
import type { FieldName, Schedule } from "../../engine/schedule.ts";
import { describeParts } from "../../engine/words/describe.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";
import { usePreferences } from "../../ui/preferences.ts";
import "./sentence.css";

const LIT = "rounded-md bg-current/10 underline decoration-2 underline-offset-[0.2em]";

interface SentenceProps {
  readonly schedule: Schedule;
  readonly activeField: FieldName | undefined;
}

export function Sentence({ schedule, activeField }: SentenceProps): ReactElement {
  const { hour12 } = usePreferences();
  const parts = describeParts(schedule, { hour12 });
  const caveat = schedule.source.lacksJobName ? " (example times)" : "";
  const length = parts.reduce((sum, { text }) => sum + text.length, caveat.length);
  return (
    <p className="sentence" style={{ "--length": length } as CSSProperties}>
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
      {caveat && <span className="font-normal text-muted">{caveat}</span>}
    </p>
  );
}
