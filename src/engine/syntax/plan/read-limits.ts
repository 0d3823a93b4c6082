import type { Limits } from "../../schedule.ts";
import { DAY } from "../../time/civil.ts";
import { type Scanner, UNIT_SECONDS } from "./scanner.ts";

const WANTED = "a limit: from, until, for 100 days, at least 30 minutes apart or at most 5 runs";

function readLength(scanner: Scanner): number {
  const [, digits, unit] = scanner.expect(
    /(\d+) +(second|minute|hour|day|week)s?\b/iy,
    "a length, such as 30 minutes",
  );
  return scanner.amount(digits!) * UNIT_SECONDS[unit!.toLowerCase() as keyof typeof UNIT_SECONDS];
}

function readLimit(scanner: Scanner): Limits {
  if (scanner.take(/from\b/iy)) return { start: scanner.moment() };
  if (scanner.take(/until\b/iy)) return { end: scanner.moment(DAY - 1) };
  if (scanner.take(/for\b/iy)) return { duration: readLength(scanner) };
  if (scanner.take(/at +least\b/iy)) {
    const minGap = readLength(scanner);
    scanner.expect(/apart\b/iy, "“apart”");
    return { minGap };
  }
  return { maxRuns: scanner.amount(scanner.expect(/at +most +(\d+) +runs?\b/iy, WANTED)[1]!) };
}

/** Each limit follows a semicolon. */
export function readLimits(scanner: Scanner): Limits {
  let limits: Limits = {};
  while (scanner.take(/;/y)) {
    const from = scanner.ahead;
    const limit = readLimit(scanner);
    if (Object.keys(limit).some((key) => key in limits)) {
      scanner.refuse("repeated-limit", "This limit is already set.", {
        from,
        to: scanner.position,
      });
    }
    limits = { ...limits, ...limit };
  }
  return limits;
}
