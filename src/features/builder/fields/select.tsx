import type { ReactElement } from "react";
import type { Values } from "../../../engine/schedule.ts";
import { sortedUnique } from "../../../engine/values.ts";

interface SelectProps {
  readonly label: string;
  readonly value: number;
  readonly values: Values;
  readonly nameOf?: (value: number) => string;
  readonly onChange: (value: number) => void;
}

/** A choice of number within a sentence. The present value is always among the choices. */
export function Select({
  label,
  value,
  values,
  nameOf = String,
  onChange,
}: SelectProps): ReactElement {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
      className="field min-h-7 px-1"
    >
      {sortedUnique([...values, value]).map((each) => (
        <option key={each} value={each}>
          {nameOf(each)}
        </option>
      ))}
    </select>
  );
}
