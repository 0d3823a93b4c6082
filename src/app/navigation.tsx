import type { MouseEvent, ReactElement } from "react";
import type { DocumentStore } from "../features/document/document-store.ts";
import { type View, showView } from "../features/document/views.ts";

const VIEWS = [
  ["editor", "Editor"],
  ["board", "Board"],
  ["saved", "Saved"],
] as const;

interface NavigationProps {
  readonly store: DocumentStore;
  readonly view: View;
}

export function Navigation({ store, view }: NavigationProps): ReactElement {
  function go(event: MouseEvent, target: View): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (target === view) return;
    if (target === "editor") store.open(store.getState().document);
    else showView(target);
  }

  return (
    <nav aria-label="Views" className="flex text-sm max-md:order-last max-md:w-full md:mr-auto">
      {VIEWS.map(([target, label]) => (
        <a
          key={target}
          href={target === "editor" ? store.getState().hash : `#${target}`}
          aria-current={target === view && "page"}
          onClick={(event) => go(event, target)}
          className="-mb-px flex h-8 grow items-center justify-center border-b-2 border-transparent px-3 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current=page]:border-ink aria-[current=page]:text-ink md:h-14"
        >
          {label}
        </a>
      ))}
    </nav>
  );
}
