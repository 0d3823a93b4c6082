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
    [...views.current!.querySelectorAll<HTMLElement>("[role=radio]")]
      .at(-1)
      ?.focus({ preventScroll: true });
    setView("fields");
  }

  return (
    <>
      {view === "simple" ? (
        <PlainForm state={state} onEdit={onEdit} onShowFields={showFields} />
      ) : (
        <Suspense>
          <FieldBuilder state={state} field={field} onEdit={onEdit} />
        </Suspense>
      )}
      <div ref={views} className="mt-auto flex justify-center pt-3">
        <Segmented
          label="Builder view"
          value={view}
          options={VIEWS}
          className="*:px-3"
          onChange={setView}
        />
      </div>
    </>
  );
}
