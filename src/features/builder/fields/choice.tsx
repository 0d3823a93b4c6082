import { Radio } from "@base-ui/react/radio";
import type { ReactElement, ReactNode } from "react";

interface ChoiceProps {
  readonly value: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

/** A radio button in the colour of the field. */
export function Choice({ value, disabled, children }: ChoiceProps): ReactElement {
  return (
    <label
      className={`flex min-h-7 items-center gap-1.5 ${disabled ? "text-muted" : "cursor-pointer"}`}
    >
      <Radio.Root
        value={value}
        disabled={disabled}
        className="size-4 shrink-0 rounded-full border border-muted data-checked:border-5 data-checked:border-(--field) data-disabled:opacity-40"
      />
      {children}
    </label>
  );
}
