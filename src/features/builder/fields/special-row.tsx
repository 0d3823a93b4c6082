import { type ReactElement, useState } from "react";
import { fullName } from "../../../engine/syntax/names.ts";
import { valuesFrom } from "../../../engine/values.ts";
import { Select } from "./select.tsx";
import type { Special, SpecialKind } from "./special-kinds.ts";

const NTH_NAMES = ["first", "second", "third", "fourth", "fifth", "last"];
const LAST = NTH_NAMES.length;

interface SpecialRowProps {
  readonly kind: SpecialKind;
  /** `undefined` while it is not ticked. */
  readonly special: Special | undefined;
  readonly disabled: boolean;
  readonly onChange: (special: Special | undefined) => void;
}

export function SpecialRow({ kind, special, disabled, onChange }: SpecialRowProps): ReactElement {
  const [remembered, setRemembered] = useState(kind.sample);
  const shown = special ?? remembered;

  function change(next: Special): void {
    setRemembered(next);
    onChange(next);
  }

  return (
    <div className="flex flex-wrap items-center gap-x-1.5">
      <label
        className={`flex min-h-7 items-center gap-1.5 ${disabled ? "text-muted" : "cursor-pointer"}`}
      >
        <input
          type="checkbox"
          checked={special !== undefined}
          disabled={disabled}
          onChange={({ target }) => onChange(target.checked ? shown : undefined)}
          className="size-4 accent-(--field)"
        />
        {kind.label}
      </label>
      {!disabled && "nth" in shown && (
        <>
          <Select
            label="Which one in the month"
            value={shown.nth === "last" ? LAST : shown.nth}
            values={valuesFrom(1, LAST)}
            nameOf={(nth) => NTH_NAMES[nth - 1] ?? String(nth)}
            onChange={(nth) => change({ ...shown, nth: nth === LAST ? "last" : nth })}
          />
          <Select
            label="Its weekday"
            value={shown.weekday}
            values={valuesFrom(0, 6)}
            nameOf={(weekday) => fullName("weekday", weekday).slice(0, 3)}
            onChange={(weekday) => change({ ...shown, weekday })}
          />
        </>
      )}
      {!disabled && "anchor" in shown && shown.anchor !== 0 && (
        <Select
          label={shown.anchor > 0 ? "Which day" : "How many days"}
          value={Math.abs(shown.anchor)}
          values={valuesFrom(1, shown.anchor > 0 ? 31 : 30)}
          onChange={(days) => change({ ...shown, anchor: days * Math.sign(shown.anchor) })}
        />
      )}
    </div>
  );
}
