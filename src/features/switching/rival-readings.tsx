import type { ReactElement } from "react";
import { rivalReadings } from "../../engine/rival-readings.ts";
import { describe } from "../../engine/words/describe.ts";
import { usePreferences } from "../../ui/preferences.ts";
import type { Edit } from "../document/document.ts";
import { type Source, expressionOf, keepText } from "./scheduler-change.ts";

interface RivalReadingsProps {
  readonly source: Source;
  readonly onEdit: Edit;
}

export function RivalReadings({ source, onEdit }: RivalReadingsProps): ReactElement | null {
  const { hour12 } = usePreferences();
  const groups = source.reading.schedule ? rivalReadings(expressionOf(source)) : [];
  if (groups.length === 0) return null;
  return (
    <div
      role="group"
      aria-label="Which scheduler is this for?"
      className="mb-1 flex flex-wrap items-stretch gap-1.5 text-[0.8125rem] leading-4.5"
    >
      <p aria-hidden className="self-center text-muted max-sm:w-full max-sm:text-center sm:w-24">
        Which one do you run?
      </p>
      {groups.map(([first, ...alike]) => {
        const { dialect, schedule } = first!;
        const { change, caveats } = keepText(source, dialect);
        return (
          <button
            key={dialect.id}
            type="button"
            className="flex min-w-0 grow basis-36 flex-col rounded-xl border border-accent/30 bg-accent-soft px-3 py-1 text-left transition-colors hover:border-accent"
            // Auto only guessed the scheduler, so the zone that it may have fixed is not kept.
            onClick={() => onEdit({ ...change, zone: undefined })}
          >
            <span className="text-muted">
              <span className="font-semibold text-ink">{dialect.name}</span>
              {alike.length > 0 && ` (like ${alike[0]!.dialect.name})`}
              {dialect.id === source.reading.dialect.id && " · shown"}
            </span>{" "}
            <span className="wrap-anywhere">
              {[describe(schedule, { hour12 }), ...caveats].join(". ")}
            </span>
          </button>
        );
      })}
    </div>
  );
}
