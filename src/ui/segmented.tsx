import { Radio } from "@base-ui/react/radio";
import { RadioGroup } from "@base-ui/react/radio-group";
import type { ReactElement, ReactNode } from "react";

interface SegmentedProps<Value extends string> {
  /** Names the group for screen readers. */
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: readonly { readonly value: Value; readonly label: ReactNode }[];
  readonly onChange: (value: Value) => void;
  readonly className?: string;
}

/** One choice out of a few, side by side. It is a radio group, so the arrow keys choose. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
  className = "",
}: SegmentedProps<Value>): ReactElement {
  return (
    <RadioGroup
      aria-label={label}
      value={value ?? null}
      onValueChange={(picked) => onChange(picked as Value)}
      className={`flex flex-wrap rounded-lg bg-sunken p-0.5 ${className}`}
    >
      {options.map((option) => (
        <Radio.Root
          key={option.value}
          value={option.value}
          className="flex min-h-7 flex-auto cursor-pointer items-center justify-center rounded-md border border-transparent px-1.5 text-[0.8125rem] font-medium whitespace-nowrap text-muted select-none hover:text-ink data-checked:border-line-strong data-checked:bg-surface data-checked:text-ink data-checked:shadow-xs"
        >
          {option.label}
        </Radio.Root>
      ))}
    </RadioGroup>
  );
}
