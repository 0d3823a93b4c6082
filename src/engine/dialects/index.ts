import { checkChoice, checkInstant } from "../arguments.ts";
import type { ParseOptions, Schedule } from "../schedule.ts";
import { getZone } from "../time/zone.ts";
import { aws } from "./aws.ts";
import { azure } from "./azure.ts";
import { busybox } from "./busybox.ts";
import { cloudflare } from "./cloudflare.ts";
import { cronParser } from "./cron-parser.ts";
import { cronRs } from "./cron-rs.ts";
import { cronerJs } from "./croner-js.ts";
import { cronerRs } from "./croner-rs.ts";
import { cronie } from "./cronie.ts";
import type { Dialect, OptionSpec } from "./dialect.ts";
import { github } from "./github.ts";
import { jenkins } from "./jenkins.ts";
import { kubernetes } from "./kubernetes.ts";
import { quartz } from "./quartz.ts";
import { spring } from "./spring.ts";
import { systemd } from "./systemd.ts";
import { vercel } from "./vercel.ts";
import { vixie } from "./vixie.ts";

/** Most common first, which is the order in which detection tries them. */
export const DIALECTS: readonly Dialect[] = [
  vixie,
  kubernetes,
  github,
  cronie,
  busybox,
  quartz,
  spring,
  aws,
  systemd,
  jenkins,
  azure,
  cronParser,
  cronerJs,
  vercel,
  cloudflare,
  cronerRs,
  cronRs,
];

export function findDialect(id: string): Dialect | undefined {
  return DIALECTS.find((dialect) => dialect.id === id);
}

export function getDialect(id: string): Dialect {
  const dialect = findDialect(id);
  if (dialect) return dialect;
  const known = DIALECTS.map((each) => each.id).join(", ");
  throw new RangeError(`Unknown dialect "${String(id)}". Use one of ${known}.`);
}

function checkOption({ name, type }: OptionSpec, value: unknown): void {
  if (type === "zone") getZone(value as string);
  else if (type === "flag") checkChoice(name, value, [true, false]);
  else if (type !== "text") checkChoice(name, value, type);
  else if (typeof value !== "string") throw new RangeError(`"${name}" must be a string.`);
}

/** The scheduler under those of the options that it has. Other schedulers' options do nothing. */
export function configured(dialect: Dialect, options: ParseOptions): Dialect {
  if (options.start !== undefined) checkInstant("start", options.start);
  const inUse = dialect.options?.filter((spec) => options[spec.name] !== undefined);
  if (!inUse?.length) return dialect;
  for (const spec of inUse) checkOption(spec, options[spec.name]);
  return dialect.configure?.(options) ?? dialect;
}

/** Whether it knows no zone but UTC, as opposed to having had UTC chosen in an option. */
export function isUtcOnly({ zone, options }: Dialect): boolean {
  return zone === "UTC" && !options?.some(({ type }) => type === "zone");
}

export function dialectOf(schedule: Schedule): Dialect {
  return configured(getDialect(schedule.dialect), schedule.source.options);
}
