import { useMemo, useState } from "react";
import { isPlan } from "../../../engine/plan.ts";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";
import { withText } from "../../switching/new-text.ts";
import { move } from "../../switching/scheduler-change.ts";
import { keepSpelling } from "./keep-spelling.ts";
import { FIRST_ANSWERS, type Answers, isStepped } from "./answers.ts";
import { readAnswers } from "./read-answers.ts";
import { type Refusal, writeAnswers, writeAsPlan } from "./write-answers.ts";

/** Answers that the text cannot tell: a refused or unfinished one, or the order of the times. */
interface Draft {
  readonly answers: Answers;
  readonly refusal: Refusal | undefined;
  readonly dropsCommand?: boolean;
  /** The draft lasts as long as this text and scheduler do. */
  readonly text: string;
  readonly dialect: string;
}

interface AnswersState {
  /** `undefined` when the text is invalid or more than the form can show. */
  readonly answers: Answers | undefined;
  readonly refusal: Refusal | undefined;
  /** The last change had no place for the command. */
  readonly dropsCommand: boolean;
  readonly change: (changed: Partial<Answers>) => void;
}

export function useAnswers(state: DocumentState, onEdit: Edit): AnswersState {
  const { document, reading } = state;
  const { schedule, dialect } = reading;
  const [draft, setDraft] = useState<Draft>();
  if (draft && (draft.text !== document.text || draft.dialect !== dialect.id)) setDraft(undefined);
  const fromText = useMemo(() => (schedule ? readAnswers(schedule) : undefined), [schedule]);
  const shown = draft?.answers ?? fromText;

  function change(changed: Partial<Answers>): void {
    const answers = { ...(shown ?? FIRST_ANSWERS), ...changed };
    const exact = writeAnswers(answers, dialect, schedule);
    // Someone who already has a plan needs no asking before they get another.
    const staysPlan =
      exact.text === null && schedule && isPlan(schedule.timing) && !isStepped(answers);
    const plan = staysPlan ? writeAsPlan(answers) : undefined;
    const written = plan ? { text: plan } : exact;
    if (written.text === null) {
      setDraft({ answers, refusal: written, text: document.text, dialect: dialect.id });
      return;
    }
    const text = keepSpelling(state, written.text);
    const dropsCommand =
      move(state, written.text, dialect).caveats.length > 0 && text === written.text;
    setDraft({ answers, refusal: undefined, dropsCommand, text, dialect: dialect.id });
    onEdit(withText(state, text));
  }

  return {
    answers: shown,
    refusal: draft?.refusal,
    dropsCommand: draft?.dropsCommand ?? false,
    change,
  };
}
