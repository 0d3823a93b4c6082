import { type ReactElement, type ReactNode, useId, useMemo, useRef } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Icon } from "../../ui/icon.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { useNow } from "../../ui/use-now.ts";
import { type DocumentChange, type OfferedFix, type Warning, clockReport } from "./clock-report.ts";
import { type ShiftReport, shiftReport } from "./shift-report.ts";
import { Timeline } from "./timeline.tsx";

const MINUTE_MS = 60_000;

interface WarningBodyProps {
  readonly warning: Warning;
  readonly zone: string;
  readonly heading?: ReactNode;
  readonly children?: ReactNode;
}

function WarningBody({ warning, zone, heading, children }: WarningBodyProps): ReactElement {
  return (
    <div className="grid items-center gap-x-10 gap-y-2.5 md:grid-cols-[minmax(0,1fr)_minmax(18rem,30%)]">
      <div>
        {heading}
        <p className="mt-0.5 text-muted">{warning.explanation}</p>
      </div>
      <div className={children ? "md:row-span-2" : ""}>
        <Timeline change={warning.change} zone={zone} />
      </div>
      {children}
    </div>
  );
}

interface FixesProps {
  readonly fixes: readonly OfferedFix[];
  readonly onFix: (change: DocumentChange) => void;
}

function Fixes({ fixes, onFix }: FixesProps): ReactElement {
  const noteId = useId();
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1.5">
      {fixes.map(({ label, note, change }) => (
        <Button key={label} aria-describedby={note && noteId} onClick={() => onFix(change)}>
          {label}
        </Button>
      ))}
      <p id={noteId} className="text-xs text-muted">
        {fixes.find(({ note }) => note)?.note}
      </p>
    </div>
  );
}

function Heading({ children }: { readonly children: string }): ReactElement {
  return (
    <h2 data-spoken className="flex gap-1.5 font-semibold">
      <Icon name="warning" className="mt-0.5 text-warning" />
      {children}
    </h2>
  );
}

function Shifts({ headline, lines }: ShiftReport): ReactElement {
  return (
    <Card tone="warning">
      <Heading>{headline}</Heading>
      <ul className="mt-1 grid gap-0.5 text-muted">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Card>
  );
}

interface ClockChangesProps {
  readonly schedule: Schedule;
  /** The zone that the user chose. The schedule's own wins over it. */
  readonly zone: string;
  readonly viewerZone: string;
  readonly onFix: (change: DocumentChange) => void;
}

export function ClockChanges(props: ClockChangesProps): ReactElement {
  const { schedule, viewerZone, onFix } = props;
  const zone = schedule.zone ?? props.zone;
  const now = useNow(MINUTE_MS);
  const preferences = usePreferences();
  const region = useRef<HTMLElement>(null);
  const { warnings, fixes } = useMemo(
    () => clockReport(schedule, { now, zone, viewerZone }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the wording reads the preferences
    [schedule, now, zone, viewerZone, preferences],
  );
  const [first, ...later] = warnings;
  const shifts = shiftReport(schedule, { now, zone: props.zone, viewerZone });
  const subject = schedule.source.lacksJobName ? "these example times" : "this schedule";

  function applyFix(change: DocumentChange): void {
    // The button is about to vanish, and the keyboard must not lose its place.
    region.current?.focus({ preventScroll: true });
    onFix(change);
  }

  return (
    <section ref={region} aria-label="Clock changes" tabIndex={-1} className="text-sm outline-none">
      {first ? (
        <Card tone="warning">
          <WarningBody warning={first} zone={zone} heading={<Heading>{first.headline}</Heading>}>
            {fixes.length > 0 && <Fixes fixes={fixes} onFix={applyFix} />}
          </WarningBody>
          {later.map((warning) => (
            <details key={warning.change.at} className="mt-3 border-t border-warning-line/60 pt-3">
              <summary className="rounded-sm font-medium marker:text-warning">
                {warning.headline}
              </summary>
              <WarningBody warning={warning} zone={zone} />
            </details>
          ))}
        </Card>
      ) : shifts ? (
        <Shifts {...shifts} />
      ) : (
        <p className="text-center text-xs text-muted">
          No clock change disturbs {subject} in the next 12 months.
        </p>
      )}
    </section>
  );
}
