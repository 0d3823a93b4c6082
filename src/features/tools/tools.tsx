import { type ReactElement, lazy, memo, useRef } from "react";
import { PanelBoundary } from "../../ui/panel-boundary.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { Builder } from "../builder/builder.tsx";
import type { ToolProps } from "./tool-props.ts";
import { useHeldInPlace } from "./use-held-in-place.ts";

const TOOLS = {
  Build: Builder,
  Examples: lazy(async () => ({ default: (await import("../examples/examples.tsx")).Examples })),
  Simulate: lazy(async () => ({ default: (await import("../simulator/simulator.tsx")).Simulator })),
  Export: lazy(async () => ({ default: (await import("../export/export.tsx")).Export })),
};

export const Tools = memo(function Tools(props: ToolProps): ReactElement {
  const area = useRef<HTMLDivElement>(null);
  useHeldInPlace(area);
  const tabs = Object.entries(TOOLS).map(([label, Tool]) => ({
    label,
    content: (
      <PanelBoundary name={label} resetKey={props.state}>
        <Tool {...props} />
      </PanelBoundary>
    ),
  }));
  return (
    <div ref={area} className="flex grow flex-col">
      <Tabs label="Tools" tabs={tabs} />
    </div>
  );
});
