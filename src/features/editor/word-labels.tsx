import { Fragment } from "react";
import type { FieldSpan } from "../../engine/schedule.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";
import type { Mark } from "./text-layer.tsx";

/** Fields that touch, as in `*-*-01`, leave no room for a label each, so their word gets one. */
export function wordLabelMarks(fields: readonly FieldSpan[], text: string): Mark[] {
  return [...text.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
    const own = fields.filter(({ from }) => from >= index && from < index + word.length);
    if (own.length === 0) return [];
    const separator = word.includes(":") ? ":" : "-";
    const label = own.map(({ name }, place) => (
      <Fragment key={place}>
        {place > 0 && separator}
        <span className={FIELD_TEXT[name]}>{name}</span>
      </Fragment>
    ));
    const side = Math.floor((word.length - 1) / 2);
    return {
      from: index + side,
      to: index + word.length - side,
      draw: (middle) => (
        <span className="relative">
          {middle}
          <span className="expression-word-label text-muted">{label}</span>
        </span>
      ),
    };
  });
}
