import { RadioGroup } from "@base-ui/react/radio-group";
import type { ReactElement } from "react";
import type { FieldName, Values } from "../../../engine/schedule.ts";
import { valuesFrom } from "../../../engine/values.ts";
import { Choice } from "./choice.tsx";
import { FIELD_LOOKS, valueName } from "./field-looks.ts";
import { Select } from "./select.tsx";
import type { Shape } from "./shape.ts";

const LONGEST_STEP = 59;
// Each mode has such a row, so the grid below stays under the pointer when a pick changes the mode.
const ROW = "flex min-h-7.5 flex-wrap items-center gap-1.5";

interface ShapeControlsProps {
  readonly name: FieldName;
  /** `undefined` while the field has syntax that no control stands for. */
  readonly shape: Shape | undefined;
  /** The values that a step or range may start and end at. */
  readonly choices: Values;
  readonly picked: Values;
  readonly onShape: (shape: Shape) => void;
}

export function ShapeControls({
  name,
  shape,
  choices,
  picked,
  onShape,
}: ShapeControlsProps): ReactElement {
  function startingShape(mode: Shape["mode"]): Shape {
    const { step, range = [choices[0]!, choices[3]!] } = FIELD_LOOKS[name];
    if (mode === "step") return { mode, step, first: choices[0]! };
    if (mode !== "range") return { mode };
    const hasEnds = picked.length > 1 && shape?.mode === "these";
    const [first, last] = hasEnds ? [picked[0]!, picked.at(-1)!] : range;
    return { mode, first, last };
  }
  const ends = { values: choices, nameOf: (value: number) => valueName(name, value) };

  return (
    <>
      <RadioGroup
        aria-label={`Which ${name}s`}
        value={shape?.mode ?? null}
        onValueChange={(mode) => onShape(startingShape(mode as Shape["mode"]))}
        className="flex flex-wrap justify-between gap-x-2"
      >
        <Choice value="every">Every</Choice>
        <Choice value="step">Every N</Choice>
        <Choice value="range">Range</Choice>
        <Choice value="these">These</Choice>
      </RadioGroup>
      {shape?.mode !== "step" && shape?.mode !== "range" && (
        <p className={`${ROW} text-xs text-muted`}>
          <span className="pointer-coarse:hidden">Click, drag, or hold Shift for a range.</span>
          <span className="not-pointer-coarse:hidden">Tap, or drag sideways for a range.</span>
        </p>
      )}
      {shape?.mode === "step" && (
        <div className={ROW}>
          Every
          <Select
            label="Step"
            value={shape.step}
            values={valuesFrom(2, Math.min(LONGEST_STEP, choices.length - 1))}
            onChange={(step) => onShape({ ...shape, step })}
          />
          {name === "weekday" ? "day" : name}s from
          <Select
            label="From"
            value={shape.first}
            {...ends}
            onChange={(first) => onShape({ ...shape, first })}
          />
        </div>
      )}
      {shape?.mode === "range" && (
        <div className={ROW}>
          From
          <Select
            label="From"
            value={shape.first}
            {...ends}
            onChange={(first) => onShape({ ...shape, first })}
          />
          through
          <Select
            label="Through"
            value={shape.last}
            {...ends}
            values={name === "year" ? choices.filter((year) => year >= shape.first) : choices}
            onChange={(last) => onShape({ ...shape, last })}
          />
        </div>
      )}
    </>
  );
}
