// Which part of the app the address names. What is private stays in the history entry.

export type View = "editor" | "board" | "saved";

/** Comes before the address changes, and `ARRIVED` after. */
export const LEAVING = "cronglass:leaving";
const ARRIVED = "cronglass:arrived";

interface Entry {
  readonly hash: string;
  readonly state: unknown;
}

export function currentView(): View {
  const { hash } = location;
  if (/^#board$|[#&]b=/.test(hash)) return "board";
  return hash === "#saved" ? "saved" : "editor";
}

/** Other views' entries carry the editor's last one, so that a reload there keeps its text. */
export function editorEntry(): Entry {
  if (currentView() === "editor") return { hash: location.hash, state: history.state };
  return (history.state as { editor?: Entry } | null)?.editor ?? { hash: "", state: null };
}

export function announceView(): void {
  dispatchEvent(new Event(ARRIVED));
}

export function goTo(hash: string, state?: object): void {
  dispatchEvent(new Event(LEAVING));
  history.pushState(state, "", hash);
  announceView();
  scrollTo(0, 0);
}

export function showView(view: "board" | "saved", state?: object): void {
  dispatchEvent(new Event(LEAVING));
  goTo(`#${view}`, { editor: editorEntry(), ...state });
}

export function onViewChange(listener: () => void): () => void {
  addEventListener("popstate", listener);
  addEventListener(ARRIVED, listener);
  return () => {
    removeEventListener("popstate", listener);
    removeEventListener(ARRIVED, listener);
  };
}

/** Names the board's job that the editor holds, if it holds one. */
export function editedJob(): string | undefined {
  return (history.state as { job?: string } | null)?.job;
}
