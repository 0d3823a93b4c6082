import { type ReactElement, useCallback } from "react";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import { hasKnownTimes } from "../../engine/export/job.ts";
import { Button } from "../../ui/button.tsx";
import { Lines } from "../builder/form/lines.tsx";
import type { CronDocument, Edit } from "../document/document.ts";
import { RecipeOffer } from "../recipes/recipe-offer.tsx";
import { AbleSchedulers } from "../switching/able-schedulers.tsx";
import { Offer } from "../switching/offer.tsx";
import type { Refused, Understanding } from "./understanding.ts";
import { writeWanted } from "./write-wanted.ts";

export interface PhraseOfferProps {
  readonly document: CronDocument;
  readonly phrase: Understanding;
  readonly onEdit: Edit;
}

/** The expression for a phrase, or why the scheduler has none. */
export function PhraseOffer(props: PhraseOfferProps): ReactElement | null {
  const { offered, refused, reading, skipped } = props.phrase;
  if (refused) return <Refusal {...props} refused={refused} />;
  if (!offered) return null;
  const { schedule } = offered.snapshot.reading;
  const { zone, options } = offered.snapshot.document;
  return (
    <Offer
      below={
        offered.whyNoLine &&
        schedule && (
          <RecipeOffer
            timing={schedule.timing}
            zone={schedule.zone ?? zone}
            dialect={schedule.dialect}
            options={options}
            explainsNone
          />
        )
      }
      name={offered.whyNoLine ? "As a plan" : "As an expression"}
      message={
        <span className="flex flex-wrap items-baseline gap-x-3">
          <span>{offered.whyNoLine ? "That is" : `On ${reading.dialect.name} that is`} </span>
          <code
            className={`font-mono font-semibold whitespace-pre-wrap ${offered.whyNoLine ? "" : "text-base"}`}
          >
            {offered.change.text}
          </code>
          {offered.whyNoLine && (
            <span className="basis-full text-xs text-muted">{offered.whyNoLine}</span>
          )}
          {skipped.length > 0 && (
            <span className="sr-only">
              . Skipped:{" "}
              {skipped.map(({ from, to }) => props.document.text.slice(from, to)).join(" ")}
            </span>
          )}
        </span>
      }
    >
      <Button size="sm" variant="primary" onClick={() => props.onEdit(offered.change)}>
        Use it
        <kbd aria-hidden className="font-sans text-xs font-normal opacity-75 pointer-coarse:hidden">
          Enter
        </kbd>
      </Button>
    </Offer>
  );
}

function Refusal({
  document,
  phrase: { reading },
  refused: { wanted, reason, lines },
  onEdit,
}: PhraseOfferProps & { readonly refused: Refused }): ReactElement {
  const write = useCallback((dialect: Dialect) => writeWanted(wanted, dialect).text, [wanted]);
  const zone = wanted.zone ?? document.zone;
  return (
    <div
      role="group"
      aria-label="No single expression"
      className="mb-1 grid gap-2 rounded-xl border border-warning-line bg-warning-soft p-3 text-sm"
    >
      <p>{reason}</p>
      {lines && <Lines lines={lines} />}
      {!lines && hasKnownTimes(wanted) && (
        <RecipeOffer
          timing={wanted.timing}
          zone={zone}
          dialect={reading.dialect.id}
          options={document.options}
        />
      )}
      <AbleSchedulers
        source={{ document: { ...document, zone }, reading }}
        write={write}
        onEdit={onEdit}
      />
    </div>
  );
}
