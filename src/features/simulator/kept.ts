import { useSyncExternalStore } from "react";

export type UseKept<T> = () => readonly [T, (change: Partial<T>) => void];

/** State that outlasts its component, since a closed tab is unmounted. It never enters the link. */
export function kept<T extends object>(initial: T): UseKept<T> {
  const listeners = new Set<() => void>();
  let value = initial;

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function update(change: Partial<T>): void {
    value = { ...value, ...change };
    listeners.forEach((listener) => listener());
  }

  return function useKept() {
    return [useSyncExternalStore(subscribe, () => value), update];
  };
}
