import { useMemo, useState } from "react";
import { readLine } from "../../../engine/read.ts";
import type { Reading } from "../../../engine/syntax/reading.ts";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";
import { withExpression } from "../../switching/new-text.ts";
import { expressionOf } from "../../switching/scheduler-change.ts";
import { momentFromNow } from "../form/moments.ts";
import { type Group, alone, faultIn, readGroup, writeGroup } from "./group.ts";

const ENDLESS =
  "What comes before “then” never ends. Press “Limit” on that part and give it an end.";
const BLANK = alone({ kind: "cron", text: "" });

interface GroupState {
  readonly group: Group;
  /** Why the group is not the text. */
  readonly reason?: string;
  readonly dropsCommand?: boolean;
}

/** Lasts as long as this text and scheduler do. */
interface Draft extends GroupState {
  readonly text: string;
  readonly dialect: string;
}

export function useGroup(
  state: DocumentState,
  zone: string,
  onEdit: Edit,
): GroupState & { readonly change: (group: Group) => void } {
  const { document, reading } = state;
  const dialect = reading.dialect.id;
  const [draft, setDraft] = useState<Draft>();
  if (draft && (draft.text !== document.text || draft.dialect !== dialect)) setDraft(undefined);
  const fromText = useMemo(() => {
    const { result } = state;
    if (state.reading.schedule) return readGroup(state.reading.schedule, expressionOf(state));
    return result && state.document.text.trim()
      ? readGroup(result.schedule, result.expression)
      : BLANK;
  }, [state]);
  const read = (text: string): Reading => readLine(text, { ...document.options, dialect });

  function change(group: Group): void {
    const refuse = (reason: string): void =>
      setDraft({ group, reason, text: document.text, dialect });
    const fault = faultIn(group);
    if (fault) return refuse(fault);
    const expression = writeGroup(group);
    const [error] = read(expression).errors;
    if (error?.code === "needs-start")
      return change({ ...group, limits: { ...group.limits, start: momentFromNow(0, zone) } });
    if (error) return refuse(error.code === "endless-part" ? ENDLESS : error.message);
    const edit = withExpression(state, expression);
    const dropsCommand = reading.command !== undefined && edit.text === expression;
    setDraft({ group, dropsCommand, text: edit.text!, dialect });
    onEdit(edit);
  }

  return { group: fromText, ...draft, change };
}
