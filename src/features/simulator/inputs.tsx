import { type ReactElement, type ReactNode, useState } from "react";
import { DAY, HOUR, MINUTE } from "../../engine/time/civil.ts";
import { Select } from "../builder/fields/select.tsx";
import { NumberInput, TypedInput } from "../builder/form/typed-input.tsx";
import { readTypedStart, typedFormOf } from "../runs/typed-start.ts";

const UNITS = new Map([
  [DAY, "days"],
  [HOUR, "hours"],
  [MINUTE, "minutes"],
  [1, "seconds"],
]);
const MAX_AMOUNT = 9_999;

interface InputProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A setting's name and its controls, which carry their own labels. */
export function Line({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1">
      <span>{label}</span>
      <span className="flex min-w-0 items-center gap-1.5">{children}</span>
    </div>
  );
}

/** Takes and gives seconds. */
export function LengthLine({
  label,
  value,
  min = 0,
  onChange,
}: InputProps<number> & { readonly min?: number }): ReactElement {
  const [picked, setPicked] = useState<number>();
  const fits = (size: number): boolean => value % size === 0 && value / size <= MAX_AMOUNT;
  const unit =
    picked && fits(picked) ? picked : value === 0 ? MINUTE : ([...UNITS.keys()].find(fits) ?? 1);

  function change(amount: number, size: number): void {
    setPicked(size);
    onChange(amount * size);
  }

  return (
    <Line label={label}>
      <NumberInput
        label={label}
        value={value / unit}
        min={min}
        max={MAX_AMOUNT}
        onChange={(amount) => change(amount, unit)}
      />
      <Select
        label={`${label}: unit`}
        value={unit}
        values={[...UNITS.keys()]}
        nameOf={(size) => UNITS.get(size)!}
        onChange={(size) => change(value / unit, size)}
      />
    </Line>
  );
}

export function CountLine({
  min = 0,
  ...props
}: InputProps<number> & { readonly min?: number; readonly max: number }): ReactElement {
  return (
    <Line label={props.label}>
      <NumberInput min={min} {...props} />
    </Line>
  );
}

export function ChoiceLine<Value extends string>({
  label,
  value,
  names,
  onChange,
}: InputProps<Value> & { readonly names: Record<Value, string> }): ReactElement {
  return (
    <Line label={label}>
      <select
        aria-label={label}
        value={value}
        className="field px-1"
        onChange={({ target }) => onChange(target.value as Value)}
      >
        {Object.entries<string>(names).map(([each, name]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
    </Line>
  );
}

export function TickLine({ label, value, onChange }: InputProps<boolean>): ReactElement {
  return (
    <label className="flex min-h-7 items-center justify-between gap-2">
      {label}
      <input
        type="checkbox"
        checked={value}
        className="size-4 shrink-0 accent-accent"
        onChange={({ target }) => onChange(target.checked)}
      />
    </label>
  );
}

export function MomentLine({
  label,
  value,
  zone,
  onChange,
}: InputProps<number> & { readonly zone: string }): ReactElement {
  return (
    <Line label={label}>
      <TypedInput
        type="datetime-local"
        aria-label={label}
        value={typedFormOf(value, zone)}
        className="px-1.5"
        check={(text) =>
          readTypedStart(text, zone) === undefined
            ? "Use a date in the years 1 to 5000."
            : undefined
        }
        onSettle={(text) => onChange(readTypedStart(text, zone)!)}
      />
    </Line>
  );
}
