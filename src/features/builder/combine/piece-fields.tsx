import type { ReactElement } from "react";
import { describe, parse } from "../../../engine/index.ts";
import type { ParseOptions } from "../../../engine/schedule.ts";
import { usePreferences } from "../../../ui/preferences.ts";
import { FIRST_ANSWERS } from "../form/answers.ts";
import { momentFromNow } from "../form/moments.ts";
import { Hint } from "../form/plan-questions.tsx";
import { Questions } from "../form/questions.tsx";
import { TypedInput } from "../form/typed-input.tsx";
import type { Piece } from "./group.ts";

const KINDS = {
  cron: "Cron expression",
  elapsed: "Period",
  once: "Once",
  daily: "Every N days",
  weekly: "Every N weeks",
  monthly: "Every N months",
  yearly: "Every N years",
} as const;
const FIRST_WAIT_SECONDS = 10;

export interface Setting {
  readonly zone: string;
  /** With the scheduler that reads the cron parts. */
  readonly options: ParseOptions;
  /** What a new cron part starts as. */
  readonly firstCron: string;
}

interface PieceProps {
  readonly piece: Exclude<Piece, { kind: "group" }>;
  readonly setting: Setting;
  readonly onChange: (piece: Piece) => void;
}

export function KindSelect({ piece, setting, onChange }: PieceProps): ReactElement {
  function pick(kind: keyof typeof KINDS): void {
    if (kind === "cron") return onChange({ kind, text: setting.firstCron });
    const before = piece.kind === "answers" ? piece.answers : FIRST_ANSWERS;
    const at = before.at ?? momentFromNow(FIRST_WAIT_SECONDS, setting.zone);
    onChange({ kind: "answers", answers: { ...before, repeat: kind, at } });
  }
  return (
    <select
      aria-label="Kind"
      value={piece.kind === "answers" ? piece.answers.repeat : piece.kind}
      className="field min-w-0"
      onChange={({ target }) => pick(target.value as keyof typeof KINDS)}
    >
      {piece.kind === "notation" && <option value="notation">As written</option>}
      {Object.entries(KINDS).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function PieceFields({ piece, setting, onChange }: PieceProps): ReactElement {
  const { hour12 } = usePreferences();
  if (piece.kind === "answers") {
    return (
      <Questions
        asksCycle
        answers={piece.answers}
        zone={setting.zone}
        onChange={(changed) => onChange({ ...piece, answers: { ...piece.answers, ...changed } })}
      />
    );
  }
  const { schedule, errors } = parse(piece.text, setting.options);
  return (
    <div className="grid grid-cols-1 gap-1">
      <TypedInput
        aria-label="Text of the part"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={piece.text}
        className="w-full font-mono"
        onSettle={(text) => onChange({ ...piece, text })}
      />
      <Hint>{schedule ? describe(schedule, { hour12 }) : errors[0]?.message}</Hint>
    </div>
  );
}
