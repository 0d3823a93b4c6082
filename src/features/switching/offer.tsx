import type { ReactElement, ReactNode } from "react";

interface OfferProps {
  readonly name: string;
  readonly message: ReactNode;
  /** The buttons. */
  readonly children: ReactNode;
  /** A row of its own, under the rest. */
  readonly below?: ReactNode;
}

export function Offer({ name, message, children, below }: OfferProps): ReactElement {
  return (
    <div
      role="group"
      aria-label={name}
      className="mb-1 flex min-h-9.5 flex-wrap items-center gap-x-2 gap-y-1 rounded-xl border border-accent/30 bg-accent-soft py-1 pr-1 pl-3 text-sm"
    >
      <p className="min-w-0 grow basis-64 py-0.5 text-pretty wrap-anywhere">{message}</p>
      <div className="flex flex-wrap gap-1.5">{children}</div>
      {below && <div className="min-w-0 basis-full pr-2 pb-1 empty:hidden">{below}</div>}
    </div>
  );
}

export function Code({ children }: { readonly children: string }): ReactElement {
  return (
    <code className="inline-block font-mono text-[0.8125rem] font-medium whitespace-pre-wrap">
      {children}
    </code>
  );
}
