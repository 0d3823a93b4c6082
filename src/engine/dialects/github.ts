import type { ClockPolicy } from "../schedule.ts";
import { MINUTE } from "../time/civil.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, bounds, features } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CLOCK: ClockPolicy = {
  gap: "atChange",
  repeat: "first",
  undocumented: ["severalInGap", "repeat"],
};

export const github: Dialect = {
  id: "github",
  label: "GitHub Actions",
  name: "GitHub Actions",
  group: "CI",
  keywords: "workflow yaml on schedule",
  knownFrom: "From the vendor's docs and its workflow checker",
  snippet: "workflow",
  grammar: {
    ...PLAIN_GRAMMAR,
    bounds: bounds({ weekday: { min: 0, max: 6 } }),
    features: features(["valueStep"]),
    blanks: "none",
    check({ day, weekday }, reader) {
      const isStepped = day.text.startsWith("*/") || weekday.text.startsWith("*/");
      if (!isStepped || day.text === "*" || weekday.text === "*") return;
      const message =
        "How a step in one day field combines with the other is undocumented on GitHub Actions. The runs here assume that either may match.";
      reader.warn("undocumented", reader.rangeOf("day"), message);
    },
  },
  clock: () => CLOCK,
  years: ALL_YEARS,
  shortestGap: 5 * MINUTE,
  cautions: [
    {
      code: "busy-hour",
      severity: "info",
      message: "GitHub is busiest on the hour, when runs often start late and may be dropped.",
      fields: ["minute"],
      applies: ({ values }) => values.join() === "0",
      fix: { label: "Move to :17", write: () => "17" },
    },
  ],
};
