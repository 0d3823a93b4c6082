import { DAY, HOUR, MINUTE, dayNumber } from "./civil.ts";

/** A change of UTC offset. All three are in seconds. */
export interface Transition {
  readonly at: number;
  readonly before: number;
  readonly after: number;
}

/** A stretch of instants (seconds, `to` exclusive) with one offset. Its ends need not be changes. */
export interface Era {
  readonly from: number;
  readonly to: number;
  readonly offset: number;
  /** The change that began it, and the one that ends it, if they are within two days of it. */
  readonly opening: Transition | undefined;
  readonly closing: Transition | undefined;
}

export interface Zone {
  eraAt(seconds: number): Era;
}

/** No offset, and no change of offset, comes near this. */
export const OFFSET_MARGIN = 2 * DAY;

const CHUNK = 128 * DAY;
// The closest changes in the zone database are a week apart, so this misses no pair.
const PROBE_STEP = 4 * DAY;
// From here on zones follow yearly rules only, whose changes are months apart.
const REGULAR_RULES_FROM = dayNumber(2100, 1, 1) * DAY;
const FIRST_CHANGES_FROM = dayNumber(1840, 1, 1) * DAY;

const FIXED_OFFSET = /^(?:UTC|GMT)?([+−-])(\d{1,2})(?::?([0-5]\d))?$/i;
const INTL_OFFSET = /([+−-])(\d\d):(\d\d)(?::(\d\d))?$/;

function secondsOfOffset([, sign, hours, minutes, seconds]: RegExpExecArray): number {
  const size = Number(hours) * HOUR + Number(minutes ?? 0) * MINUTE + Number(seconds ?? 0);
  return sign === "+" ? size : 0 - size;
}

function fixedZone(offset: number): Zone {
  const era = { from: -Infinity, to: Infinity, offset, opening: undefined, closing: undefined };
  return { eraAt: () => era };
}

class IntlZone implements Zone {
  private readonly format: Intl.DateTimeFormat;
  private readonly chunks = new Map<number, readonly Era[]>();

  constructor(timeZone: string) {
    const parts = { timeZone, year: "numeric", timeZoneName: "longOffset" } as const;
    this.format = new Intl.DateTimeFormat("en-US", parts);
  }

  eraAt(seconds: number): Era {
    const index = Math.floor(seconds / CHUNK);
    let eras = this.chunks.get(index);
    if (!eras) this.chunks.set(index, (eras = this.findEras(index * CHUNK, (index + 1) * CHUNK)));
    let position = 0;
    while (eras[position]!.to <= seconds) position++;
    return eras[position]!;
  }

  private probe(seconds: number): number {
    const match = INTL_OFFSET.exec(this.format.format(seconds * 1000));
    return match ? secondsOfOffset(match) : 0;
  }

  private findEras(from: number, to: number): Era[] {
    const changes = this.findChanges(from - OFFSET_MARGIN, to + OFFSET_MARGIN);
    const eras: Era[] = [];
    for (let start = from; start < to;) {
      const opening = changes.findLast((change) => change.at <= start);
      const closing = changes.find((change) => change.at > start);
      const offset = opening?.after ?? closing?.before ?? this.probe(start);
      const end = Math.min(closing?.at ?? to, to);
      eras.push({ from: start, to: end, offset, opening, closing });
      start = end;
    }
    return eras;
  }

  private findChanges(from: number, to: number): Transition[] {
    if (to < FIRST_CHANGES_FROM) return [];
    const step = from < REGULAR_RULES_FROM ? PROBE_STEP : CHUNK / 2;
    const changes: Transition[] = [];
    let before = this.probe(from);
    for (let low = from; low < to;) {
      let high = Math.min(low + step, to);
      if (this.probe(high) !== before) {
        while (high - low > 1) {
          const middle = Math.floor((low + high) / 2);
          if (this.probe(middle) === before) low = middle;
          else high = middle;
        }
        const after = this.probe(high);
        changes.push({ at: high, before, after });
        before = after;
      }
      low = high;
    }
    return changes;
  }
}

const zones = new Map<string, Zone>([["UTC", fixedZone(0)]]);

function createZone(name: string): Zone | undefined {
  const fixed = FIXED_OFFSET.exec(name);
  if (fixed) return Number(fixed[2]) < 24 ? fixedZone(secondsOfOffset(fixed)) : undefined;
  try {
    return new IntlZone(name);
  } catch {
    return undefined;
  }
}

/** Takes an IANA name or alias, or a fixed offset such as `+05:30`. */
export function findZone(name: string): Zone | undefined {
  let zone = zones.get(name);
  if (!zone && typeof name === "string" && (zone = createZone(name))) zones.set(name, zone);
  return zone;
}

export function getZone(name: string): Zone {
  const zone = findZone(name);
  if (!zone) throw new RangeError(`Unknown time zone "${String(name)}".`);
  return zone;
}

/** The changes from `from` up to and including `until`, in seconds. */
export function transitionsBetween(zone: Zone, from: number, until: number): Transition[] {
  const found: Transition[] = [];
  for (let cursor = from; cursor <= until;) {
    const era = zone.eraAt(cursor);
    if (era.opening?.at === cursor) found.push(era.opening);
    cursor = era.to;
  }
  return found;
}
