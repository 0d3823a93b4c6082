import { type ReactElement, type ReactNode, useDeferredValue, useMemo, useState } from "react";
import type { Job } from "../../engine/simulate/scenario.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { Select } from "../builder/fields/select.tsx";
import { durationWords } from "../calendar/tools/figure-words.ts";
import { type ChoiceProps, LENGTHS, fittingLength } from "./choices.ts";
import { Forecast } from "./forecast.tsx";
import { Live } from "./live.tsx";
import { MainSettings, MoreSettings } from "./settings-form.tsx";

const MINUTE_MS = 60_000;
const MODES = [
  { value: "ahead", label: "Look ahead" },
  { value: "live", label: "Live" },
] as const;

interface WorkbenchProps extends ChoiceProps {
  readonly jobs: readonly Job[];
  /** The one whose settings are shown. */
  readonly job: Job;
  readonly zone: string;
  /** Seconds. By default, enough for some ten runs of `job`. */
  readonly defaultLength?: number;
  /** Goes above the settings. */
  readonly children?: ReactNode;
}

/** Settings and results: in one column in a card, side by side where there is room. */
export function Workbench({
  jobs,
  job,
  zone,
  defaultLength,
  children,
  choices,
  choose,
}: WorkbenchProps): ReactElement {
  const [openedAt] = useState(() => Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS);
  const { from = openedAt, outages, outageEndsRuns, seed, isLive, session } = choices;
  const fitting = useMemo(
    () => defaultLength ?? fittingLength(job, from),
    [defaultLength, job, from],
  );
  const { length = fitting } = choices;
  const scenario = useMemo(
    () => ({ jobs, from, until: from + length * 1000, outages, outageEndsRuns, seed }),
    [jobs, from, length, outages, outageEndsRuns, seed],
  );
  const deferred = useDeferredValue(scenario);
  const form = { job, choices, choose, shown: scenario, zone };
  return (
    <div className="@container text-sm">
      <div className="grid grid-cols-1 content-start gap-x-8 gap-y-3 @2xl:grid-cols-[21rem_minmax(0,1fr)] @2xl:grid-rows-[auto_1fr]">
        <div className="grid grid-cols-1 gap-2">
          {children}
          <MainSettings key={job.id} {...form} />
        </div>
        <div className="grid grid-cols-1 content-start gap-3 border-line @max-2xl:border-y @max-2xl:py-3 @2xl:row-span-2">
          <div className="flex min-h-8 items-center justify-between gap-2">
            <Segmented
              label="How to simulate"
              value={isLive ? "live" : "ahead"}
              options={MODES}
              onChange={(mode) => choose({ isLive: mode === "live" })}
            />
            {!isLive && (
              <Select
                label="Time shown"
                value={length}
                values={LENGTHS}
                nameOf={durationWords}
                onChange={(length) => choose({ length })}
              />
            )}
          </div>
          {isLive ? (
            <Live
              {...{ scenario, job, zone, session }}
              onChange={(session) => choose({ session })}
            />
          ) : (
            <Forecast scenario={deferred} zone={zone} />
          )}
        </div>
        <div>
          <MoreSettings {...form} />
        </div>
      </div>
    </div>
  );
}
