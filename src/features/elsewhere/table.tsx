import type { ReactElement } from "react";
import type { Edit } from "../document/document.ts";
import type { Result } from "../document/snapshot.ts";
import type { Source } from "../switching/scheduler-change.ts";
import { Row } from "./row.tsx";
import { useComparisons } from "./use-comparisons.ts";

/** The silent surprises come first. */
const ORDER = ["other", "unclear", "rejected", "same"];

interface TableProps {
  readonly result: Result;
  readonly source: Source;
  readonly onEdit: Edit;
}

export function Table({ result, source, onEdit }: TableProps): ReactElement {
  const { comparisons, now } = useComparisons(result);
  const rows = comparisons.toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));
  return (
    <table data-wide className="w-full shrink-0 text-left">
      <caption className="px-4 py-2.5 text-left text-muted">
        The same text on other schedulers, compared with {source.reading.dialect.name} in{" "}
        {result.zone}
      </caption>
      <thead className="sr-only">
        <tr>
          <th scope="col">Scheduler</th>
          <th scope="col">What happens</th>
          <th scope="col">Go there</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((comparison) => (
          <Row
            key={comparison.dialect.id}
            comparison={comparison}
            source={source}
            zone={result.zone}
            now={now}
            onEdit={onEdit}
          />
        ))}
      </tbody>
    </table>
  );
}
