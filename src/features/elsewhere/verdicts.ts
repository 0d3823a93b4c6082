import type { Verdict } from "../../engine/analysis/elsewhere.ts";

export const VERDICTS = {
  same: { short: "same", label: "Same runs", ink: "text-ok", tint: "bg-ok-soft" },
  other: { short: "other", label: "Other runs", ink: "text-warning", tint: "bg-warning-soft" },
  unclear: { short: "unclear", label: "Unclear", ink: "text-accent", tint: "bg-accent-soft" },
  rejected: { short: "rejected", label: "Rejected", ink: "text-muted", tint: "bg-sunken" },
} as const satisfies Record<Verdict, object>;
