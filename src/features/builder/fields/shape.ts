import { type Selection, sizeOf } from "../../../engine/edit/selection.ts";
import type { Values } from "../../../engine/schedule.ts";
import { sameValues, sortedUnique } from "../../../engine/values.ts";

/** A way to say a field's values. A range may go round the end of its field, as 22 to 2 does. */
export type Shape =
  | { readonly mode: "every" }
  | { readonly mode: "step"; readonly step: number; readonly first: number }
  | { readonly mode: "range"; readonly first: number; readonly last: number }
  | { readonly mode: "these" };

export type Rule = Exclude<Shape, { mode: "these" }>;

export function valuesOf(rule: Rule, all: Values): Values {
  if (rule.mode === "every") return all;
  const { first } = rule;
  if (rule.mode === "step")
    return all.filter((value) => value >= first && (value - first) % rule.step === 0);
  return all.filter((value) =>
    first <= rule.last
      ? value >= first && value <= rule.last
      : value >= first || value <= rule.last,
  );
}

/** The shape that the field was written in. */
export function shapeOf(selection: Selection, all: Values, written = "*"): Shape {
  const { values } = selection;
  if (sizeOf(selection) > values.length) return { mode: "these" };
  if (values.length === all.length && /^[*?]$/.test(written)) return { mode: "every" };
  if (values.length < 2) return { mode: "these" };
  const [first, last] = [values[0]!, values.at(-1)!];
  const rules: Rule[] = [];
  if (/-|\.\./.test(written)) rules.push({ mode: "range", first, last });
  if (written.includes("/")) rules.push({ mode: "step", first, step: values[1]! - first });
  return rules.find((rule) => sameValues(valuesOf(rule, all), values)) ?? { mode: "these" };
}

/** The values with those of `touched` turned on or off. */
export function painted(values: Values, touched: Values, isOn: boolean): Values {
  return isOn
    ? sortedUnique([...values, ...touched])
    : values.filter((value) => !touched.includes(value));
}
