import type { ReactElement } from "react";
import type { Line } from "../../../engine/edit/line.ts";
import { MIDNIGHT, type Refusal, canHold, refusalOf } from "../../../engine/edit/refusal.ts";
import { type Selection, withSelection } from "../../../engine/edit/selection.ts";
import type { FieldName } from "../../../engine/schedule.ts";
import { RefusalNote } from "./refusal-note.tsx";
import {
  SPECIAL_KINDS,
  type Special,
  isSameKind,
  specialsOf,
  withSpecials,
} from "./special-kinds.ts";
import { SpecialRow } from "./special-row.tsx";

interface SpecialDaysProps {
  readonly line: Line;
  readonly name: FieldName;
  readonly picked: Selection;
  /** `alone` is for a scheduler that cannot have the new day beside the others. */
  readonly onPick: (selection: Selection, alone?: Selection) => void;
}

export function SpecialDays({ line, name, picked, onPick }: SpecialDaysProps): ReactElement {
  const { dialect } = line;
  const specials = specialsOf(picked);

  function replace(old: Special | undefined, next: Special | undefined): void {
    const changed = old
      ? specials.map((each) => (each === old ? next : each))
      : [...specials, next];
    const kept = changed.filter((each) => each !== undefined);
    onPick(withSpecials(kept, picked), next && withSpecials([next]));
  }

  function refusalFor(sample: Special): Refusal | undefined {
    const wanted = withSelection(MIDNIGHT, name, withSpecials([sample]));
    return canHold(dialect, wanted) ? undefined : refusalOf(wanted, dialect);
  }

  const groups = SPECIAL_KINDS.filter(({ field }) => field === name).flatMap((kind) => {
    const ticked = specials.filter((special) => isSameKind(special, kind.sample));
    if (kind.isRare && ticked.length === 0) return [];
    const hasSpareRow =
      ticked.length === 0 || (name === "weekday" && dialect.grammar.features.has("nthInList"));
    const refusal = ticked.length === 0 ? refusalFor(kind.sample) : undefined;
    return { kind, refusal, rows: hasSpareRow ? [...ticked, undefined] : ticked };
  });
  const refusals = groups.flatMap(({ refusal }) => refusal ?? []);

  return (
    <div role="group" aria-label="Special days" className="grid gap-0.5">
      <div className="flex flex-wrap gap-x-4 gap-y-1">
        {groups.flatMap(({ kind, rows, refusal }) =>
          rows.map((special, index) => (
            <SpecialRow
              key={`${kind.label} ${index}`}
              kind={kind}
              special={special}
              disabled={refusal !== undefined}
              onChange={(next) => replace(special, next)}
            />
          )),
        )}
      </div>
      {refusals.length === 1 && (
        <p className="text-xs text-muted">
          <RefusalNote refusal={refusals[0]!} dialect={dialect} />
        </p>
      )}
      {refusals.length > 1 && (
        <details className="text-xs text-muted">
          <summary className="py-1">
            Why {dialect.name} cannot do{" "}
            {refusals.length === groups.length ? "these" : "some of these"}, and who can
          </summary>
          {refusals.map((refusal, index) => (
            <p key={index} className="mt-1">
              <RefusalNote refusal={refusal} dialect={dialect} />
            </p>
          ))}
        </details>
      )}
    </div>
  );
}
