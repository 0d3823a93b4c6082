import type { ReactElement } from "react";
import { DIALECTS } from "../../engine/dialects/index.ts";
import { LabelledField } from "./labelled-field.tsx";

const GROUPS = [...new Set(DIALECTS.map(({ group }) => group))];

interface SchedulerSelectProps {
  readonly value: string;
  readonly onChange: (dialect: string) => void;
}

export function SchedulerSelect({ value, onChange }: SchedulerSelectProps): ReactElement {
  return (
    <LabelledField label="Export for">
      <select
        value={value}
        className="field w-full"
        onChange={({ target }) => onChange(target.value)}
      >
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {DIALECTS.filter((dialect) => dialect.group === group).map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </LabelledField>
  );
}
