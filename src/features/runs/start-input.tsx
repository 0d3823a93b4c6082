import { type ReactElement, useState } from "react";
import { FIRST_YEAR, LAST_YEAR } from "../../engine/limits.ts";
import { readTypedWall, typedFormOf } from "./typed-start.ts";

interface StartInputProps {
  /** The instant to show at first. */
  readonly initial: number;
  readonly zone: string;
  /** Gets the wall time in seconds, or `undefined` while the text names none. */
  readonly onChange: (wall: number | undefined) => void;
}

export function StartInput({ initial, zone, onChange }: StartInputProps): ReactElement {
  const [text, setText] = useState(() => typedFormOf(initial, zone));
  const isInvalid = readTypedWall(text) === undefined;
  return (
    <div className="mt-1 text-sm text-muted">
      <label className="flex items-center gap-2">
        From
        <input
          type="datetime-local"
          autoFocus
          min="0001-01-01T00:00"
          max={`${LAST_YEAR}-12-31T23:59`}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            onChange(readTypedWall(target.value));
          }}
          aria-invalid={isInvalid}
          className="h-9 min-w-0 flex-1 rounded-lg border border-line-strong bg-surface px-2 text-ink"
        />
      </label>
      <p className="mt-1 text-xs">
        {isInvalid
          ? `Give a date and time in the years ${FIRST_YEAR}–${LAST_YEAR}. Until then, the list starts now.`
          : `On the clock in ${zone}`}
      </p>
    </div>
  );
}
