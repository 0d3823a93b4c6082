// What the viewer chose for the whole page. It is remembered in this browser, and is in no link.

import { useSyncExternalStore } from "react";

export interface Preferences {
  readonly hour12: boolean;
}

const KEY = "cronglass.preferences";
const listeners = new Set<() => void>();

function readSaved(): Preferences {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? "{}") as Partial<Preferences>;
    return { hour12: saved.hour12 === true };
  } catch {
    return { hour12: false };
  }
}

let current = readSaved();

export function getPreferences(): Preferences {
  return current;
}

export function setPreferences(change: Partial<Preferences>): void {
  current = { ...current, ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(current));
  } catch {
    // With storage blocked, the choice lasts until the page closes.
  }
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The formatters read the preferences themselves. A panel calls this to be redrawn on a change. */
export function usePreferences(): Preferences {
  return useSyncExternalStore(subscribe, getPreferences);
}
