import { type ReactElement, memo } from "react";
import { Calendar } from "../features/calendar/calendar.tsx";
import { ClockChanges } from "../features/clock-changes/clock-changes.tsx";
import type { Edit } from "../features/document/document.ts";
import type { Result } from "../features/document/snapshot.ts";
import { withLeeway } from "../features/runs/leeway.ts";
import { UpcomingRuns } from "../features/runs/upcoming-runs.tsx";
import { PanelBoundary } from "../ui/panel-boundary.tsx";

interface PanelProps {
  readonly result: Result;
  readonly viewerZone: string;
}

export const ClockChangesPanel = memo(function ClockChangesPanel({
  result,
  viewerZone,
  onFix,
}: PanelProps & { readonly onFix: Edit }): ReactElement {
  return (
    <div className="mb-4">
      <PanelBoundary name="The clock changes" resetKey={result}>
        <ClockChanges
          schedule={withLeeway(result.schedule)}
          zone={result.chosenZone}
          viewerZone={viewerZone}
          onFix={onFix}
        />
      </PanelBoundary>
    </div>
  );
});

export const RunPanels = memo(function RunPanels({ result, viewerZone }: PanelProps): ReactElement {
  const view = { schedule: withLeeway(result.schedule), zone: result.zone, viewerZone };
  return (
    <div className="grid grid-cols-1 gap-4 md:grid-cols-2 lg:grid-cols-[2fr_3fr]">
      <PanelBoundary name="The upcoming runs" resetKey={result}>
        <UpcomingRuns {...view} />
      </PanelBoundary>
      <PanelBoundary name="The calendar" resetKey={result}>
        <Calendar {...view} />
      </PanelBoundary>
    </div>
  );
});
