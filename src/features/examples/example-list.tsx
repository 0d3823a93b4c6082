import { type ReactElement, useCallback, useMemo, useState } from "react";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import { Icon } from "../../ui/icon.tsx";
import type { Edit } from "../document/document.ts";
import { RecipeOffer } from "../recipes/recipe-offer.tsx";
import { AbleSchedulers } from "../switching/able-schedulers.tsx";
import { withExpression } from "../switching/new-text.ts";
import { type Source, expressionOf } from "../switching/scheduler-change.ts";
import { EXAMPLES, type Example, matchesQuery, timingOf, writeExample } from "./catalogue.ts";
import { ROW_STYLE, RowGroup, SampleRow } from "./sample-row.tsx";

export interface ListProps {
  readonly source: Source;
  readonly query: string;
  readonly onEdit: Edit;
}

interface OutOfReachProps extends Omit<ListProps, "query"> {
  readonly example: Example;
  readonly reason: string;
}

function OutOfReach({ example, reason, source, onEdit }: OutOfReachProps): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const write = useCallback((dialect: Dialect) => writeExample(example, dialect).text, [example]);
  const timing = useMemo(() => timingOf(example), [example]);
  const { document, reading } = source;
  return (
    <li>
      <button
        type="button"
        aria-expanded={isOpen}
        className={`${ROW_STYLE} text-muted`}
        onClick={() => setIsOpen(!isOpen)}
      >
        {example.title}
        <Icon name="down" className={isOpen ? "rotate-180" : ""} />
      </button>
      {isOpen && (
        <div className="grid grid-cols-1 gap-2 px-2 pb-2 text-[0.8125rem]">
          <p>{reason}</p>
          <RecipeOffer
            timing={timing}
            zone={reading.dialect.zone ?? document.zone}
            dialect={reading.dialect.id}
            options={document.options}
          />
          <AbleSchedulers source={source} write={write} onEdit={onEdit} />
        </div>
      )}
    </li>
  );
}

export function ExampleList({ source, query, onEdit }: ListProps): ReactElement {
  const { dialect } = source.reading;
  const written = useMemo(
    () => EXAMPLES.map((example) => ({ example, ...writeExample(example, dialect) })),
    [dialect],
  );
  const found = written.filter(({ example }) => matchesQuery(example, query));
  const offered = found.filter((each) => each.text !== null);
  const refused = found.filter((each) => each.text === null);
  const groups = [...new Set(offered.map(({ example }) => example.group))];

  return (
    <>
      {groups.map((group) => (
        <RowGroup key={group} title={group}>
          {offered
            .filter(({ example }) => example.group === group)
            .map(({ example, text }) => (
              <SampleRow
                key={example.title}
                words={example.title}
                code={text}
                isCurrent={text === expressionOf(source)}
                onPick={() => onEdit(withExpression(source, text))}
              />
            ))}
        </RowGroup>
      ))}
      {refused.length > 0 && (
        <RowGroup title={`Not possible on ${dialect.name}`}>
          {refused.map(({ example, reason }) => (
            <OutOfReach
              key={example.title}
              example={example}
              reason={reason}
              source={source}
              onEdit={onEdit}
            />
          ))}
        </RowGroup>
      )}
      <p role="status" className="text-center text-sm text-muted not-empty:p-6">
        {found.length === 0 && "No example matches. The Build tab can make others."}
      </p>
    </>
  );
}
