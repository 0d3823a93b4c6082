import type { ReactElement, ReactNode } from "react";
import type { Range } from "../../engine/diagnostic.ts";

export interface Mark extends Range {
  readonly draw: (text: string) => ReactNode;
}

interface TextLayerProps {
  readonly text: string;
  readonly marks: readonly Mark[];
  readonly className?: string;
}

/** A copy of the input's text, laid out just as it is, with some ranges drawn specially. */
export function TextLayer({ text, marks, className = "" }: TextLayerProps): ReactElement {
  const pieces: ReactNode[] = [];
  let drawn = 0;
  for (const mark of marks.toSorted((a, b) => a.from - b.from)) {
    const from = Math.max(mark.from, drawn);
    if (mark.to <= from) continue;
    pieces.push(
      text.slice(drawn, from),
      <span key={from}>{mark.draw(text.slice(from, mark.to))}</span>,
    );
    drawn = mark.to;
  }
  return (
    <div aria-hidden className={`expression-text expression-layer ${className}`}>
      {pieces}
      {text.slice(drawn)}
    </div>
  );
}
