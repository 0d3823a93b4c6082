import { type ReactElement, useMemo } from "react";
import type { Job } from "../../engine/export/job.ts";
import { writeSnippet } from "../../engine/export/snippet.ts";
import { Button } from "../../ui/button.tsx";
import { useNow } from "../../ui/use-now.ts";
import type { Edit } from "../document/document.ts";
import { CodeFile } from "./code-file.tsx";
import { NoteLine } from "./note-line.tsx";

const HOUR_MS = 3_600_000;

interface SnippetViewProps {
  readonly job: Job;
  readonly dialect: string;
  readonly onEdit: Edit;
}

export function SnippetView({ job, dialect, onEdit }: SnippetViewProps): ReactElement {
  const now = useNow(HOUR_MS);
  const snippet = useMemo(() => writeSnippet(job, dialect, now), [job, dialect, now]);
  const notes = snippet.files
    ? snippet.notes
    : [{ severity: "warning", message: snippet.reason } as const];
  const lines = (severity: string): ReactElement[] =>
    notes
      .filter((note) => note.severity === severity)
      .map((note) => <NoteLine key={note.message} {...note} />);

  return (
    <div className="grid grid-cols-1 gap-2">
      <div role="status" className="grid gap-1 empty:hidden">
        {lines("warning")}
      </div>
      {!snippet.files && snippet.needsUtc && !job.schedule.zone && (
        <Button size="sm" className="justify-self-start" onClick={() => onEdit({ zone: "UTC" })}>
          Change the zone to UTC
        </Button>
      )}
      {snippet.files?.map((file, index) => (
        <CodeFile key={index} {...file} />
      ))}
      {lines("info")}
    </div>
  );
}
