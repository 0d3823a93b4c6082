import type { ReactElement } from "react";
import {
  type Job,
  MAX_MADE_UP,
  MAX_RETRIES,
  type Settings,
  type Span,
} from "../../engine/simulate/scenario.ts";
import { Button } from "../../ui/button.tsx";
import { Segmented } from "../../ui/segmented.tsx";
import { type ChoiceProps, NO_CHOICES } from "./choices.ts";
import { Fold } from "./fold.tsx";
import { habitWords } from "./habit-words.ts";
import { ChoiceLine, CountLine, LengthLine, Line, MomentLine, TickLine } from "./inputs.tsx";
import { Outages, suggestOutage } from "./outages.tsx";

const OVERLAPS = [
  { value: "allow", label: "Allow" },
  { value: "skip", label: "Skip" },
  { value: "queue", label: "Queue" },
  { value: "replace", label: "Replace" },
] as const;

const MAKE_UPS = [
  { value: "none", label: "Nothing" },
  { value: "latest", label: "Latest" },
  { value: "all", label: "All" },
] as const;

const BACKOFFS = { fixed: "Fixed", linear: "Linear", exponential: "Exponential" };

export interface SettingsProps extends ChoiceProps {
  readonly job: Job;
  readonly shown: Span;
  readonly zone: string;
}

type Bind = <Key extends keyof Settings>(
  key: Key,
) => { value: Settings[Key]; onChange: (value: Settings[Key]) => void };

/** Gives the props of the control for one setting. */
function binder({ job, choices: { settings }, choose }: SettingsProps): Bind {
  return (key) => ({
    value: job.settings[key],
    onChange: (value) =>
      choose({
        settings: new Map(settings).set(job.id, { ...settings.get(job.id), [key]: value }),
      }),
  });
}

export function MainSettings(props: SettingsProps): ReactElement {
  const { job, choices, choose, shown } = props;
  const { outages } = choices;
  const bind = binder(props);
  return (
    <div className="grid grid-cols-1 gap-2">
      <LengthLine label="A run takes" min={1} {...bind("duration")} />
      <Line label="On overlap">
        <Segmented label="On overlap" options={OVERLAPS} {...bind("overlap")} />
      </Line>
      <Outages {...props} />
      {outages.length > 0 && (
        <>
          <Line label="Make up afterwards">
            <Segmented label="Make up afterwards" options={MAKE_UPS} {...bind("makeUp")} />
          </Line>
          {job.settings.makeUp === "all" && (
            <CountLine
              label="Most runs to make up"
              min={1}
              max={MAX_MADE_UP}
              {...bind("makeUpLimit")}
            />
          )}
        </>
      )}
      <Button
        size="sm"
        className="justify-self-start"
        onClick={() =>
          choose({ from: shown.from, outages: [...outages, suggestOutage(job, shown, outages)] })
        }
      >
        Add an outage
      </Button>
    </div>
  );
}

export function MoreSettings(props: SettingsProps): ReactElement {
  const { job, choices, choose, shown, zone } = props;
  const bind = binder(props);
  return (
    <div className="grid grid-cols-1 gap-2">
      <Fold summary={<span className="font-medium">Delays, failures and more</span>}>
        <div className="mt-2 grid grid-cols-1 gap-2">
          <LengthLine label="Random delay up to" {...bind("randomDelay")} />
          <LengthLine label="Deadline (0 is none)" {...bind("deadline")} />
          <LengthLine label="Cooldown on success" {...bind("cooldown")} />
          <TickLine label="Stop at the first success" {...bind("stopsAtSuccess")} />
          <CountLine label="Attempts that fail, in %" max={100} {...bind("failurePercent")} />
          <CountLine label="Retries" max={MAX_RETRIES} {...bind("retries")} />
          {job.settings.retries > 0 && (
            <>
              <LengthLine label="First retry after" {...bind("retryDelay")} />
              <ChoiceLine label="Retry delays" names={BACKOFFS} {...bind("backoff")} />
            </>
          )}
          <TickLine
            label="An outage ends runs under way"
            value={choices.outageEndsRuns}
            onChange={(outageEndsRuns) => choose({ outageEndsRuns })}
          />
          <MomentLine
            label="Begin at"
            value={shown.from}
            zone={zone}
            onChange={(from) => choose({ from })}
          />
          <CountLine
            label="Random seed"
            max={9_999}
            value={choices.seed}
            onChange={(seed) => choose({ seed })}
          />
          <Button
            size="sm"
            className="justify-self-start"
            onClick={() => choose({ ...NO_CHOICES, from: undefined, length: undefined })}
          >
            Reset all settings
          </Button>
        </div>
      </Fold>
      <p className="text-xs text-muted">{habitWords(job.schedule)}</p>
    </div>
  );
}
