import type { ClockPolicy } from "../schedule.ts";
import { TIME_SPAN } from "../syntax/forms/time-span.ts";
import { hasNeighbours } from "../values.ts";
import { ALL_YEARS, FIVE_FIELDS, PLAIN_GRAMMAR, WITH_SECONDS, bounds, features } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const AT_SET_TIMES: ClockPolicy = { gap: "later", repeat: "first" };
const ALL_DAY: ClockPolicy = { gap: "later", repeat: "both" };
// Its source shifts these by a crude hour near a repeat, which can add a stray run.
const PART_OF_DAY: ClockPolicy = { ...ALL_DAY, erratic: ["anyRepeat"] };

export const azure: Dialect = {
  id: "azure",
  label: "Azure Functions",
  name: "Azure",
  group: "Cloud",
  keywords: "microsoft ncrontab timer trigger webjobs dotnet .net c#",
  knownFrom: "From the vendor's docs and the source of NCrontab 3.3.3",
  snippet: "functionJson",
  grammar: {
    ...PLAIN_GRAMMAR,
    layouts: [FIVE_FIELDS, WITH_SECONDS],
    usualLayout: WITH_SECONDS,
    bounds: bounds({ weekday: { min: 0, max: 6 } }),
    features: features(["valueStep"]),
    names: "prefix",
    reversed: "swapped",
    days: "both",
    blanks: "none",
    forms: [TIME_SPAN],
  },
  clock({ second, minute, hour }) {
    if (![second, minute, hour].some(({ values }) => hasNeighbours(values))) return AT_SET_TIMES;
    return hour.values.length === 24 ? ALL_DAY : PART_OF_DAY;
  },
  years: ALL_YEARS,
  unlikelyText: /^\S+(?: +\S+){4}$/,
  letsThrough: ["zero-step"],
};
