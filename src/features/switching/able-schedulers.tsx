import { type ReactElement, useMemo, useState } from "react";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import { DIALECTS, configured } from "../../engine/dialects/index.ts";
import { Button } from "../../ui/button.tsx";
import type { Edit } from "../document/document.ts";
import { type Source, move } from "./scheduler-change.ts";

const SHOWN_AT_FIRST = 3;

interface AbleSchedulersProps {
  readonly source: Source;
  /** The wanted schedule on a scheduler, or `null` where it cannot be written. */
  readonly write: (dialect: Dialect) => string | null;
  readonly onEdit: Edit;
}

/** The schedulers that can do what the present one cannot. A press switches to one. */
export function AbleSchedulers({
  source,
  write,
  onEdit,
}: AbleSchedulersProps): ReactElement | null {
  const [showsAll, setShowsAll] = useState(false);
  const { options } = source.document;
  const able = useMemo(
    () =>
      DIALECTS.flatMap((each) => {
        const dialect = configured(each, options);
        const text = write(dialect);
        return text === null ? [] : [{ dialect, text }];
      }),
    [write, options],
  );
  if (able.length === 0) return null;
  const moves = able
    .slice(0, showsAll ? undefined : SHOWN_AT_FIRST)
    .map(({ dialect, text }) => ({ dialect, ...move(source, text, dialect) }));

  return (
    <div className="grid gap-1.5">
      <div className="flex flex-wrap items-center gap-1.5">
        Switch to
        {moves.map(({ dialect, change }) => (
          <Button
            key={dialect.id}
            size="sm"
            aria-label={`Switch to ${dialect.name}`}
            onClick={() => onEdit(change)}
          >
            {dialect.name}
            {dialect.zone && <span className="font-normal text-muted">({dialect.zone})</span>}
          </Button>
        ))}
        {able.length > SHOWN_AT_FIRST && (
          <Button
            size="sm"
            variant="ghost"
            className="px-1!"
            onClick={() => setShowsAll(!showsAll)}
          >
            {showsAll ? "Fewer" : `${able.length - SHOWN_AT_FIRST} more`}
          </Button>
        )}
      </div>
      {moves
        .flatMap(({ caveats }) => caveats)
        .map((caveat) => (
          <p key={caveat} className="text-muted">
            {caveat}
          </p>
        ))}
    </div>
  );
}
