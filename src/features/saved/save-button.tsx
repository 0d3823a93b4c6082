import { type ReactElement, Suspense, lazy, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { PanelBoundary } from "../../ui/panel-boundary.tsx";
import type { CronDocument } from "../document/document.ts";

const SavePopup = lazy(async () => ({ default: (await import("./save-popup.tsx")).SavePopup }));

/** Saves the schedule, or without one the board. */
export function SaveButton({ schedule }: { readonly schedule?: CronDocument }): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement>();
  return (
    <>
      <Button
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        className="mr-1.5 sm:mr-1"
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
      >
        Save
      </Button>
      {anchor && (
        <PanelBoundary name="Saving">
          <Suspense>
            <SavePopup schedule={schedule} anchor={anchor} onClose={() => setAnchor(undefined)} />
          </Suspense>
        </PanelBoundary>
      )}
    </>
  );
}
