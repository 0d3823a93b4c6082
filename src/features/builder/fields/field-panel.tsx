import { type ReactElement, useState } from "react";
import {
  isDayField,
  isRestricted,
  joinMatters,
  otherDayField,
} from "../../../engine/edit/day-join.ts";
import type { Line } from "../../../engine/edit/line.ts";
import { everyValue, justValues } from "../../../engine/edit/selection.ts";
import type { FieldName, Values } from "../../../engine/schedule.ts";
import { Button } from "../../../ui/button.tsx";
import { firstWeekday } from "../../../ui/time-format.ts";
import { DayJoinChoice } from "./day-join-choice.tsx";
import { RefusalNote } from "./refusal-note.tsx";
import { ShapeControls } from "./shape-controls.tsx";
import { SpecialDays } from "./special-days.tsx";
import { useFieldEdit } from "./use-field-edit.ts";
import { ValueGrid } from "./value-grid.tsx";

const YEARS_PER_PAGE = 12;
const YEAR_CHOICES = 50;

interface FieldPanelProps {
  readonly line: Line;
  readonly name: FieldName;
  readonly onText: (text: string) => void;
}

function hintFor(line: Line, name: FieldName, kept: string | undefined): string | undefined {
  const { dialect } = line;
  if (kept) {
    const source = kept.includes("~") ? "at random" : "from the job's name";
    return `${kept} is kept as written: ${dialect.name} picks the ${name} ${source}. A pick here replaces it.`;
  }
  const other = otherDayField(name);
  if (isDayField(name) && dialect.grammar.days === "oneIsQuestion" && isRestricted(line, other))
    return `${dialect.name} takes days or weekdays, so a pick here clears the ${other}s.`;
  return undefined;
}

export function FieldPanel({ line, name, onText }: FieldPanelProps): ReactElement {
  const { shape, picked, kept, isEmpty, note, pick, reshape } = useFieldEdit(line, name, onText);
  const all = everyValue(name, line.dialect);
  // Places within `all`. Years are too many to show at once.
  const [thisYear] = useState(() => Math.max(0, all.indexOf(new Date().getFullYear())));
  const [page, setPage] = useState(() => {
    const first = all.indexOf(picked.values[0]!);
    return first < 0 || (first >= thisYear && first < thisYear + YEARS_PER_PAGE) ? thisYear : first;
  });

  function cells(): Values {
    if (name === "year") return all.slice(page, page + YEARS_PER_PAGE);
    return name === "weekday" ? all.map((day) => (day + firstWeekday()) % 7) : all;
  }

  return (
    <>
      <ShapeControls
        name={name}
        shape={shape}
        choices={name === "year" ? all.slice(thisYear, thisYear + YEAR_CHOICES) : all}
        picked={picked.values}
        onShape={reshape}
      />
      <ValueGrid
        name={name}
        cells={cells()}
        picked={picked.values}
        isEvery={shape?.mode === "every"}
        onPick={(values) =>
          pick({ ...picked, values }, values.length > 0 ? justValues(values) : undefined)
        }
      />
      {name === "year" && (
        <div className="flex justify-between">
          <Button
            size="sm"
            variant="ghost"
            disabled={page === 0}
            onClick={() => setPage(Math.max(0, page - YEARS_PER_PAGE))}
          >
            Earlier years
          </Button>
          <Button
            size="sm"
            variant="ghost"
            disabled={page + YEARS_PER_PAGE >= all.length}
            onClick={() => setPage(page + YEARS_PER_PAGE)}
          >
            Later years
          </Button>
        </div>
      )}
      {isDayField(name) && <SpecialDays line={line} name={name} picked={picked} onPick={pick} />}
      <p
        aria-live={note || isEmpty ? "polite" : "off"}
        className={`text-xs empty:-mt-2 ${note || isEmpty ? "text-warning" : "text-muted"}`}
      >
        {note ? (
          <RefusalNote refusal={note} dialect={line.dialect} />
        ) : isEmpty ? (
          `Pick at least one ${name}. Until then, the schedule stays as it is.`
        ) : (
          hintFor(line, name, kept)
        )}
      </p>
      {isDayField(name) && joinMatters(line) && <DayJoinChoice line={line} onText={onText} />}
    </>
  );
}
