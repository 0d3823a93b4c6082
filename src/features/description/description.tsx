import type { ReactElement } from "react";
import type { FieldName } from "../../engine/schedule.ts";
import { PanelBoundary } from "../../ui/panel-boundary.tsx";
import type { Result } from "../document/snapshot.ts";
import { withLeeway } from "../runs/leeway.ts";
import { NextRunLine } from "../runs/next-run-line.tsx";
import { Sentence } from "./sentence.tsx";

interface DescriptionProps {
  readonly result: Result | undefined;
  readonly isStale: boolean;
  readonly activeField: FieldName | undefined;
  readonly viewerZone: string;
}

export function Description({
  result,
  isStale,
  activeField,
  viewerZone,
}: DescriptionProps): ReactElement {
  return (
    <div className="text-center">
      <section
        aria-label="Description"
        className={`sentence-box h-20 sm:h-17 ${isStale ? "stale" : ""}`}
      >
        {result ? (
          <PanelBoundary name="The description" resetKey={result}>
            <Sentence
              schedule={withLeeway(result.schedule)}
              activeField={isStale ? undefined : activeField}
            />
          </PanelBoundary>
        ) : (
          <p className="sentence">No schedule yet</p>
        )}
      </section>
      <div className="mt-1 min-h-10 text-sm text-muted md:min-h-5">
        {result && isStale && (
          <p className="truncate">
            Showing the last valid schedule, <code>{result.expression}</code>
          </p>
        )}
        {result && !isStale && (
          <PanelBoundary name="The next run" resetKey={result}>
            <NextRunLine
              schedule={withLeeway(result.schedule)}
              zone={result.zone}
              viewerZone={viewerZone}
            />
          </PanelBoundary>
        )}
      </div>
    </div>
  );
}
