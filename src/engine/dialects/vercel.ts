import { REAL_CLOCK } from "../runs/stretch.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, bounds } from "./common.ts";
import type { Caution, Dialect, Grammar } from "./dialect.ts";

const GRAMMAR: Grammar = {
  ...PLAIN_GRAMMAR,
  bounds: bounds({ weekday: { min: 0, max: 6 } }),
  undocumented: new Set(["valueStep"]),
  names: "none",
  days: "oneIsStar",
};

const HOBBY_GRAMMAR: Grammar = {
  ...GRAMMAR,
  check(fields, reader) {
    for (const name of ["minute", "hour"] as const) {
      const { text, values } = fields[name];
      if (values.length === 1) continue;
      const range = reader.rangeOf(name);
      const message = `The Hobby plan allows one run a day, so ${name} ${text} fails the deployment.`;
      reader.error("plan-limit", range, message, [reader.fix(range, String(values[0]))]);
    }
  },
};

const NEEDS_PAID_PLAN: Caution = {
  code: "plan-limit",
  severity: "info",
  message: "This needs a paid plan. On Hobby, more than one run a day fails the deployment.",
  fields: ["minute", "hour"],
  applies: ({ values }) => values.length > 1,
  fix: { label: "Run once a day", write: ({ values }) => String(values[0]) },
};

const LOOSE_TIMING: Caution = {
  code: "loose-timing",
  severity: "info",
  message: "On the Hobby plan, a run starts at any time within its hour, whatever the minute.",
  fields: ["minute"],
  applies: () => true,
};

export const vercel: Dialect = {
  id: "vercel",
  label: "Vercel",
  name: "Vercel",
  group: "Cloud",
  keywords: "next.js nextjs vercel.json",
  knownFrom: "From the vendor's docs",
  snippet: "vercelJson",
  grammar: GRAMMAR,
  clock: () => REAL_CLOCK,
  years: ALL_YEARS,
  zone: "UTC",
  cautions: [NEEDS_PAID_PLAN],
  undocumentedErrors: [
    "backward-range",
    "bad-nickname",
    "bad-question",
    "no-last-day",
    "no-last-of-month",
    "no-nearest-weekday",
    "no-nth-of-month",
  ],
  options: [
    {
      name: "plan",
      label: "Plan",
      help: "Hobby allows one run a day, at any time within its hour.",
      type: ["pro", "hobby", "enterprise"],
    },
  ],
  configure: ({ plan }) =>
    plan === "hobby"
      ? { ...vercel, grammar: HOBBY_GRAMMAR, keepsOnlyHour: true, cautions: [LOOSE_TIMING] }
      : { ...vercel, cautions: [] },
};
