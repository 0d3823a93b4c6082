import { type ReactElement, memo, useState } from "react";
import { understands } from "../../engine/detect.ts";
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

export const Advice = memo(function Advice({ source, before, onEdit }: AdviceProps): ReactElement {
  const [now] = useState(() => Date.now());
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
