import {
  type CSSProperties,
  type ClipboardEventHandler,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useLayoutEffect,
  useRef,
} from "react";
import type { Range } from "../../engine/diagnostic.ts";
import { MAX_EXPRESSION_LENGTH } from "../../engine/limits.ts";
import type { FieldSpan } from "../../engine/schedule.ts";
import { PLAN_START } from "../../engine/syntax/plan/read-plan.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { caretAfterChange } from "./caret.ts";
import "./expression-input.css";
import { colourMarks, skippedMarks, underlineMarks } from "./marks.tsx";
import { TextLayer } from "./text-layer.tsx";
import { wordLabelMarks } from "./word-labels.tsx";

const PLACEHOLDER = "* * * * *";

interface ExpressionInputProps {
  readonly ref: RefObject<HTMLTextAreaElement | null>;
  readonly text: string;
  readonly reading: Reading;
  /** Set while the text is English. */
  readonly phrase: { readonly skipped: readonly Range[] } | undefined;
  readonly activeField: FieldSpan | undefined;
  readonly describedBy: string;
  readonly onType: (text: string) => void;
  readonly onPaste: ClipboardEventHandler<HTMLTextAreaElement>;
  readonly onAccept: () => void;
  readonly onCaret: (caret: number) => void;
}

/** A native textarea whose own text is clear, over layers that draw it in colour. */
export function ExpressionInput({
  ref,
  text,
  reading,
  phrase,
  activeField,
  describedBy,
  onType,
  onPaste,
  onAccept,
  onCaret,
}: ExpressionInputProps): ReactElement {
  const shown = useRef(text);
  const isInvalid = reading.errors.some(({ code }) => code !== "unfinished");
  const isProse = phrase !== undefined || PLAN_START.test(text);
  const isJoined = !isProse && reading.dialect.grammar.notation === "calendar-event";
  const takesLines = !isProse && reading.dialect.grammar.lines;
  const isPlain = text.length > MAX_EXPRESSION_LENGTH;

  useLayoutEffect(() => {
    if (shown.current === text) return;
    const caret = caretAfterChange(shown.current, text);
    shown.current = text;
    // Safari would move the focus here as well.
    if (document.activeElement === ref.current) ref.current?.setSelectionRange(caret, caret);
    onCaret(caret);
  }, [text, ref, onCaret]);

  function reportCaret(input: HTMLTextAreaElement): void {
    onCaret(input.selectionDirection === "backward" ? input.selectionStart : input.selectionEnd);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isEnter = event.key === "Enter" && !event.nativeEvent.isComposing;
    // With Shift, a second line can come before Auto has seen that the text needs one.
    if (!isEnter || event.shiftKey || takesLines) return;
    event.preventDefault();
    if (phrase) onAccept();
  }

  const border = isInvalid
    ? "border-danger/60 focus-within:border-danger focus-within:ring-danger/15"
    : "border-line-strong focus-within:border-accent focus-within:ring-accent/15";

  return (
    <div
      className={`@container max-h-[max(11rem,45vh)] overflow-x-hidden overflow-y-auto rounded-2xl border bg-surface shadow-sm transition-shadow focus-within:ring-4 forced-colors:focus-within:outline-2 ${border}`}
    >
      <div
        className={`relative ${isProse ? "expression-phrase" : isJoined ? "expression-joined" : ""}`}
        style={fitStyle(text || PLACEHOLDER)}
      >
        {!isPlain && (
          <>
            <TextLayer
              text={text}
              marks={phrase ? skippedMarks(phrase.skipped) : colourMarks(reading, activeField)}
            />
            <TextLayer
              text={text}
              marks={underlineMarks(reading, text)}
              className="absolute inset-0 text-transparent"
            />
            {isJoined && (
              <TextLayer
                text={text}
                marks={wordLabelMarks(reading.fields, text)}
                className="absolute inset-0 text-transparent"
              />
            )}
          </>
        )}
        <textarea
          ref={ref}
          aria-label="Cron expression"
          aria-invalid={isInvalid}
          aria-describedby={describedBy}
          autoFocus
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint={takesLines ? "enter" : "done"}
          placeholder={PLACEHOLDER}
          value={text}
          onChange={({ currentTarget }) => {
            shown.current = currentTarget.value;
            onType(currentTarget.value);
            reportCaret(currentTarget);
          }}
          onSelect={({ currentTarget }) => reportCaret(currentTarget)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
          className={`expression-text block w-full resize-none caret-ink outline-hidden selection:bg-accent/25 placeholder:text-line-strong ${
            isPlain ? "h-43" : "absolute inset-0 h-full overflow-hidden text-transparent"
          }`}
        />
      </div>
    </div>
  );
}

/** The measures from which the style sheet picks the largest type that fits on a line. */
function fitStyle(text: string): CSSProperties {
  const lines = text.slice(0, MAX_EXPRESSION_LENGTH).split("\n");
  const longest = lines.reduce((a, b) => (b.length > a.length ? b : a));
  const gaps = longest.match(/\s/g)?.length ?? 0;
  return {
    "--gaps": gaps,
    "--characters": Math.max(1, longest.length - gaps),
    "--widest-gap": `${Math.min(8, 180 / Math.max(1, longest.length))}cqw`,
    "--largest": lines.length > 1 ? "1.25rem" : "2.125rem",
  } as CSSProperties;
}
