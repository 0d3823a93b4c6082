import type { ReactElement } from "react";
import { Icon } from "../../ui/icon.tsx";
import type { Spotlight } from "./arrange.ts";
import { shortTitle } from "./job-words.ts";
import type { Row } from "./rows.ts";

const NAMED = 6;

interface JobGroupProps {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly onShow: (spotlight: Spotlight) => void;
}

/** A line of a summary. Pressing it narrows the board to its jobs. */
export function JobGroup({ label, rows, onShow }: JobGroupProps): ReactElement {
  return (
    <li className="-mx-2">
      <button
        type="button"
        title="Show only these jobs"
        className="flex w-full items-center gap-2 rounded-lg px-2 py-1 text-left hover:bg-ink/6"
        onClick={() => onShow({ label, ids: new Set(rows.map(({ id }) => id)) })}
      >
        <span className="min-w-0 grow">
          <span className="block font-medium">{label}</span>
          <span className="block truncate text-xs text-muted">
            {rows
              .slice(0, NAMED)
              .map(({ title }) => shortTitle(title))
              .join(" · ")}
            {rows.length > NAMED && " …"}
          </span>
        </span>
        <Icon name="right" className="text-muted" />
      </button>
    </li>
  );
}
