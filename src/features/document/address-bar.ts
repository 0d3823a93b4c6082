import type { CronDocument } from "./document.ts";
import { type OpenedLink, readLink } from "./link.ts";
import { LEAVING, currentView, editedJob, editorEntry, goTo } from "./views.ts";

// Safari refuses more than 100 history writes in 30 seconds, which a held key would pass.
const WRITE_WINDOW_MS = 30_000;
const PROMPT_WRITES = 50;
const LATE_WRITE_MS = 1_000;

/** What a link leaves out but a reload must keep. It stays in this tab's history entry. */
interface PrivateState {
  readonly text: string;
  readonly isAuto: boolean;
  readonly job: string | undefined;
}

export interface AddressBar {
  read(): OpenedLink;
  write(hash: string, document: CronDocument, entry: "new" | "same"): void;
  /** Goes to the editor from any view. `job` names the board's job that it is to hold. */
  visit(hash: string, document: CronDocument, job: string | undefined): void;
  /** Calls back after Back, Forward, or a link opened in this tab. */
  onNavigate(listener: () => void): void;
}

function privateState({ text, dialect }: CronDocument, job: string | undefined): PrivateState {
  return { text, isAuto: dialect === undefined, job };
}

export function createAddressBar(viewerZone: string): AddressBar {
  let recentWrites: number[] = [];
  let pending: { hash: string; state: PrivateState; isNew: boolean } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!pending) return;
    recentWrites.push(performance.now());
    try {
      history[pending.isNew ? "pushState" : "replaceState"](pending.state, "", pending.hash);
      pending = undefined;
    } catch {
      // The browser refused. The write stays pending, and goes with the next one.
    }
  }

  addEventListener("beforeunload", flush);
  addEventListener(LEAVING, flush);

  return {
    read() {
      const entry = editorEntry();
      const link = readLink(entry.hash, viewerZone);
      const state = entry.state as Partial<PrivateState> | null;
      if (typeof state?.text !== "string") return link;
      const dialect = state.isAuto ? undefined : link.document.dialect;
      return { ...link, document: { ...link.document, text: state.text, dialect } };
    },

    visit: (hash, document, job) => goTo(hash, privateState(document, job)),

    write(hash, document, entry) {
      if (currentView() !== "editor") return;
      const isNew = entry === "new" || pending?.isNew === true;
      pending = { hash, state: privateState(document, editedJob()), isNew };
      recentWrites = recentWrites.filter((at) => performance.now() - at < WRITE_WINDOW_MS);
      if (recentWrites.length < PROMPT_WRITES) flush();
      else timer ??= setTimeout(flush, LATE_WRITE_MS);
    },

    onNavigate(listener) {
      addEventListener("popstate", () => {
        pending = undefined;
        if (currentView() === "editor") listener();
      });
    },
  };
}
