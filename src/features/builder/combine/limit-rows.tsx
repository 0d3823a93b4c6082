import type { ReactElement } from "react";
import type { Limits } from "../../../engine/schedule.ts";
import { DAY, MINUTE } from "../../../engine/time/civil.ts";
import { Button } from "../../../ui/button.tsx";
import { Icon } from "../../../ui/icon.tsx";
import { momentFromNow } from "../form/moments.ts";
import { LARGEST_AMOUNT, LengthInput, MomentInput } from "../form/time-inputs.tsx";
import { NumberInput } from "../form/typed-input.tsx";

const UNITS = ["day", "hour", "minute", "second"] as const;

const LIMITS = [
  { key: "start", name: "Start", lead: "From" },
  { key: "end", name: "End", lead: "Until" },
  { key: "duration", name: "Duration", lead: "For" },
  { key: "minGap", name: "Least gap", lead: "At least" },
  { key: "maxRuns", name: "Most runs", lead: "At most" },
] as const;

interface LimitRowsProps {
  readonly limits: Limits;
  readonly zone: string;
  readonly onChange: (limits: Limits) => void;
}

function firstValues(zone: string): Required<Limits> {
  const [start, end] = [momentFromNow(0, zone), momentFromNow(30 * DAY, zone)];
  return { start, end, duration: 30 * DAY, minGap: 30 * MINUTE, maxRuns: 10 };
}

export function LimitRows({ limits, zone, onChange }: LimitRowsProps): ReactElement {
  function input(key: keyof Limits, label: string): ReactElement {
    const set = (value: Limits[keyof Limits]): void => onChange({ ...limits, [key]: value });
    if (key === "start" || key === "end")
      return <MomentInput label={label} zone={zone} moment={limits[key]} onChange={set} />;
    return key === "maxRuns" ? (
      <>
        <NumberInput
          label={label}
          value={limits[key]!}
          min={1}
          max={LARGEST_AMOUNT}
          onChange={set}
        />{" "}
        runs
      </>
    ) : (
      <>
        <LengthInput label={label} seconds={limits[key]!} units={UNITS} onChange={set} />
        {key === "minGap" && "apart"}
      </>
    );
  }

  return (
    <>
      {LIMITS.filter(({ key }) => limits[key] !== undefined).map(({ key, name, lead }) => (
        <div key={key} className="flex flex-wrap items-start">
          {/* On a phone, a date and time need the whole line. */}
          <span
            className={`flex h-9 w-14 items-center text-muted ${key === "start" || key === "end" ? "max-sm:h-6 max-sm:w-full" : ""}`}
          >
            {lead}
          </span>
          <div className="flex min-w-0 flex-1 flex-wrap items-center gap-1.5">
            {input(key, name)}
          </div>
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Remove ${name.toLowerCase()}`}
            onClick={() => onChange({ ...limits, [key]: undefined })}
          >
            <Icon name="close" />
          </Button>
        </div>
      ))}
      <div className="flex flex-wrap empty:hidden">
        {LIMITS.filter(({ key }) => limits[key] === undefined).map(({ key, name }) => (
          <Button
            key={key}
            variant="ghost"
            size="sm"
            className="gap-1! px-1.5!"
            aria-label={`Add ${name.toLowerCase()}`}
            onClick={() => onChange({ ...limits, [key]: firstValues(zone)[key] })}
          >
            <span aria-hidden>+</span> {name}
          </Button>
        ))}
      </div>
    </>
  );
}
