import type { OptionSpec } from "../../engine/dialects/dialect.ts";
import { DIALECTS, findDialect } from "../../engine/dialects/index.ts";
import { FIRST_YEAR, LAST_YEAR } from "../../engine/limits.ts";
import { findZone } from "../../engine/time/zone.ts";
import { type CronDocument, type SchedulerOptions, exampleDocument } from "./document.ts";

const VERSION = "1";
const MAX_LINK_LENGTH = 1_000_000;
const MAX_QUOTED_LENGTH = 40;
const GURU_FORM = /^@\w+$|^[\d*][^_ ]*[_ ]/;
const FLAGS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);
const NO_SCHEDULE = "It holds no schedule, so this is an example.";

export interface OpenedLink {
  readonly document: CronDocument;
  /** A sentence for each part that could not be used. */
  readonly damage: readonly string[];
}

/** The hash for a document, escaped so that Markdown and chat leave it whole. */
export function writeLink({ text, dialect, zone, options }: CronDocument): string {
  const entries = Object.entries({ v: VERSION, e: text, d: dialect, z: zone, ...options })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, String(value)]);
  const query = new URLSearchParams(entries)
    .toString()
    .replace(/%2F|%2C|%3A/g, decodeURIComponent)
    .replace(/\+$/, "%20")
    .replace(/[*_]|[^a-z\d]$/gi, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return `#${query}`;
}

/** Never throws: what cannot be read is named in `damage`, and the rest is kept. */
export function readLink(hash: string, viewerZone: string): OpenedLink {
  const content = hash.replace(/^#/, "");
  const example = exampleDocument(viewerZone);
  if (content === "") return { document: example, damage: [] };
  if (content.length > MAX_LINK_LENGTH) {
    return { document: example, damage: ["It is over the limit of 1 MB, so this is an example."] };
  }

  const damage = isWellEscaped(content) ? [] : ["Some of its characters are cut off or garbled."];
  if (content.includes("=")) return readKeys(new URLSearchParams(content), example, damage);

  const text = new URLSearchParams(`e=${content.replaceAll("+", "%2B")}`).get("e") ?? "";
  if (!GURU_FORM.test(text)) return { document: example, damage: [NO_SCHEDULE] };
  return { document: { ...example, text: text.replaceAll("_", " ") }, damage };
}

function readKeys(keys: URLSearchParams, example: CronDocument, damage: string[]): OpenedLink {
  const version = keys.get("v") ?? VERSION;
  if (version !== VERSION) {
    damage.push(`Its format, ${quote(version)}, is unknown here, so parts may be missing.`);
  }

  const text = keys.get("e");
  if (text === null) damage.push(NO_SCHEDULE);

  const id = keys.get("d");
  const dialect = id === null ? undefined : findDialect(id);
  if (id !== null && !dialect) {
    damage.push(`The scheduler ${quote(id)} is unknown, so the likeliest one is shown.`);
  }

  const zoneName = keys.get("z");
  const zone = zoneName === null ? example.zone : readZone(zoneName);
  if (zone === undefined) {
    damage.push(`The time zone ${quote(zoneName ?? "")} is unknown, so your own is used.`);
  }

  const specs = (dialect ? [dialect] : DIALECTS).flatMap((each) => each.options ?? []);
  return {
    document: {
      text: text ?? example.text,
      dialect: dialect?.id,
      zone: zone ?? example.zone,
      options: readOptions(keys, specs, damage),
    },
    damage,
  };
}

function readOptions(
  keys: URLSearchParams,
  specs: readonly OptionSpec[],
  damage: string[],
): SchedulerOptions {
  const options: Record<string, unknown> = {};
  for (const [name, written] of new Map(keys)) {
    const spec = specs.find((each) => each.name === name);
    if (!spec && name !== "start") continue;
    const value = spec ? readOption(spec, written) : readInstant(written);
    if (value !== undefined) options[name] = value;
    else damage.push(`The option ${name} cannot be ${quote(written)}, so it is left out.`);
  }
  return options;
}

function readOption({ type }: OptionSpec, written: string): string | boolean | undefined {
  if (type === "flag") return FLAGS.get(written);
  if (type === "zone") return readZone(written);
  return type === "text" || type.includes(written) ? written : undefined;
}

function readZone(written: string): string | undefined {
  // In a link written by hand, the plus of "+05:30" arrives as a space.
  const name = written.replace(/ (?=\d)/, "+");
  return findZone(name) ? name : undefined;
}

function readInstant(written: string): number | undefined {
  const instant = /^-?\d+$/.test(written) ? Number(written) : NaN;
  const year = new Date(instant).getUTCFullYear();
  return year >= FIRST_YEAR && year <= LAST_YEAR ? instant : undefined;
}

function isWellEscaped(content: string): boolean {
  try {
    decodeURIComponent(content);
    return true;
  } catch {
    return false;
  }
}

function quote(value: string): string {
  return `“${value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value}”`;
}
