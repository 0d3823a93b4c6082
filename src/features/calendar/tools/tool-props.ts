import type { Reading } from "../../../engine/syntax/reading.ts";
import type { ScheduleViewProps } from "../../runs/schedule-view.ts";

export interface ToolProps extends ScheduleViewProps {
  readonly now: number;
  readonly cursor: number;
  readonly otherText: string;
  /** `undefined` while there is no second expression. */
  readonly otherReading: Reading | undefined;
  readonly onOtherText: (text: string) => void;
  readonly onSelect: (day: number) => void;
}
