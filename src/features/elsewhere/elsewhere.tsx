import { type ReactElement, Suspense, lazy } from "react";
import { isPlan } from "../../engine/plan.ts";
import { PopupButton } from "../../ui/popup-button.tsx";
import { useSettled } from "../../ui/use-settled.ts";
import type { DocumentState } from "../document/document-store.ts";
import type { Edit } from "../document/document.ts";

const loadTable = (): Promise<typeof import("./table.tsx")> => import("./table.tsx");
const Table = lazy(async () => ({ default: (await loadTable()).Table }));
const Counts = lazy(async () => ({ default: (await import("./counts.tsx")).Counts }));
const PlanNotice = lazy(async () => ({ default: (await import("./plan-notice.tsx")).PlanNotice }));

interface ElsewhereProps {
  readonly state: DocumentState;
  readonly onEdit: Edit;
}

/** Its room is fixed, so that the pickers stay put as the counts arrive and change. */
export function Elsewhere({ state, onEdit }: ElsewhereProps): ReactElement {
  const settled = useSettled(state.result);
  const plan = state.result && isPlan(state.result.schedule.timing) ? state.result : undefined;
  const command = state.document.text.slice(state.reading.command?.from ?? Infinity);
  return (
    <fieldset
      disabled={state.isStale}
      className={`flex h-9 w-full min-w-0 justify-center lg:justify-start ${plan ? "lg:w-auto" : "lg:w-96 xl:w-72 xl:*:max-w-none xl:*:shrink-0"}`}
    >
      <Suspense>
        {plan && <PlanNotice result={plan} command={command} />}
        {!plan && settled && !isPlan(settled.schedule.timing) && (
          <PopupButton
            name="Elsewhere"
            variant="ghost"
            preload={loadTable}
            label={<Counts result={settled} />}
          >
            {(close) =>
              state.result && (
                <Table
                  result={state.result}
                  source={state}
                  onEdit={(change) => {
                    onEdit(change);
                    close();
                  }}
                />
              )
            }
          </PopupButton>
        )}
      </Suspense>
    </fieldset>
  );
}
