import type { ReactElement, ReactNode } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { Button } from "./button.tsx";

interface PanelBoundaryProps {
  /** Starts the sentence "… could not be shown". */
  readonly name: string;
  /** The panel is tried again when this changes. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

/** The engine's refusal to work past a limit, which trying again cannot mend. */
function isOverLimit(error: unknown): error is RangeError {
  return error instanceof RangeError && error.message.includes("the limit of");
}

/** Keeps a crash inside one panel, so that the input and its text live on. */
export function PanelBoundary({ name, resetKey, children }: PanelBoundaryProps): ReactElement {
  return (
    <ErrorBoundary
      resetKeys={[resetKey]}
      fallbackRender={({ error, resetErrorBoundary }) =>
        isOverLimit(error) ? (
          <p role="alert" className="m-auto p-2 text-center text-sm text-balance text-muted">
            {name} cannot be shown. {error.message}
          </p>
        ) : (
          <p role="alert" className="m-auto p-2 text-center text-sm wrap-anywhere text-muted">
            {name} could not be shown ({error instanceof Error ? error.message : String(error)}).
            Your text is safe.{" "}
            <Button size="sm" onClick={() => resetErrorBoundary()}>
              Try again
            </Button>
          </p>
        )
      }
    >
      {children}
    </ErrorBoundary>
  );
}
