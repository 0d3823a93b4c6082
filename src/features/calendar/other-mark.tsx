import type { ReactElement } from "react";

/** Stands for the schedule that is being compared: by its shape as well as its colour. */
export function OtherMark({ className = "" }: { readonly className?: string }): ReactElement {
  return (
    <span
      aria-hidden
      className={`drawing inline-block size-1.5 shrink-0 rotate-45 bg-month ring-1 ring-surface ${className}`}
    />
  );
}
