import type { ClockChange } from "../../engine/analysis/clock-changes.ts";

/** Each effect of a clock change as a short label, and as a sentence. */
export const EFFECT_WORDS: Record<ClockChange["effect"], { label: string; sentence: string }> = {
  skipped: { label: "skipped", sentence: "Runs in the missing time are skipped." },
  moved: { label: "moved", sentence: "Runs in the missing time are moved." },
  repeated: { label: "twice", sentence: "Runs in the repeated time happen twice." },
  silent: { label: "pause", sentence: "Runs pause while the clocks repeat." },
  unreliable: { label: "unsure", sentence: "This scheduler may misbehave then." },
  undocumented: { label: "unsure", sentence: "What happens then is undocumented." },
};
