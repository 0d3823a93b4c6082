// Each entry parses the text anew and lists `count` runs after `from`, as milliseconds.

import { CronExpressionParser } from "cron-parser";
import { parseCronExpression } from "cron-schedule";
import { Cron } from "croner";
import { CronosExpression } from "cronosjs";
import { next, parse } from "../dist/lib/engine/index.js";

// The peers are fastest in the host's zone, so UTC is made that and they are given no zone for it.
process.env.TZ = "UTC";
const unlessUtc = (zone) => (zone === "UTC" ? undefined : zone);

export function cronglass({ text, zone, from, count }) {
  return next(parse(text, { dialect: "croner-js" }).schedule, { from, zone, count });
}

export const PEERS = {
  croner: ({ text, zone, from, count }) =>
    new Cron(text, { timezone: unlessUtc(zone) }).nextRuns(count, new Date(from)),
  "cron-parser": ({ text, zone, from, count }) =>
    CronExpressionParser.parse(text, { tz: zone, currentDate: from }).take(count),
  cronosjs: ({ text, zone, from, count }) =>
    CronosExpression.parse(text, { timezone: unlessUtc(zone) }).nextNDates(new Date(from), count),
  "cron-schedule": ({ text, zone, from, count }) => {
    if (zone !== "UTC") throw new Error("It knows only the host's zone.");
    return parseCronExpression(text).getNextDates(count, new Date(from));
  },
};
