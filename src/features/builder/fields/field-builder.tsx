import { Tabs } from "@base-ui/react/tabs";
import type { CSSProperties, ReactElement } from "react";
import { linesOf } from "../../../engine/edit/line.ts";
import { hasField, withRoomFor } from "../../../engine/edit/make-room.ts";
import { missingField } from "../../../engine/edit/set-field.ts";
import { FIELD_NAMES } from "../../../engine/pattern.ts";
import { readLine } from "../../../engine/read.ts";
import type { FieldName, FieldSpan } from "../../../engine/schedule.ts";
import { capitalized } from "../../../engine/syntax/names.ts";
import { FIELD_TEXT } from "../../../ui/field-colours.ts";
import { Segmented } from "../../../ui/segmented.tsx";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";
import { FieldPanel } from "./field-panel.tsx";
import { RefusalNote } from "./refusal-note.tsx";
import { useHeld } from "./use-held.ts";

interface FieldBuilderProps {
  readonly state: DocumentState;
  /** The field under the caret. */
  readonly field: FieldSpan | undefined;
  readonly onEdit: Edit;
}

export function FieldBuilder({ state, field, onEdit }: FieldBuilderProps): ReactElement {
  const { document, result, isStale } = state;
  const [held, hold] = useHeld<{ readonly name: FieldName; readonly index: number }>();
  const lines = result ? linesOf(result.schedule) : [];
  const line =
    (held ? lines[held.index] : lines.findLast(({ from }) => field && from <= field.from)) ??
    lines[0];
  if (!line || !withRoomFor(line, "hour")) {
    return (
      <p className="text-sm text-muted">
        {isStale
          ? "The fields appear here once the expression is valid."
          : "This schedule is not made of fields. Start from the simple form or an example to get some."}
      </p>
    );
  }
  const { dialect, index } = line;
  const name = held?.name ?? field?.name ?? "minute";
  const missing = missingField(line, name);

  function onText(text: string): void {
    // On Auto, the new text may look like another scheduler's, where it means something else.
    const read = readLine(text, { ...document.options, dialect: document.dialect });
    hold({ name, index });
    onEdit(read.dialect.id === dialect.id ? { text } : { text, dialect: dialect.id });
  }

  return (
    <Tabs.Root
      value={name}
      onValueChange={(picked) => hold({ name: picked as FieldName, index })}
      className="grid grid-cols-1 content-start gap-2 text-sm"
      style={{ "--field": `var(--color-${name})` } as CSSProperties}
    >
      {lines.length > 1 && (
        <Segmented
          label="Line"
          value={String(index)}
          options={lines.map((each) => ({
            value: String(each.index),
            label: `Line ${each.index + 1}`,
          }))}
          onChange={(picked) => hold({ name, index: Number(picked) })}
        />
      )}
      <Tabs.List aria-label="Fields" activateOnFocus className="flex rounded-lg bg-sunken p-0.5">
        {FIELD_NAMES.map((each) => (
          <Tabs.Tab
            key={each}
            value={each}
            className={`min-h-7 flex-auto rounded-md border border-transparent text-xs data-active:border-line-strong data-active:bg-surface data-active:shadow-xs pointer-coarse:min-h-9 ${
              hasField(dialect, each) ? `font-medium ${FIELD_TEXT[each]}` : "text-muted"
            }`}
          >
            {capitalized(each)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={name} tabIndex={-1} className="outline-none">
        {missing ? (
          <p className="text-muted">
            <RefusalNote refusal={missing} dialect={dialect} />
          </p>
        ) : (
          // An edit of the last valid text would overwrite what is being typed.
          <div inert={isStale} className={`grid grid-cols-1 gap-2 ${isStale ? "stale" : ""}`}>
            <FieldPanel key={`${index} ${name}`} line={line} name={name} onText={onText} />
          </div>
        )}
      </Tabs.Panel>
    </Tabs.Root>
  );
}
