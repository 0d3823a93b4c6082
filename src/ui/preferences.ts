// What the viewer chose for the whole page. It is remembered in this browser, and is in no link.

import { useSyncExternalStore } from "react";
import { bestLanguage, type Language } from "./languages.ts";

export interface Preferences {
  readonly hour12: boolean;
  readonly language: Language;
}

const KEY = "cronglass.preferences";
const listeners = new Set<() => void>();

function readSaved(): Partial<Preferences> {
  try {
    return { ...(JSON.parse(localStorage.getItem(KEY) ?? "{}") as Partial<Preferences>) };
  } catch {
    return {};
  }
}

function withDefaults({ hour12, language }: Partial<Preferences>): Preferences {
  const browsers = globalThis.document ? navigator.languages : [];
  return { hour12: hour12 === true, language: bestLanguage([language, ...browsers]) };
}

let current = withDefaults(readSaved());

export function getPreferences(): Preferences {
  return current;
}

export function setPreferences(change: Partial<Preferences>): void {
  current = { ...current, ...change };
  try {
    // Only choices are saved, so the language follows the browser until one is picked.
    localStorage.setItem(KEY, JSON.stringify({ ...readSaved(), ...change }));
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
