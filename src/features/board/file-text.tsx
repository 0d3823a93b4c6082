import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { lineEndingOf } from "./board-edits.ts";

const DRAFT_KEY = "cronglass.board-draft";
const SAMPLE =
  "# m h dom mon dow command\n0 2 * * * /usr/local/bin/backup.sh\n*/15 * * * * /opt/app/sync";
const LINE_HEIGHT = 20;

interface FileTextProps {
  readonly text: string;
  /** Selected at the start. */
  readonly line?: number;
  readonly action: string;
  readonly onSubmit: (text: string) => void;
  readonly onPaste?: (text: string) => void;
  readonly children: ReactNode;
}

/** Unfinished edits of this text, which outlive a reload or a visit to another view. */
function draftOf(text: string): string {
  try {
    const [base, draft] = JSON.parse(sessionStorage.getItem(DRAFT_KEY) ?? "[]") as string[];
    return base === text ? draft! : text;
  } catch {
    return text;
  }
}

function keepDraft(entry: readonly string[]): void {
  try {
    sessionStorage.setItem(DRAFT_KEY, JSON.stringify(entry));
  } catch {
    // With storage full or blocked, the draft lasts while its field is shown.
  }
}

export function FileText({
  text,
  line,
  action,
  onSubmit,
  onPaste,
  children,
}: FileTextProps): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const [draft, setDraft] = useState(() => draftOf(text));

  useEffect(() => {
    const input = field.current!;
    input.focus();
    if (!line) return;
    const lines = input.value.split("\n", line);
    const end = lines.join("\n").length;
    input.setSelectionRange(end - lines.at(-1)!.length, end);
    input.scrollTop = (line - 4) * LINE_HEIGHT;
  }, [line]);

  function submit(): void {
    keepDraft([]);
    // A text field knows only line feeds.
    onSubmit(draft.replace(/\r?\n/g, lineEndingOf(text)));
  }

  return (
    <div className="grid gap-3">
      <textarea
        ref={field}
        aria-label="File text"
        wrap="off"
        rows={10}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={SAMPLE}
        value={draft}
        onChange={({ target }) => {
          setDraft(target.value);
          keepDraft([text, target.value]);
        }}
        onPaste={(event) => {
          if (!onPaste || draft) return;
          event.preventDefault();
          onPaste(event.clipboardData.getData("text"));
        }}
        className="field w-full py-2 font-mono leading-5"
      />
      <div className="flex justify-end gap-2">
        {children}
        <Button variant="primary" disabled={!draft.trim() && !text} onClick={submit}>
          {action}
        </Button>
      </div>
    </div>
  );
}
