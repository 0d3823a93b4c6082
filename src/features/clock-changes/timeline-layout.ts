// A gap is drawn on the wall clock, as a hole. A repeat is drawn in real time, as two passes.

import type { ClockChange } from "../../engine/analysis/clock-changes.ts";
import { wallOfCivil } from "../../engine/time/civil.ts";
import { formatRunCount, formatTime, formatZone } from "../../ui/time-format.ts";
import { formatWall, movedTo, spanOfChange, usesFirstPass } from "./change-times.ts";

/** Places are percentages of the timeline's width. */
export interface TimelineLayout {
  readonly caption: string;
  readonly bands: readonly { from: number; to: number; isEmpty: boolean }[];
  readonly marks: readonly { place: number; kind: "run" | "lost" | "unknown" }[];
  readonly ticks: readonly { place: number; label: string }[];
}

const GAP = { from: 37.5, width: 25 };
const PASS = { from: 18, width: 32 };

function caption(change: ClockChange): string {
  const { effect, affected, wallTimes } = change;
  const runs = affected === 1 ? formatTime(wallTimes[0]!) : formatRunCount(affected);
  switch (effect) {
    case "skipped":
      return `${runs} skipped`;
    case "moved":
      return `${runs} moved to ${formatWall(movedTo(change))}`;
    case "repeated":
      return affected === 1 ? `${runs} runs twice` : `${runs} repeated`;
    case "silent":
      return `${usesFirstPass(change) ? "second" : "first"} pass silent`;
    case "unreliable":
    case "undocumented":
      return affected === 0 ? "runs uncertain" : `${runs} uncertain`;
  }
}

export function layOutTimeline(change: ClockChange, zone: string): TimelineLayout {
  const { at, effect, affected, wallTimes, runs } = change;
  const { isGap, from, to, size } = spanOfChange(change);
  const [zoneBefore, zoneAfter] = [formatZone(at - 1, zone), formatZone(at, zone)];
  const isDoubted = effect === "unreliable" || effect === "undocumented";
  // Marks for only the first few of many runs would suggest that the rest are safe.
  const isCrowded = affected > wallTimes.length;
  const shares = isCrowded
    ? [0.1, 0.3, 0.5, 0.7, 0.9]
    : wallTimes.map((time) => (wallOfCivil(time) - from) / size);

  if (isGap) {
    const placeOf = (share: number): number => GAP.from + share * GAP.width;
    const kind = isDoubted ? "unknown" : "lost";
    const landing = effect === "moved" ? [(movedTo(change) - from) / size] : [];
    // An offset is too long a label to stand between two others.
    const label = (wall: number, name: string): string =>
      formatWall(wall) + (/\d/.test(name) ? "" : ` ${name}`);
    return {
      caption: caption(change),
      bands: [{ from: placeOf(0), to: placeOf(1), isEmpty: true }],
      marks: [
        ...shares.map((share) => ({ place: placeOf(share), kind }) as const),
        ...landing.map((share) => ({ place: placeOf(share), kind: "run" }) as const),
      ],
      ticks: [
        { place: placeOf(-1), label: label(from - size, zoneBefore) },
        { place: placeOf(0), label: formatWall(from) },
        { place: placeOf(1), label: label(to, zoneAfter) },
        { place: placeOf(2), label: formatWall(to + size) },
      ],
    };
  }

  const placeOf = (share: number): number => PASS.from + share * PASS.width;
  const passes = [runs.some((run) => run < at), runs.some((run) => run >= at)];
  const kind = isDoubted ? "unknown" : "run";
  return {
    caption: caption(change),
    bands: passes.map((hasRuns, pass) => ({
      from: placeOf(pass),
      to: placeOf(pass + 1),
      isEmpty: !hasRuns && !isDoubted,
    })),
    marks: passes.flatMap((hasRuns, pass) =>
      hasRuns || isDoubted ? shares.map((share) => ({ place: placeOf(pass + share), kind })) : [],
    ),
    ticks: [
      { place: placeOf(0), label: `${formatWall(from)} ${zoneBefore}` },
      { place: placeOf(1), label: `${formatWall(from)} ${zoneAfter}` },
      { place: placeOf(2), label: formatWall(to) },
    ],
  };
}
