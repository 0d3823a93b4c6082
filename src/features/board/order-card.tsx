import { type ReactElement, Suspense, lazy, useState } from "react";
import { Card } from "../../ui/card.tsx";
import { PanelBoundary } from "../../ui/panel-boundary.tsx";
import type { BoardSimulatorProps } from "./board-simulator.tsx";

const BoardSimulator = lazy(async () => ({
  default: (await import("./board-simulator.tsx")).BoardSimulator,
}));

/** Folded, unless the board comes with an order. */
export function OrderCard(props: BoardSimulatorProps): ReactElement {
  const [isOpen, setOpen] = useState(Boolean(props.board.after?.length));
  return (
    <Card aria-label="Order and simulation" className="text-sm">
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary className="rounded-sm font-semibold marker:text-muted">
          Order and simulation{" "}
          <span className="font-normal text-muted">
            for jobs that are slow, fail or need another
          </span>
        </summary>
        {isOpen && (
          <div className="mt-3">
            <PanelBoundary name="The simulator" resetKey={props.board}>
              <Suspense>
                <BoardSimulator {...props} />
              </Suspense>
            </PanelBoundary>
          </div>
        )}
      </details>
    </Card>
  );
}
