import { type ReactElement, memo } from "react";
import { Calendar } from "../features/calendar/calendar.tsx";
import { ClockChanges } from "../features/clock-changes/clock-changes.tsx";
import type { Edit } from "../features/document/document.ts";
import type { Result } from "../features/document/snapshot.ts";
import { withLeeway } from "../features/runs/leeway.ts";
import type { ScheduleViewProps } from "../features/runs/schedule-view.ts";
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

function viewOf({ result, viewerZone }: PanelProps): ScheduleViewProps {
  return { schedule: withLeeway(result.schedule), zone: result.zone, viewerZone };
}

export const RunsPanel = memo(function RunsPanel(props: PanelProps): ReactElement {
  return (
    <PanelBoundary name="The upcoming runs" resetKey={props.result}>
      <UpcomingRuns {...viewOf(props)} />
    </PanelBoundary>
  );
});

export const CalendarPanel = memo(function CalendarPanel(props: PanelProps): ReactElement {
  return (
    <PanelBoundary name="The calendar" resetKey={props.result}>
      <Calendar {...viewOf(props)} />
    </PanelBoundary>
  );
});
