import { type ReactElement, Suspense, lazy, useSyncExternalStore } from "react";
import type { DocumentStore } from "../features/document/document-store.ts";
import { currentView, editedJob, onViewChange } from "../features/document/views.ts";
import { PanelBoundary } from "../ui/panel-boundary.tsx";
import { BoardPage, JobBar } from "./board-parts.ts";
import { EditorPage } from "./editor-page.tsx";
import { Header } from "./header.tsx";

const SavedPage = lazy(async () => ({
  default: (await import("../features/saved/saved-page.tsx")).SavedPage,
}));

interface AppProps {
  readonly store: DocumentStore;
  readonly viewerZone: string;
}

export function App({ store, viewerZone }: AppProps): ReactElement {
  const state = useSyncExternalStore(store.subscribe, store.getState);
  const view = useSyncExternalStore(onViewChange, currentView);
  const job = useSyncExternalStore(onViewChange, editedJob);
  return (
    <>
      <Header store={store} state={state} view={view} />
      <main className="mx-auto max-w-296 px-4 pt-2 pb-12">
        <PanelBoundary name="This view" resetKey={view}>
          <Suspense>
            {view === "board" && <BoardPage store={store} viewerZone={viewerZone} />}
            {job && <JobBar ticket={job} state={state} />}
            {view === "saved" && <SavedPage onOpenSchedule={store.open} />}
          </Suspense>
        </PanelBoundary>
        {view === "editor" && <EditorPage store={store} state={state} viewerZone={viewerZone} />}
      </main>
    </>
  );
}
