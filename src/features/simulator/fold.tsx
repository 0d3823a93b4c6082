import { type ReactElement, type ReactNode, useState } from "react";

interface FoldProps {
  readonly summary: ReactNode;
  readonly children: ReactNode;
}

/** Its content is mounted only while it is open. */
export function Fold({ summary, children }: FoldProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="rounded-sm py-0.5 wrap-anywhere marker:text-muted">{summary}</summary>
      {isOpen && children}
    </details>
  );
}
