import type { ReactElement } from "react";
import { detect, readWrapped, understands } from "../../engine/detect.ts";
import { getDialect } from "../../engine/dialects/index.ts";
import { hasKnownTimes } from "../../engine/export/job.ts";
import { readLine } from "../../engine/read.ts";
import { describe } from "../../engine/words/describe.ts";
import { Button } from "../../ui/button.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import type { Edit } from "../document/document.ts";
import { RecipeOffer } from "../recipes/recipe-offer.tsx";
import { Code, Offer } from "./offer.tsx";
import { type Source, expressionOf, keepMeaning, keepText } from "./scheduler-change.ts";

/** The document as read by the likeliest scheduler that understands it. */
function likelySource({ document }: Source): Source | undefined {
  const line = readLine(document.text, { ...document.options, dialect: undefined });
  const [id] = line.schedule ? [] : detect(document.text);
  const reading = id ? readWrapped(document.text, getDialect(id), document.options) : line;
  const { schedule, dialect } = reading;
  if (!schedule) return undefined;
  // The user never chose that scheduler, so only a zone in the text counts.
  const zone = schedule.zone === dialect.zone ? undefined : schedule.zone;
  return { document, reading: { ...reading, schedule: { ...schedule, zone } } };
}

interface ForeignOfferProps {
  readonly source: Source;
  readonly now: number;
  readonly onEdit: Edit;
}

/** For text that the chosen scheduler rejects or misreads, but another understands. */
export function ForeignOffer({ source, now, onEdit }: ForeignOfferProps): ReactElement | null {
  const { hour12 } = usePreferences();
  const { dialect } = source.reading;
  const lacksOnlyWrapper =
    source.reading.errors.some(({ code }) => code === "no-wrapper") &&
    understands(readWrapped(expressionOf(source), dialect));
  const likely = understands(source.reading) || lacksOnlyWrapper ? undefined : likelySource(source);
  if (!likely?.reading.schedule || likely.reading.dialect.id === dialect.id) return null;
  const origin = likely.reading.dialect;
  const exact = keepMeaning(likely, dialect, now);
  const { schedule } = likely.reading;

  return (
    <Offer
      below={
        !exact.change &&
        hasKnownTimes(schedule) && (
          <RecipeOffer
            timing={schedule.timing}
            zone={schedule.zone ?? source.document.zone}
            dialect={dialect.id}
            options={source.document.options}
          />
        )
      }
      name="Valid elsewhere"
      message={
        <>
          On {origin.name} this means “{describe(likely.reading.schedule, { hour12 })}”.{" "}
          {exact.change ? (
            <>
              Here that is <Code>{exact.expression}</Code>. {exact.caveats.join(" ")}
            </>
          ) : (
            `It cannot be rewritten. ${exact.reason}`
          )}
        </>
      }
    >
      <Button size="sm" onClick={() => onEdit(keepText(likely, origin).change)}>
        Switch to {origin.name}
      </Button>
      {exact.change && (
        <Button size="sm" onClick={() => onEdit(exact.change)}>
          Rewrite for {dialect.name}
        </Button>
      )}
    </Offer>
  );
}
