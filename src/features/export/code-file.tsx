import { type ReactElement, useRef, useState } from "react";
import type { SnippetFile } from "../../engine/export/template.ts";
import { Button } from "../../ui/button.tsx";

export function CodeFile({ title, text }: SnippetFile): ReactElement {
  const code = useRef<HTMLPreElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; isCopied: boolean }>();
  const isCopied = attempt?.text === text ? attempt.isCopied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, isCopied: true });
    } catch {
      getSelection()?.selectAllChildren(code.current!);
      setAttempt({ text, isCopied: false });
    }
  }

  return (
    <div className="rounded-lg border border-line bg-sunken">
      <div className="flex items-center gap-2 border-b border-line py-1 pr-1 pl-3 text-xs">
        <span className="min-w-0 grow truncate font-medium text-muted">{title}</span>
        <span role="status" className={isCopied ? "text-ok" : "text-warning"}>
          {isCopied && "Copied"}
          {isCopied === false && "No clipboard. Copy the selected text."}
        </span>
        <Button
          size="sm"
          aria-label={`Copy ${title}`}
          onClick={copy}
          onBlur={() => setAttempt(undefined)}
        >
          Copy
        </Button>
      </div>
      <pre
        ref={code}
        role="group"
        aria-label={title}
        tabIndex={0}
        className="max-h-56 overflow-auto rounded-b-lg px-3 py-2 font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap"
      >
        {text}
      </pre>
    </div>
  );
}
