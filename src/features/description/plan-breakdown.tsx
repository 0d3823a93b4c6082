import type { ReactElement } from "react";
import { describe } from "../../engine/index.ts";
import type { Part, PlanTiming, Schedule } from "../../engine/schedule.ts";
import { spellLimits } from "../../engine/write/plan-text.ts";
import { usePreferences } from "../../ui/preferences.ts";

const JOINS = {
  or: "All of these, side by side:",
  then: "Each after the last run of the one before:",
};

const CLOCKS = {
  calendar: "Follows the clock.",
  interval: "Follows the clock. The count never restarts.",
  elapsed: "Counts elapsed time, whatever the clock shows.",
  once: "A single run.",
};

interface PartProps {
  readonly schedule: Schedule;
  readonly timing: Part["timing"];
}

function PartWords({ schedule, timing }: PartProps): ReactElement {
  const { hour12 } = usePreferences();
  if (timing.kind !== "combined") {
    return (
      <p>
        {describe({ ...schedule, timing }, { hour12 })}.{" "}
        <span className="text-muted">{CLOCKS[timing.kind]}</span>
      </p>
    );
  }
  const limits = spellLimits(timing.limits);
  return (
    <div className="grid gap-1.5">
      {timing.parts.length > 1 && <p className="text-muted">{JOINS[timing.join]}</p>}
      <ol className="grid gap-1.5">
        {timing.parts.map((part, index) => (
          <li key={index} className="border-l-2 border-line-strong pl-2.5">
            <PartWords schedule={schedule} timing={part.timing} />
          </li>
        ))}
      </ol>
      {limits.length > 0 && <p>Limits: {limits.join("; ")}.</p>}
    </div>
  );
}

export function PlanBreakdown(props: PartProps & { readonly timing: PlanTiming }): ReactElement {
  return (
    <div lang="en" tabIndex={0} className="grid gap-2 p-3 text-sm rounded-xl -outline-offset-2">
      <h2 className="font-semibold">What it is made of</h2>
      <PartWords {...props} />
    </div>
  );
}
