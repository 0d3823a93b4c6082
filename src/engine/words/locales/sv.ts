import type { Amount } from "../account.ts";
import { composeLocale } from "../compose/compose.ts";
import { conjunctionOf } from "../compose/days.ts";
import { localeKit } from "../locale-kit.ts";
import { mark, say } from "../phrase.ts";
import { plans } from "./plans/sv.ts";
import { everyNth, ordinal } from "./sv/ordinals.ts";

const kit = localeKit("sv");

const UNITS = {
  second: ["sekund", "sekunder"],
  minute: ["minut", "minuter"],
  hour: ["timme", "timmar"],
  day: ["dygn", "dygn"],
} as const;
const PLACES = ["första", "andra", "tredje", "fjärde", "femte"];

function amount({ count, unit }: Amount): string {
  return `${count} ${UNITS[unit][count === 1 ? 0 : 1]}`;
}

function anchorName(anchor: number): string {
  if (anchor > 0) return `den ${ordinal(anchor)}`;
  if (anchor >= -1) return `den ${anchor === 0 ? "" : "näst "}sista dagen`;
  return `den ${ordinal(-anchor)} dagen före den sista`;
}

export default composeLocale({
  tag: "sv",
  kit,
  plans,
  amount,
  boot: "Vid uppstart, inte vid någon bestämd tid",
  also: "; dessutom ",
  interval: (amounts) =>
    say`med ett intervall på ${kit.list(amounts.map((each) => say`${amount(each)}`))}`,
  countedFrom: { firstRun: "räknat från första körningen", start: "räknat från starttiden" },
  times: {
    at: (clocks) => say`kl. ${clocks}`,
    stretch: (first, last) => say`från ${first} till ${last}`,
    atRandomTime: "vid en slumpvald tid",
    every: ({ count, unit }) => everyNth(count, UNITS[unit][0]),
    each: (step, unit, isDuring) => `${isDuring ? "under " : ""}${everyNth(step, UNITS[unit][0])}`,
    numbered: (unit, values, _isOne, role) =>
      say`${role === "at" ? "vid" : "under"} ${UNITS[unit][0]} ${values}`,
    hours: (clocks, isOne) => say`under ${isOne ? "timmen" : "timmarna"} som börjar ${clocks}`,
    drawn: (unit, role) => `${role === "at" ? "vid" : "under"} en slumpvald ${UNITS[unit][0]}`,
    numberedRange: (unit, from, to) => `från ${UNITS[unit][0]} ${from} till ${to}`,
    through: "till",
  },
  days: {
    daily: "varje dag",
    weekly(weekdays, afterEvery) {
      const ending = afterEvery ? "ar" : "";
      const names = weekdays.map((day) => mark("weekday", kit.weekdayName(day) + ending));
      return say`${afterEvery ? "på" : "varje"} ${kit.list(names)}`;
    },
    weekRange: (from, to, isAfterNoun) => `${isAfterNoun ? "från " : ""}${from} till ${to}`,
    aDay: (isRandom) => `en ${isRandom ? "slumpvald " : ""}dag`,
    ofWeek: "i veckan",
    aWeekday: (names) => say`en ${names}`,
    nth(places, weekdays, conjunction) {
      const which = places.map((nth) => say`${nth === "last" ? "sista" : PLACES[nth - 1]!}`);
      const names = weekdays.map((day) => say`${kit.weekdayName(day)}en`);
      return say`den ${kit.list(which, conjunction)} ${kit.list(names, conjunction)}`;
    },
    numbered(days, form, isDate) {
      const numbers = days.map((day) => say`${isDate ? day : ordinal(day)}`);
      return say`den ${kit.list(numbers, conjunctionOf(form))}`;
    },
    range: (from, to) => `från den ${ordinal(from)} till den ${ordinal(to)}`,
    stepped: (step) => everyNth(step, "dag"),
    alternate(days, form) {
      const even = form === "on" ? "jämna" : "jämnt";
      return `${form === "on" ? "på" : "ett"} ${days === "odd" ? "udda" : even} datum`;
    },
    closing: (count, form) => `${form === "on" ? "" : "någon av "}de ${count} sista dagarna`,
    special({ anchor, nearestWeekday, dropsFinalSunday }) {
      if (!nearestWeekday) return anchorName(anchor);
      if (anchor === 1) return "den första vardagen";
      if (anchor === 0 && !dropsFinalSunday) return "den sista vardagen";
      return `vardagen närmast ${anchorName(anchor)}`;
    },
    unlessFinalSunday: "utom när det är en söndag som avslutar månaden",
    onlyIf: (condition) => say`om det är ${condition}`,
    andAlso: "och dessutom",
  },
  limits: {
    ofMonth: "i månaden",
    ofMonths: (names) => say`i ${names}`,
    inMonths: (names) => say`i ${names}`,
    inRandomMonth: "i en slumpvald månad",
    inYears: (years, isOne) => say`${isOne ? "år" : "åren"} ${years}`,
    steppedYears: (step) => everyNth(step, "år"),
    someYears: (count) => `under ${count} av åren`,
    fromTo: (from, to) => `från ${from} till och med ${to}`,
    inEachCaseOnly: "i samtliga fall bara",
  },
  never: {
    lead: "Körs aldrig:",
    noRules: "ingen tid är angiven",
    noDate: "inget datum stämmer",
    fields: {
      second: "sekund",
      minute: "minut",
      hour: "timme",
      day: "dag i månaden",
      month: "månad",
      weekday: "veckodag",
      year: "år",
    },
    emptyField: (name) => say`fältet för ${name} matchar ingenting`,
    outsideYears: (range) => say`schemaläggaren täcker bara åren ${range}`,
    doesNotExist: (date) => say`${date} finns inte`,
    isNever: (date, condition) => say`${date} är aldrig ${condition}`,
  },
});
