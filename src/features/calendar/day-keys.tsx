import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useRef,
} from "react";
import { dayAfterKey } from "./day-steps.ts";

export interface Place {
  readonly day: number;
  readonly isSelected: boolean;
}

interface DayKeysProps {
  readonly place: Place | undefined;
  readonly cursor: number;
  readonly onSelect: (day: number) => void;
  readonly children: ReactNode;
}

/** Lets the keyboard move through whichever grid of days is inside. */
export function DayKeys({ place, cursor, onSelect, children }: DayKeysProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  // Focus follows the choice, also into another month, whose cells are new elements.
  useLayoutEffect(() => {
    if (place?.isSelected) box.current!.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  }, [place]);

  function handleKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const selects = event.key === "Enter" || event.key === " ";
    const day = selects ? cursor : dayAfterKey(cursor, event.key, event.shiftKey);
    if (day === undefined) return;
    event.preventDefault();
    onSelect(day);
  }

  return (
    <div ref={box} onKeyDown={handleKey} className="flex min-h-72 flex-1 flex-col">
      {children}
    </div>
  );
}
