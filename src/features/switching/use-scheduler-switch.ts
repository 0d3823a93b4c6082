import { useCallback, useState } from "react";
import { understands } from "../../engine/detect.ts";
import { isPlan } from "../../engine/plan.ts";
import type { DocumentStore } from "../document/document-store.ts";
import type { CronDocument } from "../document/document.ts";
import type { Snapshot } from "../document/snapshot.ts";

export interface SchedulerSwitch {
  /** The last change of scheduler, until the user has said what to keep. */
  readonly pending: { readonly before: Snapshot; readonly after: CronDocument } | undefined;
  readonly pick: (dialect: string | undefined) => void;
  readonly settle: () => void;
}

/** Whether the new scheduler rejects the text, and the user has yet to say what to keep. */
export function awaitsChoice(
  { pending }: SchedulerSwitch,
  { document, reading }: Snapshot,
): boolean {
  if (pending?.after !== document || reading.schedule) return false;
  const earlier = pending.before.reading;
  return understands(earlier) && !isPlan(earlier.schedule!.timing);
}

export function useSchedulerSwitch(store: DocumentStore): SchedulerSwitch {
  const [pending, setPending] = useState<SchedulerSwitch["pending"]>();

  function pick(dialect: string | undefined): void {
    const present = store.getState();
    // Through several changes in a row, the meaning is still that of the first scheduler.
    const isOpen = pending?.after === present.document && pending.before.reading.schedule;
    store.edit({ dialect });
    setPending({ before: isOpen ? pending.before : present, after: store.getState().document });
  }

  return { pending, pick, settle: useCallback(() => setPending(undefined), []) };
}
