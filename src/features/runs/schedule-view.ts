import type { Schedule } from "../../engine/schedule.ts";

export interface ScheduleViewProps {
  readonly schedule: Schedule;
  /** The zone in which the schedule really runs. */
  readonly zone: string;
  readonly viewerZone: string;
}
