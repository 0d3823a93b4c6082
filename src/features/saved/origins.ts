import type { SoundEntry, Work } from "./record.ts";

/** The record that this tab last opened or saved, as it was then: the one that Save may update. */
export const origins = new Map<Work["kind"], SoundEntry>();
