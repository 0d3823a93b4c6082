// The little that the first screen needs. The readers load once there is something to read.
import type { ClipboardEvent } from "react";
import { replaceRange } from "../../engine/diagnostic.ts";
import type { DocumentStore } from "../document/document-store.ts";

/** One line that starts as a crontab's does, or that has no sign of a file or of code. */
const PLAIN = /^(?:(?:[\d*]|@[a-z]+\s).*|[^\r\n"'`“‘=:(<$]*)$/;

export function onPaste(store: DocumentStore, event: ClipboardEvent<HTMLTextAreaElement>): void {
  const pasted = event.clipboardData.getData("text");
  if (PLAIN.test(pasted.trim())) return;
  event.preventDefault();
  const { value, selectionStart: from, selectionEnd: to } = event.currentTarget;
  import("./open-paste.ts")
    .then(({ openPaste }) => openPaste(store, pasted, { from, to }))
    .catch(() => store.edit({ text: replaceRange(value, { from, to }, pasted) }));
}

export function listenForFiles(store: DocumentStore): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void import("./open-paste.ts").then(({ openFile }) => openFile(store, file));
  });
}
