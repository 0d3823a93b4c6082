// Integer arithmetic on the proleptic Gregorian calendar. A "day number" counts days since
// 1970-01-01, and a "wall time" counts seconds since its midnight on some zone's clock.

export const MINUTE = 60;
export const HOUR = 3_600;
export const DAY = 86_400;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface CivilTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

const DAYS_BEFORE_MONTH = [0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
const DAYS_FROM_YEAR_1_TO_1970 = 719_162;
const MEAN_YEAR_DAYS = 365.2425;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function dayNumber(year: number, month: number, day: number): number {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  const inYear = DAYS_BEFORE_MONTH[month]! + (month > 2 && isLeapYear(year) ? 1 : 0) + day - 1;
  return past * 365 + leapDays + inYear - DAYS_FROM_YEAR_1_TO_1970;
}

export function dateOfDay(days: number): CivilDate {
  // The mean year puts the guess on the right year or the one before it.
  let year = Math.floor((days + DAYS_FROM_YEAR_1_TO_1970) / MEAN_YEAR_DAYS) + 1;
  if (days >= dayNumber(year + 1, 1, 1)) year++;
  let month = Math.floor((days - dayNumber(year, 1, 1)) / 31) + 1;
  let day = days - dayNumber(year, month, 1) + 1;
  if (day > daysInMonth(year, month)) day -= daysInMonth(year, month++);
  return { year, month, day };
}

/** Sunday is 0. */
export function weekdayOfDay(days: number): number {
  return (((days + 4) % 7) + 7) % 7;
}

export function civilOfWall(wall: number): CivilTime {
  const days = Math.floor(wall / DAY);
  const seconds = wall - days * DAY;
  return {
    ...dateOfDay(days),
    hour: Math.floor(seconds / HOUR),
    minute: Math.floor(seconds / MINUTE) % 60,
    second: seconds % 60,
  };
}

export function wallOfCivil({ year, month, day, hour, minute, second }: CivilTime): number {
  return dayNumber(year, month, day) * DAY + hour * HOUR + minute * MINUTE + second;
}

export function isRealTime({ year, month, day, hour, minute, second }: CivilTime): boolean {
  const isRealDate = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isRealDate && hour <= 23 && minute <= 59 && second <= 59;
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}
