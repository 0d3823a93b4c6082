import type { Diagnostic, Range } from "../../engine/diagnostic.ts";
import type { FieldSpan } from "../../engine/schedule.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";
import type { Mark } from "./text-layer.tsx";

export function colourMarks({ fields, command }: Reading, active: FieldSpan | undefined): Mark[] {
  const marks = fields.map((field) => fieldMark(field, field === active));
  if (command) marks.push(styled(command, "text-muted font-normal"));
  return marks;
}

export function skippedMarks(skipped: readonly Range[]): Mark[] {
  return skipped.map((range) => styled(range, "expression-skipped"));
}

export function underlineMarks({ errors, notes }: Reading, text: string): Mark[] {
  const underline = (problem: Diagnostic): Mark =>
    styled(
      visibleRange(problem, text),
      `expression-${problem.severity === "error" ? "error" : "warning"}`,
    );
  return [...errors, ...notes]
    .filter(({ code, severity }) => code !== "unfinished" && severity !== "info")
    .map(underline);
}

/** Something missing has no characters of its own, so the one before it is marked. */
function visibleRange({ from, to }: Range, text: string): Range {
  if (to > from) return { from, to };
  const start = Math.max(0, Math.min(from, text.length) - 1);
  return { from: start, to: start + 1 };
}

function styled({ from, to }: Range, className: string): Mark {
  return { from, to, draw: (text) => <span className={className}>{text}</span> };
}

function fieldMark({ from, to, name }: FieldSpan, isActive: boolean): Mark {
  return {
    from,
    to,
    draw(text) {
      // The label hangs from the middle characters, so it stays under a field that wraps.
      const characters = [...text];
      const side = Math.floor((characters.length - 1) / 2);
      const end = characters.length - side;
      return (
        <span className={`${FIELD_TEXT[name]} ${isActive ? "expression-active" : ""}`}>
          {characters.slice(0, side).join("")}
          <span className="expression-label" data-label={name}>
            {characters.slice(side, end).join("")}
          </span>
          {characters.slice(end).join("")}
        </span>
      );
    },
  };
}
