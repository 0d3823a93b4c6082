import type { ReactElement } from "react";
import { compareWith } from "../../engine/analysis/elsewhere.ts";
import { hasKnownTimes } from "../../engine/export/job.ts";
import { Button } from "../../ui/button.tsx";
import type { Edit } from "../document/document.ts";
import { RecipeOffer } from "../recipes/recipe-offer.tsx";
import { Code, Offer } from "./offer.tsx";
import { type Source, expressionOf, keepMeaning, keepText } from "./scheduler-change.ts";

interface KeepOfferProps {
  /** Before and after the scheduler was changed. */
  readonly before: Source;
  readonly after: Source;
  readonly now: number;
  readonly onEdit: Edit;
}

/** Shows nothing when the text means the same on both schedulers. */
export function KeepOffer({ before, after, now, onEdit }: KeepOfferProps): ReactElement | null {
  const { schedule, dialect: origin } = before.reading;
  const { dialect } = after.reading;
  if (!schedule) return null;
  const view = { from: now, zone: after.document.zone };
  const here = { ...schedule, zone: schedule.zone ?? before.document.zone };
  const { verdict, cause, reason } = compareWith(here, expressionOf(before), dialect, view);
  // No text can mend a clock change, and that has a warning of its own.
  if (after.reading.schedule && (verdict === "same" || cause === "clock")) return null;

  const exact = keepMeaning(before, dialect, now);
  const asWritten = keepText(before, dialect);
  const isZoneFixed = cause === "zone" && after.reading.schedule?.zone !== undefined;
  const offer = exact.change && !isZoneFixed ? exact : undefined;
  const obstacle = exact.change ? exact.caveats.join(" ") : exact.reason;
  const text = asWritten.caveats.length === 0 ? asWritten.change.text : undefined;

  return (
    <Offer
      below={
        !exact.change &&
        hasKnownTimes(schedule) && (
          <RecipeOffer
            timing={schedule.timing}
            zone={here.zone}
            dialect={dialect.id}
            options={after.document.options}
          />
        )
      }
      name="Change of scheduler"
      message={
        offer ? (
          <>
            {cause === "reading" && `${reason} `}
            What it meant on {origin.name} is written <Code>{offer.expression}</Code> here
            {offer.change.zone !== after.document.zone && ` in ${offer.change.zone}`}. {obstacle}
          </>
        ) : (
          `The meaning that it had on ${origin.name} cannot be kept. ${obstacle}`
        )
      }
    >
      <Button size="sm" onClick={() => onEdit({ text })}>
        Keep the text
      </Button>
      {offer && (
        <Button size="sm" variant="primary" onClick={() => onEdit(offer.change)}>
          Keep the meaning
        </Button>
      )}
    </Offer>
  );
}
