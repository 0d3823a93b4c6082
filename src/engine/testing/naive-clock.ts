// A slow, plain clock for tests to check the engine against. It shares no code with the engine.

export const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

export interface Tick {
  instant: number;
  /** What the zone's clock shows, held in a date's UTC fields. */
  wall: number;
}

export interface Stretch {
  zone: string;
  ticks: Tick[];
}

/** A day on which each zone does something awkward. */
const AWKWARD_DAYS = [
  ["UTC", "2028-02-29"],
  ["Asia/Kathmandu", "2026-12-31"],
  ["America/New_York", "2027-03-14"],
  ["America/New_York", "2026-11-01"],
  ["Europe/Berlin", "2024-03-31"],
  ["Europe/Berlin", "2027-10-31"],
  ["Australia/Lord_Howe", "2024-04-07"],
  ["Australia/Lord_Howe", "2024-10-06"],
  ["Pacific/Chatham", "2024-04-07"],
  ["Pacific/Chatham", "2024-09-29"],
  ["America/Santiago", "2024-04-07"],
  ["America/Santiago", "2024-09-08"],
  ["America/Havana", "2024-11-03"],
  ["Africa/Casablanca", "2024-03-10"],
  ["Antarctica/Troll", "2024-03-31"],
  ["Antarctica/Troll", "2024-10-27"],
  ["Pacific/Apia", "2011-12-30"],
] as const;

export function wallClock(zone: string): (instant: number) => number {
  const format = new Intl.DateTimeFormat("sv-SE", {
    timeZone: zone,
    dateStyle: "short",
    timeStyle: "medium",
  });
  return (instant) => Date.parse(`${format.format(instant).replace(" ", "T")}Z`);
}

/** Every real minute of the four days around each awkward day. */
export function awkwardStretches(): Stretch[] {
  return AWKWARD_DAYS.map(([zone, day]) => {
    const wallAt = wallClock(zone);
    const start = Date.parse(day) - 2 * DAY_MS;
    const ticks = Array.from({ length: 4 * 1440 }, (_, index) => {
      const instant = start + index * MINUTE_MS;
      return { instant, wall: wallAt(instant) };
    });
    return { zone, ticks };
  });
}

export interface NaivePolicy {
  gap: "lost" | "once" | "each";
  repeat: "first" | "second" | "both";
  /** A jump of this many minutes or more is not made up. */
  longestGap?: number;
}

/** Wakes every minute, as a daemon does, and lists the starts. */
export function naiveRuns(
  ticks: readonly Tick[],
  isDue: (wall: Date) => boolean,
  { gap, repeat, longestGap = Infinity }: NaivePolicy,
): number[] {
  const firstPass = new Map(ticks.toReversed().map((tick) => [tick.wall, tick.instant]));
  const lastPass = new Map(ticks.map((tick) => [tick.wall, tick.instant]));
  const chosenPass = { first: firstPass, second: lastPass, both: undefined }[repeat];
  return ticks.flatMap(({ instant, wall }, index) => {
    const isChosen = !chosenPass || chosenPass.get(wall) === instant;
    const regular = isChosen && isDue(new Date(wall)) ? 1 : 0;
    const before = ticks[index - 1]?.wall ?? wall;
    let missed = 0;
    if (gap !== "lost" && wall - before <= longestGap * MINUTE_MS) {
      for (let skipped = before + MINUTE_MS; skipped < wall; skipped += MINUTE_MS) {
        if (isDue(new Date(skipped))) missed++;
      }
    }
    const starts = gap === "each" ? regular + missed : Math.min(1, regular + missed);
    return Array<number>(starts).fill(instant);
  });
}
