import type { ComponentProps, ReactElement } from "react";

/** Words that lead to a day of the calendar. */
export function Jump(props: ComponentProps<"button">): ReactElement {
  return (
    <button
      type="button"
      className="min-h-6 rounded text-left font-medium text-accent hover:underline"
      {...props}
    />
  );
}
