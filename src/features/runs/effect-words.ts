import type { ClockChange } from "../../engine/analysis/clock-changes.ts";

/** Each effect of a clock change as a short label, and as a sentence. */
export const EFFECT_WORDS: Record<ClockChange["effect"], { label: string; sentence: string }> = {
  skipped: { label: "skipped", sentence: "Runs in the missing time are skipped." },
  moved: { label: "moved", sentence: "Runs in the missing time are moved." },
  repeated: { label: "twice", sentence: "Runs in the repeated time happen twice." },
  silent: { label: "pause", sentence: "Nothing runs in one pass of the repeated time." },
  unreliable: { label: "unsure", sentence: "This scheduler is unreliable at such a change." },
  undocumented: { label: "unsure", sentence: "This scheduler does not say what it does then." },
};
