import { type ReactElement, memo, useState } from "react";
import { sameTiming } from "../../engine/analysis/equivalence.ts";
import { understands } from "../../engine/detect.ts";
import { isPlan } from "../../engine/plan.ts";
import { PLAN_START } from "../../engine/syntax/plan/read-plan.ts";
import type { Edit } from "../document/document.ts";
import { ForeignOffer } from "./foreign-offer.tsx";
import { KeepOffer } from "./keep-offer.tsx";
import { RivalReadings } from "./rival-readings.tsx";
import type { Source } from "./scheduler-change.ts";

interface AdviceProps {
  readonly source: Source;
  /** Set while the last edit was a change of scheduler. */
  readonly before: Source | undefined;
  readonly onEdit: Edit;
}

export const Advice = memo(function Advice({
  source,
  before,
  onEdit,
}: AdviceProps): ReactElement | null {
  const [now] = useState(() => Date.now());
  const { schedule } = source.reading;
  // A plan is no scheduler's text. Only a change in how its bracketed parts are read is news.
  if (PLAN_START.test(source.document.text) && (!schedule || isPlan(schedule.timing))) {
    const earlier = before?.reading;
    const isReadOtherwise =
      schedule && earlier?.schedule && !sameTiming(earlier.schedule.timing, schedule.timing);
    return isReadOtherwise ? (
      <p className="text-center text-sm text-warning">
        {source.reading.dialect.name} reads the bracketed parts otherwise than{" "}
        {earlier.dialect.name} did, so the runs may have changed.
      </p>
    ) : null;
  }
  if (source.document.dialect === undefined)
    return <RivalReadings source={source} onEdit={onEdit} />;
  if (
    before &&
    understands(before.reading) &&
    before.reading.dialect.id !== source.document.dialect
  )
    return <KeepOffer before={before} after={source} now={now} onEdit={onEdit} />;
  return <ForeignOffer source={source} now={now} onEdit={onEdit} />;
});
