import type { ReactElement } from "react";

/** Marks a day on which the clocks change. */
export function ClockMark({ className = "" }: { readonly className?: string }): ReactElement {
  return (
    <svg
      aria-hidden
      viewBox="0 0 12 12"
      strokeWidth={1.25}
      strokeLinecap="round"
      className={`size-3 shrink-0 fill-none stroke-current ${className}`}
    >
      <circle cx={6} cy={6} r={5} />
      <path d="M6 3.25V6l1.75 1.25" />
    </svg>
  );
}
