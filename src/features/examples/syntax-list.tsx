import { type ReactElement, useMemo } from "react";
import { FIELD_TEXT } from "../../ui/field-colours.ts";
import { withExpression } from "../switching/new-text.ts";
import { expressionOf } from "../switching/scheduler-change.ts";
import type { ListProps } from "./example-list.tsx";
import { referenceOf } from "./reference.ts";
import { RowGroup, SampleRow } from "./sample-row.tsx";

export function SyntaxList({ source, query, onEdit }: ListProps): ReactElement {
  const { dialect } = source.reading;
  const sections = useMemo(() => referenceOf(dialect), [dialect]);
  // Signs such as # and / are what people look up here, so the search keeps them.
  const parts = query.toLowerCase().split(/\s+/);
  const found = sections
    .map((section) => ({
      ...section,
      samples: section.samples.filter(({ sample, meaning }) =>
        parts.every((part) => `${section.title} ${sample} ${meaning}`.toLowerCase().includes(part)),
      ),
    }))
    .filter(({ samples }) => samples.length > 0);

  return (
    <>
      {found.map(({ title, field, range, samples }) => (
        <RowGroup
          key={title}
          title={
            field ? (
              <>
                <span className={`font-semibold capitalize ${FIELD_TEXT[field]}`}>{title}</span>{" "}
                {range}
              </>
            ) : (
              title
            )
          }
        >
          {samples.map(({ sample, meaning, expression }) => (
            <SampleRow
              key={sample}
              words={meaning}
              code={sample}
              isCurrent={expression === expressionOf(source)}
              onPick={() => onEdit(withExpression(source, expression))}
            />
          ))}
        </RowGroup>
      ))}
      <p role="status" className="text-center text-sm text-muted not-empty:p-6">
        {found.length === 0 && `Nothing in the syntax of ${dialect.name} matches.`}
      </p>
    </>
  );
}
