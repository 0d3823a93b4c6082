import type { ReactElement, ReactNode } from "react";

export const ROW_STYLE =
  "flex min-h-8 w-full items-center justify-between gap-x-3 rounded-lg px-2 py-1 text-left text-sm -outline-offset-2 hover:bg-sunken";

interface SampleRowProps {
  readonly words: string;
  readonly code: string;
  readonly isCurrent: boolean;
  readonly onPick: () => void;
}

export function SampleRow({ words, code, isCurrent, onPick }: SampleRowProps): ReactElement {
  return (
    <li>
      <button
        type="button"
        aria-current={isCurrent}
        className={`${ROW_STYLE} flex-wrap aria-[current=true]:bg-accent-soft`}
        onClick={onPick}
      >
        <span className="first-letter:uppercase">{words}</span>{" "}
        <code className="text-xs wrap-anywhere whitespace-pre-wrap text-muted">{code}</code>
      </button>
    </li>
  );
}

interface RowGroupProps {
  readonly title: ReactNode;
  readonly children: ReactNode;
}

export function RowGroup({ title, children }: RowGroupProps): ReactElement {
  return (
    <div>
      <h2 className="px-2 pt-2.5 pb-1 text-xs font-medium text-muted">{title}</h2>
      <ul>{children}</ul>
    </div>
  );
}
