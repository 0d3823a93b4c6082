import { type ReactElement, useState } from "react";
import { LAST_YEAR } from "../../engine/limits.ts";
import { instantOfWall, wallAt } from "../../engine/time/instants.ts";

interface StartFieldProps {
  readonly start: number;
  readonly zone: string;
  readonly onChange: (start: number) => void;
}

/** The instant from which a period such as `@every 90m` counts, on the zone's clock. */
export function StartField({ start, zone, onChange }: StartFieldProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  const written = new Date(wallAt(start, zone) * 1000).toISOString().replace(/(:00)?\.000Z$/, "");

  return (
    <label className="flex items-center gap-2">
      counting from
      <input
        type="datetime-local"
        required
        max={`${LAST_YEAR}-12-30T23:59`}
        value={draft ?? written}
        className="field"
        onBlur={() => setDraft(undefined)}
        onChange={({ target: { value, valueAsNumber, validity } }) => {
          setDraft(value);
          if (value && !validity.rangeOverflow) onChange(instantOfWall(valueAsNumber / 1000, zone));
        }}
      />
    </label>
  );
}
