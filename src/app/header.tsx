import { type ReactElement, type ReactNode, Suspense, lazy } from "react";
import { ErrorBoundary } from "react-error-boundary";
import type { DocumentState, DocumentStore } from "../features/document/document-store.ts";
import type { View } from "../features/document/views.ts";
import { SaveButton } from "../features/saved/save-button.tsx";
import { CopyLink } from "../features/share/copy-link.tsx";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { UndoButtons } from "../ui/undo-buttons.tsx";
import { BoardLink, BoardUndo } from "./board-parts.ts";
import { Navigation } from "./navigation.tsx";
import { toggleTheme } from "./theme.ts";

// The page is whole without the picker, so one that fails to load is left out.
const LanguagePicker = lazy(async () => ({
  default: await import("./language-picker.tsx").then(
    (module) => module.LanguagePicker,
    () => () => <></>,
  ),
}));

/** If the board fails to load, its view says so. */
function Optional({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary fallback={null}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}

interface HeaderProps {
  readonly store: DocumentStore;
  readonly state: DocumentState;
  readonly view: View;
}

export function Header({ store, state, view }: HeaderProps): ReactElement {
  return (
    <header className="border-b border-line bg-surface">
      <div className="mx-auto flex max-w-296 flex-wrap items-center px-4 sm:gap-x-1">
        <h1 className="mr-auto flex h-12 items-center gap-2 text-[1.0625rem] font-bold tracking-tight md:mr-3">
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" className="size-6" />
          <span className="max-[28rem]:sr-only">Cronglass</span>
        </h1>
        <Navigation store={store} view={view} />
        <Suspense>
          <LanguagePicker />
        </Suspense>
        {view === "editor" && (
          <UndoButtons
            onUndo={state.canUndo ? store.undo : undefined}
            onRedo={state.canRedo ? store.redo : undefined}
          />
        )}
        {view === "board" && (
          <Optional>
            <BoardUndo />
          </Optional>
        )}
        <Button
          variant="ghost"
          size="icon"
          title="Switch theme"
          className="mr-1 sm:mr-2"
          onClick={toggleTheme}
        >
          <Icon name="moon" className="dark:hidden" />
          <Icon name="sun" className="hidden dark:block" />
          <span className="sr-only dark:hidden">Switch to the dark theme</span>
          <span className="sr-only hidden dark:block">Switch to the light theme</span>
        </Button>
        {view === "editor" && <SaveButton schedule={state.document} />}
        {view === "board" && <SaveButton />}
        {view === "editor" && <CopyLink hash={state.hash} />}
        {view === "board" && (
          <Optional>
            <BoardLink />
          </Optional>
        )}
      </div>
    </header>
  );
}
