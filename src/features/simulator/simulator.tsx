import { type ReactElement, useMemo } from "react";
import { withLeeway } from "../runs/leeway.ts";
import type { ToolProps } from "../tools/tool-props.ts";
import { NO_CHOICES, settingsOf } from "./choices.ts";
import { kept } from "./kept.ts";
import { Workbench } from "./workbench.tsx";

const ID = "job";
const useChoices = kept(NO_CHOICES);

export function Simulator({ state: { result, isStale } }: ToolProps): ReactElement {
  const [choices, choose] = useChoices();
  const changed = choices.settings.get(ID);
  const jobs = useMemo(() => {
    if (!result) return [];
    const { schedule, zone } = result;
    return [
      {
        id: ID,
        name: "",
        schedule: withLeeway(schedule),
        zone,
        settings: settingsOf(schedule, changed),
      },
    ];
  }, [result, changed]);
  const [job] = jobs;
  if (!job) return <p className="text-sm text-muted">Write a valid schedule to simulate it.</p>;
  return (
    <div className={isStale ? "stale" : undefined}>
      {isStale && <p className="mb-2 text-xs">For the last valid schedule.</p>}
      <Workbench {...{ jobs, job, choices, choose }} zone={job.zone} />
    </div>
  );
}
