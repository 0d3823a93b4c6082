import type { ReactElement, ReactNode } from "react";
import type { Answers } from "./answers.ts";

export interface AnswerProps {
  readonly answers: Answers;
  readonly zone: string;
  readonly onChange: (changed: Partial<Answers>) => void;
}

interface QuestionProps {
  readonly lead: string;
  readonly children: ReactNode;
}

/** One line of the form. The leads, read downwards, make a sentence. */
export function Question({ lead, children }: QuestionProps): ReactElement {
  return (
    <div className="grid grid-cols-[2.875rem_1fr] text-sm">
      <span className="flex h-9 items-center text-muted">{lead}</span>
      <div className="flex min-h-9 min-w-0 flex-wrap items-center gap-2">{children}</div>
    </div>
  );
}
