import { type ReactElement, Suspense, lazy } from "react";
import { Card } from "../../ui/card.tsx";
import { PanelBoundary } from "../../ui/panel-boundary.tsx";
import { useSettled } from "../../ui/use-settled.ts";
import type { ToolProps } from "./tool-props.ts";

const Tools = lazy(async () => ({ default: (await import("./tools.tsx")).Tools }));
const FIRST_ANSWER = {};

/** The card holds its place from the start; what is in it loads after the first answer. */
export function ToolsCard(props: ToolProps): ReactElement {
  const isDue = useSettled(FIRST_ANSWER) !== undefined;
  return (
    <Card aria-label="Tools" className="flex min-h-104 flex-col">
      <PanelBoundary name="The tools">
        <Suspense>{isDue && <Tools {...props} />}</Suspense>
      </PanelBoundary>
    </Card>
  );
}
