import { Popover } from "@base-ui/react/popover";
import type { ReactElement, ReactNode } from "react";

interface PopupProps {
  readonly name: string;
  readonly anchor: HTMLElement;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Popup({ name, anchor, onClose, children }: PopupProps): ReactElement {
  function onOpenChange(
    _isOpen: boolean,
    { event, reason }: Popover.Root.ChangeEventDetails,
  ): void {
    // A press on the button closes the popup by itself; closing here too would reopen it.
    const target = event instanceof FocusEvent ? event.relatedTarget : event.target;
    if (reason === "escape-key" || !(target instanceof Node && anchor.contains(target))) onClose();
  }

  return (
    <Popover.Root open modal="trap-focus" onOpenChange={onOpenChange}>
      <Popover.Portal>
        <Popover.Positioner
          anchor={anchor}
          align="start"
          sideOffset={6}
          collisionPadding={12}
          collisionAvoidance={{ fallbackAxisSide: "none" }}
          className="z-30"
        >
          <Popover.Popup
            aria-label={name}
            finalFocus={() => anchor}
            className="popup flex max-h-[min(28rem,var(--available-height))] w-[min(24rem,100vw-1.5rem)] flex-col overflow-y-auto outline-none has-data-wide:max-h-[min(40rem,var(--available-height))] has-data-wide:w-[min(60rem,100vw-1.5rem)]"
          >
            {children}
            <Popover.Close tabIndex={-1} className="sr-only">
              Close
            </Popover.Close>
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}
