import { type ReactElement, useRef } from "react";
import { Button } from "../../ui/button.tsx";
import type { DocumentStore } from "../document/document-store.ts";
import { openFile } from "./open-paste.ts";

export function OpenFileButton({ store }: { readonly store: DocumentStore }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current?.click()}>Open file</Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(store, file);
          // Lets the same file be opened again.
          target.value = "";
        }}
      />
    </>
  );
}
