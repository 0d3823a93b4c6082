import type { ReactElement } from "react";
import { Button } from "./button.tsx";
import { Icon } from "./icon.tsx";

interface UndoButtonsProps {
  /** Left out when there is no step that way. */
  readonly onUndo: (() => void) | undefined;
  readonly onRedo: (() => void) | undefined;
}

export function UndoButtons({ onUndo, onRedo }: UndoButtonsProps): ReactElement[] {
  return (
    [
      ["undo", "Undo", onUndo],
      ["redo", "Redo", onRedo],
    ] as const
  ).map(([icon, label, onClick]) => (
    <Button
      key={icon}
      variant="ghost"
      size="icon"
      aria-label={label}
      title={label}
      disabled={!onClick}
      onClick={onClick}
    >
      <Icon name={icon} />
    </Button>
  ));
}
