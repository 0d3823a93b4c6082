import { RadioGroup } from "@base-ui/react/radio-group";
import type { ReactElement } from "react";
import { setDayJoin } from "../../../engine/edit/day-join.ts";
import type { Line } from "../../../engine/edit/line.ts";
import { Choice } from "./choice.tsx";
import { RefusalNote } from "./refusal-note.tsx";

interface DayJoinChoiceProps {
  readonly line: Line;
  readonly onText: (text: string) => void;
}

export function DayJoinChoice({ line, onText }: DayJoinChoiceProps): ReactElement {
  const { dayJoin } = line.pattern;
  const flipped = setDayJoin(line, dayJoin === "or" ? "and" : "or");
  const isStuck = flipped.text === null;
  return (
    <div className="border-t border-line pt-1.5">
      <RadioGroup
        aria-label="Day fields to match"
        value={dayJoin}
        onValueChange={() => !isStuck && onText(flipped.text)}
        className="flex flex-wrap items-center gap-x-3"
      >
        <span>Day fields to match:</span>
        <Choice value="or" disabled={isStuck && dayJoin === "and"}>
          Either
        </Choice>
        <Choice value="and" disabled={isStuck && dayJoin === "or"}>
          Both
        </Choice>
      </RadioGroup>
      {isStuck && (
        <p className="text-xs text-muted">
          <RefusalNote refusal={flipped} dialect={line.dialect} />
        </p>
      )}
    </div>
  );
}
