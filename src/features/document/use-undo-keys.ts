import { type RefObject, useEffect } from "react";
import type { DocumentStore } from "./document-store.ts";

const TEXT_FIELD = "textarea, input:not([type=checkbox], [type=radio])";

/** Sends undo and redo to the document from anywhere on the page but another text field. */
export function useUndoKeys(
  { undo, redo }: Pick<DocumentStore, "undo" | "redo">,
  editor: RefObject<HTMLElement | null>,
): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
      const { target } = event;
      if (target !== editor.current && target instanceof Element && target.matches(TEXT_FIELD))
        return;
      const key = event.key.toLowerCase();
      if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) redo();
      else undo();
    }

    // The Edit menu and a shaken phone arrive here, without a key.
    function onBeforeInput(event: InputEvent): void {
      if (event.target !== editor.current || !event.inputType.startsWith("history")) return;
      event.preventDefault();
      if (event.inputType === "historyRedo") redo();
      else undo();
    }

    addEventListener("keydown", onKeyDown);
    addEventListener("beforeinput", onBeforeInput);
    return () => {
      removeEventListener("keydown", onKeyDown);
      removeEventListener("beforeinput", onBeforeInput);
    };
  }, [undo, redo, editor]);
}
