import "@fontsource-variable/inter/wght.css";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { findZone } from "../engine/time/zone.ts";
import { createAddressBar } from "../features/document/address-bar.ts";
import { createDocumentStore } from "../features/document/document-store.ts";
import { listenForFiles } from "../features/paste/listen.ts";
import "../ui/theme.css";
import { App } from "./app.tsx";
import { keepForOffline } from "./offline.ts";
import { restoreTheme } from "./theme.ts";

restoreTheme();
keepForOffline();

const hostZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const viewerZone = findZone(hostZone) ? hostZone : "UTC";
const store = createDocumentStore(createAddressBar(viewerZone));
listenForFiles(store);

// Queries compute here in the browser: they need no network, and a retry would fail the same way.
const queryClient = new QueryClient({
  defaultOptions: { queries: { networkMode: "always", retry: false, refetchOnWindowFocus: false } },
});

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App store={store} viewerZone={viewerZone} />
    </QueryClientProvider>
  </StrictMode>,
);
