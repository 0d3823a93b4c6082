import type { Range } from "../../diagnostic.ts";
import { FIRST_YEAR, LAST_YEAR } from "../../limits.ts";
import type { Moment } from "../../schedule.ts";
import { DAY, HOUR, MINUTE, isRealTime, wallOfCivil } from "../../time/civil.ts";
import type { Reader } from "../reader.ts";

/** Thrown after the error is reported, to leave the nested reading at once. */
export class StopReading extends Error {}

export const UNIT_SECONDS = {
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: 1,
} as const;

const MOMENT =
  /(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?(?:(Z)|([+-])([01]\d):([0-5]\d))?)?(?![\w:])/iy;
const LARGEST_AMOUNT = 1_000_000;

export class Scanner {
  readonly reader: Reader;
  position = 0;
  /** What `take` matched last. */
  taken: Range = { from: 0, to: 0 };

  constructor(reader: Reader) {
    this.reader = reader;
  }

  /** Where the next word starts. */
  get ahead(): number {
    const { text } = this.reader;
    return text.length - text.slice(this.position).trimStart().length;
  }

  /** The pattern must be sticky. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.ahead;
    const match = pattern.exec(this.reader.text);
    if (match) {
      this.position = pattern.lastIndex;
      this.taken = { from: match.index, to: this.position };
    }
    return match;
  }

  expect(pattern: RegExp, wanted: string): RegExpExecArray {
    return this.take(pattern) ?? this.missing(wanted);
  }

  missing(wanted: string): never {
    const from = this.ahead;
    const [word] = /^\S*/.exec(this.reader.text.slice(from))!;
    this.reader.unfinished("bad-plan", { from, to: from + word.length }, `Next comes ${wanted}.`);
    throw new StopReading();
  }

  refuse(code: string, message: string, range = this.taken): never {
    this.reader.error(code, range, message);
    throw new StopReading();
  }

  /** Checks a number that `take` has just matched. */
  amount(digits: string): number {
    const amount = Number(digits);
    if (amount >= 1 && amount <= LARGEST_AMOUNT) return amount;
    return this.refuse("out-of-range", `${digits} is outside 1–1,000,000.`);
  }

  /** A date alone stands for `timeOfDay`, in seconds. */
  moment(timeOfDay = 0): Moment {
    const match = this.expect(MOMENT, "a date, such as 2030-01-15 or 2030-01-15 09:30");
    const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
      .slice(1, 7)
      .map((part) => Number(part ?? 0));
    const time = { year, month, day, hour, minute, second };
    if (!isRealTime(time) || year < FIRST_YEAR || year > LAST_YEAR) {
      this.refuse("bad-date", `${match[0]} is no real date and time in the years 1–5000.`);
    }
    const wall = wallOfCivil(time) + (match[4] === undefined ? timeOfDay : 0);
    const [isUtc, sign, hours, minutes] = match.slice(7);
    if (!isUtc && !sign) return { wall };
    const offset = sign
      ? Number(sign + "1") * (Number(hours) * HOUR + Number(minutes) * MINUTE)
      : 0;
    return { instant: (wall - offset) * 1000 };
  }
}
