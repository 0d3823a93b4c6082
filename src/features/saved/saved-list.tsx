import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { useLocale } from "../description/use-locale.ts";
import type { Entry } from "./record.ts";
import { type RowActions, SavedRow } from "./saved-row.tsx";
import { createSearch } from "./search.ts";

const PAGE = 100;

interface SavedListProps {
  readonly entries: readonly Entry[];
  readonly query: string;
  readonly actions: RowActions;
}

export function SavedList({ entries, query, actions }: SavedListProps): ReactElement {
  const { locale } = useLocale();
  const { hour12 } = usePreferences();
  const [limit, setLimit] = useState(PAGE);
  const search = useMemo(() => createSearch({ locale, hour12 }), [locale, hour12]);
  const sought = useDeferredValue(query);
  const found = useMemo(() => search.find(entries, sought), [search, entries, sought]);

  if (found.length === 0) {
    return (
      <p role="status" className="p-8 text-center text-sm wrap-anywhere text-muted">
        Nothing saved matches “{sought}”.
      </p>
    );
  }
  return (
    <>
      <ul aria-label="Saved work" className="divide-y divide-line">
        {found.slice(0, limit).map((entry) => (
          <SavedRow
            key={String(entry.key)}
            entry={entry}
            summary={search.summaryOf(entry)}
            actions={actions}
          />
        ))}
      </ul>
      {found.length > limit && (
        <Button className="m-4" onClick={() => setLimit(limit + PAGE)}>
          Show more
        </Button>
      )}
    </>
  );
}
