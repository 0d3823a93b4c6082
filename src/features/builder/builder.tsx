import { type ReactElement, Suspense, lazy, useRef, useState } from "react";
import { Segmented } from "../../ui/segmented.tsx";
import type { ToolProps } from "../tools/tool-props.ts";
import { PlainForm } from "./form/plain-form.tsx";

const FieldBuilder = lazy(async () => ({
  default: (await import("./fields/field-builder.tsx")).FieldBuilder,
}));

const VIEWS = [
  { value: "simple", label: "Simple" },
  { value: "fields", label: "By field" },
] as const;

export function Builder({ state, field, onEdit }: ToolProps): ReactElement {
  const [view, setView] = useState<"simple" | "fields">("simple");
  const views = useRef<HTMLDivElement>(null);

  function showFields(): void {
    // The pressed button is about to go.
    [...views.current!.querySelectorAll<HTMLElement>("[role=radio]")].at(-1)?.focus();
    setView("fields");
  }

  return (
    <>
      {/* In the free end of the row of tabs. */}
      <div ref={views} className="absolute top-2.5 right-4">
        <Segmented label="Builder view" value={view} options={VIEWS} onChange={setView} />
      </div>
      {view === "simple" ? (
        <PlainForm state={state} onEdit={onEdit} onShowFields={showFields} />
      ) : (
        <Suspense>
          <FieldBuilder state={state} field={field} onEdit={onEdit} />
        </Suspense>
      )}
    </>
  );
}
