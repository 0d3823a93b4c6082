import { useMemo, useState } from "react";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";
import { withText } from "../../switching/new-text.ts";
import { keepSpelling } from "./keep-spelling.ts";
import { FIRST_PLAN, type Plan } from "./plan.ts";
import { readPlan } from "./read-plan.ts";
import { type Refusal, writePlan } from "./write-plan.ts";

/** Answers that the text cannot tell: a refused or unfinished one, or the order of the times. */
interface Draft {
  readonly plan: Plan;
  readonly refusal: Refusal | undefined;
  /** The draft lasts as long as this text and scheduler do. */
  readonly text: string;
  readonly dialect: string;
}

interface PlanState {
  /** `undefined` when the text is invalid or more than the form can show. */
  readonly plan: Plan | undefined;
  readonly refusal: Refusal | undefined;
  readonly change: (answers: Partial<Plan>) => void;
}

export function usePlan(state: DocumentState, onEdit: Edit): PlanState {
  const { document, reading } = state;
  const { schedule, dialect } = reading;
  const [draft, setDraft] = useState<Draft>();
  if (draft && (draft.text !== document.text || draft.dialect !== dialect.id)) setDraft(undefined);
  const fromText = useMemo(() => (schedule ? readPlan(schedule) : undefined), [schedule]);
  const shown = draft?.plan ?? fromText;

  function change(answers: Partial<Plan>): void {
    const plan = { ...(shown ?? FIRST_PLAN), ...answers };
    const written = writePlan(plan, dialect, schedule);
    if (written.text === null) {
      setDraft({ plan, refusal: written, text: document.text, dialect: dialect.id });
      return;
    }
    const text = keepSpelling(state, written.text);
    setDraft({ plan, refusal: undefined, text, dialect: dialect.id });
    onEdit(withText(state, text));
  }

  return { plan: shown, refusal: draft?.refusal, change };
}
