import type { ReactElement, ReactNode } from "react";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import type { FieldName } from "../../engine/schedule.ts";
import { type FieldForm, fieldHelp, otherForms } from "../../engine/syntax/field-help.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";

interface GuideProps {
  readonly name: string;
  readonly dialect: Dialect;
  readonly forms: readonly FieldForm[];
  readonly children: ReactNode;
}

function Guide({ name, dialect, forms, children }: GuideProps): ReactElement {
  return (
    <div
      role="note"
      aria-label={name}
      className="text-center text-xs/5.5 text-muted sm:text-[0.8125rem]/6"
    >
      <p>
        {children}
        {dialect.grammar.lines ? " · Enter adds a line" : " · Or type “daily at 9am”"}
        {!dialect.grammar.lines && (
          <span className="max-sm:hidden">, or paste or drop a whole crontab</span>
        )}
      </p>
      <ul className="flex flex-wrap justify-center gap-x-2.5 sm:gap-x-4">
        {forms.map(({ sample, meaning }) => (
          <li key={sample}>
            <code className="rounded bg-ink/6 px-1 py-px font-semibold whitespace-nowrap text-ink">
              {sample}
            </code>{" "}
            {meaning}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface FieldGuideProps {
  readonly dialect: Dialect;
  readonly field: FieldName;
}

/** What the scheduler allows in the field under the caret. */
export function FieldGuide({ dialect, field }: FieldGuideProps): ReactElement {
  const { range, forms } = fieldHelp(dialect, field);
  return (
    <Guide name="Allowed in this field" dialect={dialect} forms={forms}>
      <strong className={`font-semibold capitalize ${FIELD_TEXT[field]}`}>{field}</strong> on{" "}
      {dialect.name}: <span className="font-medium text-ink">{range}</span>
    </Guide>
  );
}

/** What the scheduler takes besides a row of fields, for when the caret is in none. */
export function FormGuide({ dialect }: { readonly dialect: Dialect }): ReactElement | null {
  const forms = otherForms(dialect);
  if (forms.length === 0) return null;
  return (
    <Guide name="Forms of a schedule" dialect={dialect} forms={forms}>
      <strong className="font-semibold text-ink">Forms</strong> on {dialect.name}
    </Guide>
  );
}
