import type { ReactElement } from "react";

const RING = "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z";

const PATHS = {
  check: "m3 8.5 3.25 3.25L13 4.5",
  close: "m4 4 8 8m0-8-8 8",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  error: `${RING}M8 5v3.5M8 11v.01`,
  info: `${RING}M8 7.5V11M8 5v.01`,
  left: "M10 3.5 5.5 8l4.5 4.5",
  link: "m6.25 9.75 3.5-3.5M7 4.25l1-1a3.36 3.36 0 0 1 4.75 4.75l-1 1M9 11.75l-1 1A3.36 3.36 0 0 1 3.25 8l1-1",
  moon: "M13.75 9.5A6 6 0 0 1 6.5 2.25a6 6 0 1 0 7.25 7.25Z",
  redo: "m10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h2",
  right: "M6 3.5 10.5 8 6 12.5",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Zm3.25 7.75 3.25 3.25",
  sun: "M8 5.25a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5ZM8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7",
  undo: "m5.5 3-3 3 3 3m-3-3H10a3.5 3.5 0 0 1 0 7H8",
  warning: "M8 2 1.5 13.5h13L8 2Zm0 4.5V9m0 2.25v.01",
};

interface IconProps {
  readonly name: keyof typeof PATHS;
  readonly className?: string;
}

/** Decoration only: the text or label beside it carries the meaning. */
export function Icon({ name, className = "" }: IconProps): ReactElement {
  return (
    <svg
      aria-hidden
      viewBox="0 0 16 16"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
      className={`size-4 shrink-0 fill-none stroke-current ${className}`}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
