import { type ReactElement, Suspense, lazy, useCallback } from "react";
import { useSettled } from "../../ui/use-settled.ts";
import type { Edit } from "../document/document.ts";
import type { Snapshot } from "../document/snapshot.ts";
import type { SchedulerSwitch } from "./use-scheduler-switch.ts";

const Advice = lazy(async () => ({ default: (await import("./advice.tsx")).Advice }));

interface SchedulerAdviceProps {
  readonly snapshot: Snapshot;
  readonly switching: SchedulerSwitch;
  readonly onEdit: Edit;
}

/** Rival readings, another scheduler's text, or what to keep after a change of scheduler. */
export function SchedulerAdvice({
  snapshot,
  switching: { pending, settle },
  onEdit,
}: SchedulerAdviceProps): ReactElement {
  const source = useSettled(snapshot);
  const choose = useCallback<Edit>(
    (change) => {
      settle();
      onEdit(change);
    },
    [settle, onEdit],
  );
  return (
    // An offer for an earlier text would overwrite what is being typed. An offer takes the room
    // of the guide that follows it, so that little moves when it arrives.
    <div
      data-spoken
      className="[&:not(:empty)+[role=note]]:hidden"
      inert={source?.document !== snapshot.document}
    >
      <Suspense>
        {source && (
          <Advice
            source={source}
            before={pending?.after === source.document ? pending.before : undefined}
            onEdit={choose}
          />
        )}
      </Suspense>
    </div>
  );
}
