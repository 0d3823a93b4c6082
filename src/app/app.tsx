import { type ReactElement, useSyncExternalStore } from "react";
import type { DocumentStore } from "../features/document/document-store.ts";
import { EditorPage } from "./editor-page.tsx";
import { Header } from "./header.tsx";

interface AppProps {
  readonly store: DocumentStore;
  readonly viewerZone: string;
}

export function App({ store, viewerZone }: AppProps): ReactElement {
  const state = useSyncExternalStore(store.subscribe, store.getState);
  return (
    <>
      <Header store={store} state={state} />
      <main className="mx-auto max-w-296 px-4 pt-2 pb-12">
        <EditorPage store={store} state={state} viewerZone={viewerZone} />
      </main>
    </>
  );
}
