import type { CronDocument } from "./document.ts";
import { type OpenedLink, readLink } from "./link.ts";

// Safari refuses more than 100 history writes in 30 seconds, which a held key would pass.
const WRITE_WINDOW_MS = 30_000;
const PROMPT_WRITES = 50;
const LATE_WRITE_MS = 1_000;

/** What a link leaves out but a reload must keep. It stays in this tab's history entry. */
interface PrivateState {
  readonly text: string;
  readonly isAuto: boolean;
}

export interface AddressBar {
  read(): OpenedLink;
  write(hash: string, document: CronDocument, entry: "new" | "same"): void;
  /** Calls back after Back, Forward, or a link opened in this tab. */
  onNavigate(listener: () => void): void;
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

  return {
    read() {
      const link = readLink(location.hash, viewerZone);
      const state = history.state as Partial<PrivateState> | null;
      if (typeof state?.text !== "string") return link;
      const dialect = state.isAuto ? undefined : link.document.dialect;
      return { ...link, document: { ...link.document, text: state.text, dialect } };
    },

    write(hash, { text, dialect }, entry) {
      const isNew = entry === "new" || pending?.isNew === true;
      pending = { hash, state: { text, isAuto: dialect === undefined }, isNew };
      recentWrites = recentWrites.filter((at) => performance.now() - at < WRITE_WINDOW_MS);
      if (recentWrites.length < PROMPT_WRITES) flush();
      else timer ??= setTimeout(flush, LATE_WRITE_MS);
    },

    onNavigate(listener) {
      addEventListener("popstate", () => {
        pending = undefined;
        listener();
      });
    },
  };
}
