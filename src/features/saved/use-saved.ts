import {
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { Entry } from "./record.ts";
import { listEntries } from "./shelf.ts";

const queryKey = ["saved"];
const CHANNEL = "cronglass.saved";

/** What is saved, kept in step with other tabs. */
export function useEntries(): UseQueryResult<Entry[]> {
  const client = useQueryClient();
  useEffect(() => {
    const channel = openChannel();
    channel?.addEventListener("message", () => void client.invalidateQueries({ queryKey }));
    return () => channel?.close();
  }, [client]);
  // A tab that the browser froze has missed messages.
  return useQuery({ queryKey, queryFn: listEntries, refetchOnWindowFocus: true });
}

/** Runs a change to saved work, then refreshes this tab and the others. */
export function useChange<T>(): UseMutationResult<T, Error, () => Promise<T>> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (change) => change(),
    networkMode: "always",
    onSettled() {
      const channel = openChannel();
      channel?.postMessage("changed");
      channel?.close();
      return client.invalidateQueries({ queryKey });
    },
  });
}

type Deletions = readonly Entry[];
let deletions: Deletions = [];

/** What this tab deleted, oldest first. It outlives the view, so a visit to the editor keeps Undo. */
export function useDeletions(): [Deletions, (change: (before: Deletions) => Deletions) => void] {
  const [shown, setShown] = useState(deletions);
  return [shown, (change) => setShown((deletions = change(deletions)))];
}

function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(CHANNEL);
  } catch {
    // Firefox refuses channels where it blocks storage, and the storage's own error says so.
    return undefined;
  }
}
