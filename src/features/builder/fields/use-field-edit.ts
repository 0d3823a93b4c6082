import { useState } from "react";
import { type Line, writtenIn } from "../../../engine/edit/line.ts";
import { type Refusal, refusal } from "../../../engine/edit/refusal.ts";
import {
  NOTHING,
  type Selection,
  everyValue,
  justValues,
  selectionOf,
  sizeOf,
} from "../../../engine/edit/selection.ts";
import { setField } from "../../../engine/edit/set-field.ts";
import type { FieldName } from "../../../engine/schedule.ts";
import { expandNickname } from "../../../engine/syntax/read-row.ts";
import { type Shape, shapeOf, valuesOf } from "./shape.ts";

/** What the controls show that the text cannot hold. It lapses when the text changes otherwise. */
interface Draft {
  readonly key: string;
  readonly shape: Shape | undefined;
  /** Nothing is ticked. No field can say that, so the text waits for the next pick. */
  readonly isEmpty?: boolean;
  readonly note?: Refusal;
}

interface FieldEdit extends Omit<Draft, "key"> {
  /** What is ticked, which is nothing while the field is "every". */
  readonly picked: Selection;
  /** The field's text, if the scheduler itself picks a value in it. */
  readonly kept: string | undefined;
  /** `alone` is tried when the scheduler cannot hold the whole selection. */
  readonly pick: (selection: Selection, alone?: Selection) => void;
  readonly reshape: (shape: Shape) => void;
}

function fieldText(line: Line, name: FieldName): string | undefined {
  if (line.fields.length > 0) return writtenIn(line, name);
  const expansion = expandNickname(
    line.dialect,
    line.schedule.source.text.slice(line.from, line.to).trim(),
  );
  const words = expansion?.split(" ") ?? [];
  const layout = line.dialect.grammar.layouts.find(({ length }) => length === words.length);
  return layout && words[layout.indexOf(name)];
}

export function useFieldEdit(
  line: Line,
  name: FieldName,
  onText: (text: string) => void,
): FieldEdit {
  const { dialect, pattern, schedule } = line;
  const { text } = schedule.source;
  const keyOf = (of: string): string => `${dialect.id} ${of}`;
  const all = everyValue(name, dialect);
  const selection = selectionOf(pattern, name, dialect);
  const written = fieldText(line, name);
  const isDrawn = dialect.grammar.notation === "cron" && /(?:^|,)H|~/.test(written ?? "");

  const [stored, setDraft] = useState<Draft>();
  if (stored && stored.key !== keyOf(text)) setDraft(undefined);
  const draft = stored ?? {
    key: keyOf(text),
    shape: isDrawn ? undefined : shapeOf(selection, all, written),
  };

  function write(shape: Shape, wanted: Selection, alone?: Selection): void {
    if (sizeOf(wanted) === 0) return setDraft({ key: draft.key, shape, isEmpty: true });
    const whole = setField(line, name, wanted);
    const edited = whole.text === null && alone ? setField(line, name, alone) : whole;
    if (edited.text === null) return setDraft({ ...draft, note: edited });
    const note =
      whole.text === null ? refusal(`${whole.reason} This pick replaced the others.`) : undefined;
    setDraft({ key: keyOf(edited.text), shape, note });
    onText(edited.text);
  }

  const hasNoTicks = isDrawn || draft.isEmpty || draft.shape?.mode === "every";
  return {
    ...draft,
    picked: hasNoTicks ? NOTHING : selection,
    kept: isDrawn ? written : undefined,
    pick: (wanted, alone) => write({ mode: "these" }, wanted, alone),
    reshape(shape) {
      if (shape.mode === "these") setDraft({ key: draft.key, shape, isEmpty: hasNoTicks });
      else write(shape, justValues(valuesOf(shape, all)));
    },
  };
}
