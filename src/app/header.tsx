import { type ReactElement, Suspense, lazy } from "react";
import type { DocumentState, DocumentStore } from "../features/document/document-store.ts";
import { CopyLink } from "../features/share/copy-link.tsx";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { toggleTheme } from "./theme.ts";

// The page is whole without the picker, so one that fails to load is left out.
const LanguagePicker = lazy(async () => ({
  default: await import("./language-picker.tsx").then(
    (module) => module.LanguagePicker,
    () => () => <></>,
  ),
}));

interface HeaderProps {
  readonly store: DocumentStore;
  readonly state: DocumentState;
}

export function Header({ store, state }: HeaderProps): ReactElement {
  return (
    <header className="border-b border-line bg-surface">
      <div className="mx-auto flex h-14 max-w-296 items-center px-4 sm:gap-1">
        <h1 className="mr-auto flex items-center gap-2 text-[1.0625rem] font-bold tracking-tight">
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" className="size-6" />
          <span className="max-[22.5rem]:sr-only">Cronglass</span>
        </h1>
        <Suspense>
          <LanguagePicker />
        </Suspense>
        <Button
          variant="ghost"
          size="icon"
          aria-label="Undo"
          title="Undo"
          disabled={!state.canUndo}
          onClick={store.undo}
        >
          <Icon name="undo" />
        </Button>
        <Button
          variant="ghost"
          size="icon"
          aria-label="Redo"
          title="Redo"
          disabled={!state.canRedo}
          onClick={store.redo}
        >
          <Icon name="redo" />
        </Button>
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
        <CopyLink hash={state.hash} />
      </div>
    </header>
  );
}
