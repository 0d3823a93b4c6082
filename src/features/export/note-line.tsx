import type { ReactElement } from "react";
import type { Note } from "../../engine/export/template.ts";
import { Icon } from "../../ui/icon.tsx";

export function NoteLine({ severity, message }: Note): ReactElement {
  const colour = severity === "warning" ? "text-warning" : "text-muted";
  return (
    <p className={`flex gap-1.5 text-[0.8125rem] wrap-anywhere ${colour}`}>
      <Icon name={severity} className="mt-0.5 shrink-0" />
      {message}
    </p>
  );
}
