import type { ReactElement } from "react";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import type { FieldName } from "../../engine/schedule.ts";
import { fieldHelp } from "../../engine/syntax/field-help.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";

interface FieldGuideProps {
  readonly dialect: Dialect;
  readonly field: FieldName;
}

/** What the scheduler allows in the field under the caret. */
export function FieldGuide({ dialect, field }: FieldGuideProps): ReactElement {
  const { range, forms } = fieldHelp(dialect, field);
  return (
    <div
      role="note"
      aria-label="Allowed in this field"
      className="text-center text-xs/5.5 text-muted sm:text-[0.8125rem]/6"
    >
      <p>
        <strong className={`font-semibold capitalize ${FIELD_TEXT[field]}`}>{field}</strong> on{" "}
        {dialect.name}: <span className="font-medium text-ink">{range}</span>
      </p>
      <ul className="flex flex-wrap justify-center gap-x-2.5 whitespace-nowrap sm:gap-x-4">
        {forms.map(({ sample, meaning }) => (
          <li key={sample}>
            <code className="rounded bg-ink/6 px-1 py-px font-semibold text-ink">{sample}</code>{" "}
            {meaning}
          </li>
        ))}
      </ul>
    </div>
  );
}
