import type { ReactElement, ReactNode } from "react";
import type { Note, SnippetFile } from "../../engine/export/template.ts";
import { CodeFile } from "./code-file.tsx";
import { NoteLine } from "./note-line.tsx";

interface FilesAndNotesProps {
  readonly files: readonly SnippetFile[];
  readonly notes: readonly Note[];
  /** A way out, shown under the warnings. */
  readonly children?: ReactNode;
}

export function FilesAndNotes({ files, notes, children }: FilesAndNotesProps): ReactElement {
  const lines = (severity: string): ReactElement[] =>
    notes
      .filter((note) => note.severity === severity)
      .map((note) => <NoteLine key={note.message} {...note} />);
  return (
    <div className="grid grid-cols-1 gap-2">
      <div role="status" className="grid gap-1 empty:hidden">
        {lines("warning")}
      </div>
      {children}
      {files.map((file, index) => (
        <CodeFile key={index} {...file} />
      ))}
      {lines("info")}
    </div>
  );
}
