import type { ReactElement, ReactNode } from "react";
import type { DocumentState } from "../document/document-store.ts";

interface OutcomeProps {
  readonly state: DocumentState;
  /** Why the last change was not applied. */
  readonly reason: string | undefined;
  readonly dropsCommand: boolean;
  /** The ways out. */
  readonly children?: ReactNode;
}

/** Says so whenever the controls and the text differ, or a change lost something. */
export function Outcome({ state, reason, dropsCommand, children }: OutcomeProps): ReactElement {
  return (
    <div role="status" className="empty:-mt-3">
      {(reason || dropsCommand) && (
        <div className="grid grid-cols-1 gap-2 rounded-xl border border-warning-line bg-warning-soft p-3 text-[0.8125rem]">
          {reason ? (
            <p>
              <strong className="font-semibold">Not applied.</strong> {reason}{" "}
              {state.result && (
                <>
                  The page still shows{" "}
                  <code className="wrap-anywhere">{state.result.expression}</code>.
                </>
              )}
            </p>
          ) : (
            <p>This text has no place for the command, so it is left out. Undo brings it back.</p>
          )}
          {children}
        </div>
      )}
    </div>
  );
}
