import type { Dialect, SnippetKind } from "../dialects/dialect.ts";
import type { ParseOptions, Schedule } from "../schedule.ts";
import type { Template } from "./template.ts";
import * as ci from "./templates/ci.ts";
import * as cloud from "./templates/cloud.ts";
import * as java from "./templates/java.ts";
import * as libraries from "./templates/libraries.ts";
import * as servers from "./templates/servers.ts";

export const DEFAULT_NAME = "My job";
export const DEFAULT_COMMAND = "/path/to/command";

export const TEMPLATES: Readonly<Record<SnippetKind, Template>> = {
  ...servers,
  ...cloud,
  ...ci,
  ...java,
  ...libraries,
};

export function takesCommand({ snippet }: Dialect): boolean {
  return TEMPLATES[snippet].takesCommand ?? false;
}

/** Its own scheduler keeps the user's options. Another gets its defaults, and the zone. */
export function optionsFor(schedule: Schedule, target: Dialect, zone: string): ParseOptions {
  const { options } = schedule.source;
  if (target.id === schedule.dialect) return { ...options, dialect: target.id };
  const zoneOption = target.options?.find(({ type }) => type === "zone");
  return {
    dialect: target.id,
    start: options.start,
    ...(zoneOption && { [zoneOption.name]: zone }),
  };
}
