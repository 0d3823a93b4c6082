import type { ReactElement, ReactNode } from "react";

interface LabelledFieldProps {
  readonly label: string;
  readonly className?: string;
  readonly children: ReactNode;
}

export function LabelledField({
  label,
  className = "",
  children,
}: LabelledFieldProps): ReactElement {
  return (
    <label className={`flex min-w-0 flex-col gap-1 ${className}`}>
      <span className="text-xs font-medium text-muted">{label}</span>
      {children}
    </label>
  );
}
