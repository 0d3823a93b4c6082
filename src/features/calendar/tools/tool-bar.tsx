import { type ReactElement, Suspense, lazy } from "react";
import { PanelBoundary } from "../../../ui/panel-boundary.tsx";
import { setPreferences, usePreferences } from "../../../ui/preferences.ts";
import type { ToolProps } from "./tool-props.ts";

const TOOLS = {
  date: {
    label: "Go to…",
    Panel: lazy(async () => ({ default: (await import("./go-to-date.tsx")).GoToDate })),
  },
  figures: {
    label: "Figures",
    Panel: lazy(async () => ({ default: (await import("./figures.tsx")).Figures })),
  },
  question: {
    label: "Does it run at…?",
    Panel: lazy(async () => ({ default: (await import("./run-question.tsx")).RunQuestion })),
  },
  compare: {
    label: "Compare with…",
    Panel: lazy(async () => ({ default: (await import("./compare.tsx")).Compare })),
  },
};

export type Tool = keyof typeof TOOLS;

const LINK =
  "min-h-7 rounded-md px-1 @min-[22.5rem]:px-1.5 text-xs font-medium text-muted hover:bg-ink/6 hover:text-ink aria-expanded:bg-ink/6 aria-expanded:text-ink";

interface ToolBarProps extends ToolProps {
  readonly tool: Tool | undefined;
  readonly onTool: (tool: Tool | undefined) => void;
}

export function ToolBar({ tool, onTool, ...props }: ToolBarProps): ReactElement {
  const { hour12 } = usePreferences();
  const open = tool && TOOLS[tool];
  return (
    <div className="-mb-2 border-t border-line pt-1.5">
      <div className="-mx-1.5 flex flex-wrap">
        {(Object.keys(TOOLS) as Tool[]).map((each) => (
          <button
            key={each}
            type="button"
            aria-expanded={each === tool}
            className={LINK}
            onClick={() => onTool(each === tool ? undefined : each)}
          >
            {TOOLS[each].label}
          </button>
        ))}
        <button
          type="button"
          title={`Switch to the ${hour12 ? 24 : 12}-hour clock`}
          className={`ml-auto ${LINK}`}
          onClick={() => setPreferences({ hour12: !hour12 })}
        >
          {hour12 ? 12 : 24} h<span className="sr-only"> clock</span>
        </button>
      </div>
      {open && (
        <div key={tool} role="group" aria-label={open.label} className="min-h-16 py-2 text-sm">
          <PanelBoundary name="This part of the calendar" resetKey={props.schedule}>
            <Suspense>
              <open.Panel {...props} />
            </Suspense>
          </PanelBoundary>
        </div>
      )}
    </div>
  );
}
