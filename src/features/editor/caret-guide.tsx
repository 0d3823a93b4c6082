import { type ReactElement, Suspense, lazy } from "react";
import { isPlan } from "../../engine/plan.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { fieldAt } from "./caret.ts";

// The page keeps their room, so the first answer need not wait for them.
const FieldGuide = lazy(async () => ({ default: (await import("./field-guide.tsx")).FieldGuide }));
const FormGuide = lazy(async () => ({ default: (await import("./field-guide.tsx")).FormGuide }));
const PlanGuide = lazy(async () => ({ default: (await import("./plan-guide.tsx")).PlanGuide }));

interface CaretGuideProps {
  readonly reading: Reading;
  readonly caret: number;
}

/** Explains the part of the line that the caret is in. */
export function CaretGuide({ reading, caret }: CaretGuideProps): ReactElement | null {
  const { command, dialect, fields } = reading;
  if (command && caret >= command.from) {
    return (
      <p role="note" className="text-center text-[0.8125rem]/6 text-balance text-muted">
        <strong className="font-semibold text-ink">Command</strong>: it stays in this tab, and out
        of the link.
      </p>
    );
  }
  if (reading.schedule && isPlan(reading.schedule.timing)) {
    return (
      <Suspense>
        <PlanGuide />
      </Suspense>
    );
  }
  // After a space, the field before it is still the one being worked on.
  const lineStart = reading.schedule?.source.text.slice(0, caret).lastIndexOf("\n") ?? -1;
  const field = fieldAt(fields, caret) ?? fields.findLast(({ to }) => lineStart < to && to < caret);
  return (
    <Suspense>
      {field ? (
        <FieldGuide dialect={dialect} field={field.name} />
      ) : (
        <FormGuide dialect={dialect} />
      )}
    </Suspense>
  );
}
