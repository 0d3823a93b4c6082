import { type ReactElement, useState } from "react";
import type { Diagnostic } from "../../engine/diagnostic.ts";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import type { Edit } from "../document/document.ts";

const MAX_SHOWN = 12;
/** Errors are never folded away; warnings and hints past this many problems are. */
const SHOWN_WHEN_FOLDED = 2;

const LOOKS = {
  error: {
    icon: "error",
    word: "Error",
    box: "border-danger-line bg-danger-soft",
    ink: "text-danger",
  },
  warning: {
    icon: "warning",
    word: "Warning",
    box: "border-warning-line bg-warning-soft",
    ink: "text-warning",
  },
  info: {
    icon: "info",
    word: "Hint",
    box: "border-line bg-surface text-muted",
    ink: "text-accent",
  },
} as const;

interface ProblemsProps {
  readonly id: string;
  readonly problems: readonly Diagnostic[];
  readonly onFix: Edit;
}

export function Problems({ id, problems, onFix }: ProblemsProps): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const folded = Math.min(MAX_SHOWN, Math.max(errors, SHOWN_WHEN_FOLDED));
  const shown = isUnfolded ? MAX_SHOWN : folded;
  const canFold = problems.length > folded && folded < MAX_SHOWN;
  return (
    <section id={id} aria-label="Problems" className="text-sm">
      {problems.length === 0 ? (
        <p className="sr-only">None in the expression.</p>
      ) : (
        <ul className="grid gap-1 pb-1">
          {problems.slice(0, shown).map((problem, index) => (
            <Problem key={index} problem={problem} onFix={onFix} />
          ))}
          {shown === MAX_SHOWN && problems.length > MAX_SHOWN && (
            <li className="text-center text-muted">And {problems.length - MAX_SHOWN} more.</li>
          )}
        </ul>
      )}
      {canFold && (
        <button
          type="button"
          aria-expanded={isUnfolded}
          className="mx-auto block min-h-6 cursor-pointer rounded-md px-2 text-[0.8125rem] font-medium text-accent hover:underline"
          onClick={() => setUnfolded(!isUnfolded)}
        >
          {isUnfolded ? "Show fewer" : `Show ${problems.length - folded} more`}
        </button>
      )}
    </section>
  );
}

interface ProblemProps {
  readonly problem: Diagnostic;
  readonly onFix: Edit;
}

function Problem({ problem, onFix }: ProblemProps): ReactElement {
  const look = LOOKS[problem.code === "unfinished" ? "info" : problem.severity];
  return (
    <li
      className={`flex min-h-9.5 min-w-0 flex-wrap items-center gap-x-2 gap-y-1 rounded-xl border py-1 pr-1 pl-3 ${look.box}`}
    >
      <p data-spoken className="flex min-w-0 grow basis-64 gap-2 py-0.5 text-pretty wrap-anywhere">
        <Icon name={look.icon} className={`mt-0.5 ${look.ink}`} />
        <span className="sr-only">{look.word}: </span>
        {problem.message}
      </p>
      <div className="ml-auto flex flex-wrap justify-end gap-x-2 gap-y-1 empty:hidden">
        {problem.fixes.map(({ label, text }) => (
          <Button
            key={label + text}
            size="sm"
            className="wrap-anywhere"
            onClick={() => onFix({ text })}
          >
            {label}
          </Button>
        ))}
      </div>
    </li>
  );
}
