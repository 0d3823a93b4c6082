import { type ReactElement, useState } from "react";
import { LAST_YEAR } from "../../../engine/limits.ts";
import type { Moment } from "../../../engine/schedule.ts";
import { UNIT_SECONDS } from "../../../engine/syntax/plan/scanner.ts";
import { typedOfMoment, wallOfTyped } from "./moments.ts";
import { NumberInput, TypedInput } from "./typed-input.tsx";

type Unit = keyof typeof UNIT_SECONDS;

export const LARGEST_AMOUNT = 1_000_000;

interface MomentInputProps {
  readonly label: string;
  readonly moment: Moment | undefined;
  readonly zone: string;
  /** Asks for a date alone, which stands for its midnight. */
  readonly isDate?: boolean;
  readonly onChange: (moment: { readonly wall: number } | undefined) => void;
}

export function MomentInput({
  label,
  moment,
  zone,
  isDate,
  onChange,
}: MomentInputProps): ReactElement {
  const length = isDate ? 10 : undefined;
  // A year that is being typed passes through 0002, 0020 and 0202.
  const isAllowed = (text: string): boolean =>
    !text || (parseInt(text) >= 1000 && parseInt(text) <= LAST_YEAR);
  return (
    <TypedInput
      type={isDate ? "date" : "datetime-local"}
      aria-label={label}
      step={1}
      max={`${LAST_YEAR}-12-31T23:59:59`.slice(0, length)}
      value={moment ? typedOfMoment(moment, zone).slice(0, length) : ""}
      className="max-w-full max-sm:px-1.5 max-sm:tracking-tighter"
      check={(text) => (isAllowed(text) ? undefined : `Use a year from 1000 to ${LAST_YEAR}.`)}
      onSettle={(text) => onChange(text ? { wall: wallOfTyped(text) } : undefined)}
    />
  );
}

interface LengthInputProps {
  readonly label: string;
  readonly seconds: number;
  /** Largest first, down to "second". */
  readonly units: readonly Unit[];
  readonly onChange: (seconds: number) => void;
}

export function LengthInput({ label, seconds, units, onChange }: LengthInputProps): ReactElement {
  const fits = (unit: Unit): boolean => seconds % UNIT_SECONDS[unit] === 0;
  // Typing 120 minutes must not turn the unit into hours under the user's hands.
  const [held, hold] = useState(() => units.find(fits)!);
  const unit = fits(held) ? held : units.find(fits)!;
  const amount = seconds / UNIT_SECONDS[unit];
  return (
    <>
      <NumberInput
        label={label}
        value={amount}
        min={1}
        max={LARGEST_AMOUNT}
        onChange={(typed) => onChange(typed * UNIT_SECONDS[unit])}
      />
      <select
        aria-label={`${label}: unit`}
        value={unit}
        className="field"
        onChange={({ target }) => {
          hold(target.value as Unit);
          onChange(amount * UNIT_SECONDS[target.value as Unit]);
        }}
      >
        {units.toReversed().map((each) => (
          <option key={each} value={each}>
            {amount === 1 ? each : `${each}s`}
          </option>
        ))}
      </select>
    </>
  );
}
