import { type ReactElement, useState } from "react";
import { Button } from "../../../ui/button.tsx";

/** Expressions to be set up side by side. */
export function Lines({ lines }: { readonly lines: readonly string[] }): ReactElement {
  const text = lines.join("\n");
  const [attempt, setAttempt] = useState<{ text: string; outcome: string }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, outcome: "Copied." });
    } catch {
      setAttempt({
        text,
        outcome: "The clipboard is not available. Select the lines to copy them.",
      });
    }
  }

  return (
    <>
      <p>These {lines.length} lines together are exact:</p>
      <div className="flex items-start gap-2 rounded-lg border border-line bg-surface p-2">
        <pre className="min-w-0 grow font-mono wrap-anywhere whitespace-pre-wrap select-all">
          {text}
        </pre>
        <Button size="sm" onClick={copy}>
          Copy lines
        </Button>
      </div>
      {attempt?.text === text && <p>{attempt.outcome}</p>}
    </>
  );
}
