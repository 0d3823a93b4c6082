import { type ReactElement, Suspense, lazy } from "react";
import { PopupButton } from "../../ui/popup-button.tsx";
import { useSettled } from "../../ui/use-settled.ts";
import type { DocumentState } from "../document/document-store.ts";
import type { Edit } from "../document/document.ts";

const loadTable = (): Promise<typeof import("./table.tsx")> => import("./table.tsx");
const Table = lazy(async () => ({ default: (await loadTable()).Table }));
const Counts = lazy(async () => ({ default: (await import("./counts.tsx")).Counts }));

interface ElsewhereProps {
  readonly state: DocumentState;
  readonly onEdit: Edit;
}

/** Its room is fixed, so that the pickers stay put as the counts arrive and change. */
export function Elsewhere({ state, onEdit }: ElsewhereProps): ReactElement {
  const settled = useSettled(state.result);
  return (
    <fieldset
      disabled={state.isStale}
      className="flex h-9 w-full min-w-0 justify-center lg:w-96 lg:justify-start"
    >
      <Suspense>
        {settled && (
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
