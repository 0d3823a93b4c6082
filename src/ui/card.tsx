import type { ComponentProps, ReactElement } from "react";

const TONES = {
  plain: "border-line bg-surface",
  warning: "border-warning-line bg-warning-soft",
  danger: "border-danger-line bg-danger-soft",
};

interface CardProps extends ComponentProps<"section"> {
  readonly tone?: keyof typeof TONES;
}

/** A panel of the page. An `aria-label` makes it a region. */
export function Card({ tone = "plain", className = "", ...props }: CardProps): ReactElement {
  return (
    <section className={`min-w-0 rounded-2xl border p-4 ${TONES[tone]} ${className}`} {...props} />
  );
}
