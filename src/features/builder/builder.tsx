import { type ReactElement, Suspense, lazy, useRef, useState } from "react";
import { isPlan } from "../../engine/plan.ts";
import { Segmented } from "../../ui/segmented.tsx";
import type { ToolProps } from "../tools/tool-props.ts";
import { PlainForm } from "./form/plain-form.tsx";

const FieldBuilder = lazy(async () => ({
  default: (await import("./fields/field-builder.tsx")).FieldBuilder,
}));
const Combine = lazy(async () => ({ default: (await import("./combine/combine.tsx")).Combine }));

const VIEWS = [
  { value: "simple", label: "Simple" },
  { value: "intervals", label: "Intervals" },
  { value: "fields", label: "By field" },
  { value: "combine", label: "Combine" },
] as const;

type View = (typeof VIEWS)[number]["value"];

export function Builder({ state, field, onEdit }: ToolProps): ReactElement {
  const [picked, setView] = useState<View>();
  const timing = state.reading.schedule?.timing;
  if (!picked && timing?.kind === "combined") setView("combine");
  const [hasSeenPlan, setSeenPlan] = useState(false);
  if (!hasSeenPlan && timing && isPlan(timing)) setSeenPlan(true);
  const view = picked ?? (hasSeenPlan ? "intervals" : "simple");
  const views = useRef<HTMLDivElement>(null);

  function show(wanted: View): void {
    // The pressed button is about to go.
    const radios = views.current!.querySelectorAll<HTMLElement>("[role=radio]");
    radios[VIEWS.findIndex(({ value }) => value === wanted)]?.focus({ preventScroll: true });
    setView(wanted);
  }

  return (
    <>
      {(view === "simple" || view === "intervals") && (
        <PlainForm
          state={state}
          asksIntervals={view === "intervals"}
          onEdit={onEdit}
          onShow={show}
        />
      )}
      <Suspense>
        {view === "fields" && <FieldBuilder state={state} field={field} onEdit={onEdit} />}
        {view === "combine" && <Combine state={state} onEdit={onEdit} />}
      </Suspense>
      <div ref={views} className="mt-auto pt-3">
        <Segmented label="Builder view" value={view} options={VIEWS} onChange={setView} />
      </div>
    </>
  );
}
