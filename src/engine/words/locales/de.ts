import type { Amount } from "../account.ts";
import { composeLocale } from "../compose/compose.ts";
import { conjunctionOf } from "../compose/days.ts";
import type { Form } from "../compose/vocabulary.ts";
import { localeKit } from "../locale-kit.ts";
import type { Style } from "../locale.ts";
import { mark, say } from "../phrase.ts";
import { plans } from "./plans/de.ts";

const kit = localeKit("de");

const UNITS = {
  second: ["Sekunde", "Sekunden"],
  minute: ["Minute", "Minuten"],
  hour: ["Stunde", "Stunden"],
  day: ["Tag", "Tage"],
} as const;
const PLACES = ["erst", "zweit", "dritt", "viert", "fünft"];
// In law a Saturday is a Werktag too.
const WORKDAY = "Werktag (Mo–Fr)";

/** The dative after "an", and the nominative. */
const CASES = {
  on: { the: "am", ending: "en" },
  subject: { the: "der", ending: "e" },
} as const satisfies Record<Form, object>;

function uhr({ hour12 }: Style): string {
  return hour12 ? "" : " Uhr";
}

function amount({ count, unit }: Amount): string {
  return `${count} ${UNITS[unit][count === 1 ? 0 : 1]}`;
}

function dative(length: Amount): string {
  return amount(length).replace("Tage", "Tagen");
}

function anchorName(anchor: number, ending: string): string {
  if (anchor > 0) return `${anchor}.`;
  if (anchor >= -1) return `${anchor === 0 ? "" : "vor"}letzt${ending} Tag`;
  return `${-anchor}. Tag vor dem letzten Tag`;
}

export default composeLocale({
  tag: "de",
  kit,
  plans,
  amount,
  boot: "Beim Systemstart, zu keiner festen Uhrzeit",
  also: "; außerdem ",
  interval: (amounts) =>
    say`im Abstand von ${kit.list(amounts.map((each) => say`${dative(each)}`))}`,
  countedFrom: { firstRun: "gezählt ab der ersten Ausführung", start: "gezählt ab der Startzeit" },
  times: {
    at: (clocks, style) => say`um ${clocks}${uhr(style)}`,
    stretch: (first, last, style) => say`von ${first} bis ${last}${uhr(style)}`,
    atRandomTime: "zu einer zufälligen Zeit",
    every: ({ count, unit }) =>
      count === 1 ? `jede ${UNITS[unit][0]}` : `alle ${count} ${UNITS[unit][1]}`,
    each: (step, unit, isDuring) =>
      `${isDuring ? "in " : ""}jeder ${step === 1 ? "" : `${step}. `}${UNITS[unit][0]}`,
    numbered(unit, values, isOne, role) {
      const [one, many] = role === "at" ? ["zur", "zu den"] : ["in", "in den"];
      return say`${isOne ? one : many} ${UNITS[unit][isOne ? 0 : 1]} ${values}`;
    },
    hours: (clocks, isOne, style) =>
      say`in ${isOne ? "der Stunde" : "den Stunden"} ab ${clocks}${uhr(style)}`,
    drawn: (unit, role) => `${role === "at" ? "zu" : "in"} einer zufälligen ${UNITS[unit][0]}`,
    numberedRange: (unit, from, to) => `von ${UNITS[unit][0]} ${from} bis ${to}`,
    through: "bis",
  },
  days: {
    daily: "täglich",
    weekly(weekdays, afterEvery) {
      const names = weekdays.map(kit.weekdayName);
      if (!afterEvery) return say`jeden ${kit.list(names.map((name) => mark("weekday", name)))}`;
      return kit.list(names.map((name) => mark("weekday", `${name.toLowerCase()}s`)));
    },
    weekRange: (from, to, isAfterNoun) => `${isAfterNoun ? "von " : ""}${from} bis ${to}`,
    aDay(isRandom, form) {
      const [article, random] = form === "on" ? ["an einem", "zufälligen"] : ["ein", "zufälliger"];
      return `${article} ${isRandom ? `${random} ` : ""}Tag`;
    },
    ofWeek: "der Woche",
    aWeekday: (names) => say`ein ${names}`,
    nth(places, weekdays, conjunction, form) {
      const { the, ending } = CASES[form];
      const which = places.map(
        (nth) => say`${nth === "last" ? "letzt" : PLACES[nth - 1]!}${ending}`,
      );
      const names = weekdays.map((day) => say`${kit.weekdayName(day)}`);
      return say`${the} ${kit.list(which, conjunction)} ${kit.list(names, conjunction)}`;
    },
    numbered(days, form) {
      const numbers = days.map((day) => say`${day}.`);
      return say`${CASES[form].the} ${kit.list(numbers, conjunctionOf(form))}`;
    },
    range: (from, to) => `vom ${from}. bis zum ${to}.`,
    stepped: (step, form) => `${form === "on" ? "an jedem" : "jeder"} ${step}. Tag`,
    alternate(days, form) {
      const stem = days === "odd" ? "ungerade" : "gerade";
      return form === "on" ? `an ${stem}n Tagen` : `ein ${stem}r Tag`;
    },
    closing: (count, form) =>
      form === "on" ? `an den letzten ${count} Tagen` : `einer der letzten ${count} Tage`,
    special({ anchor, nearestWeekday, dropsFinalSunday }, form) {
      const { the, ending } = CASES[form];
      if (!nearestWeekday) return `${the} ${anchorName(anchor, ending)}`;
      if (anchor === 1) return `${the} erst${ending} ${WORKDAY}`;
      if (anchor === 0 && !dropsFinalSunday) return `${the} letzt${ending} ${WORKDAY}`;
      return `${the} nächstgelegen${ending} ${WORKDAY} zum ${anchorName(anchor, "en")}`;
    },
    unlessFinalSunday: "außer wenn das ein Sonntag ist, mit dem der Monat endet",
    onlyIf: (condition) => say`sofern es ${condition} ist`,
    andAlso: "und außerdem",
  },
  limits: {
    ofMonth: "des Monats",
    ofMonths: (names, isOne) => say`${isOne ? "im" : "der Monate"} ${names}`,
    inMonths: (names) => say`im ${names}`,
    inRandomMonth: "in einem zufälligen Monat",
    inYears: (years, isOne) => say`${isOne ? "im Jahr" : "in den Jahren"} ${years}`,
    steppedYears: (step) => `in jedem ${step}. Jahr`,
    someYears: (count) => `in ${count} der Jahre`,
    fromTo: (from, to) => `von ${from} bis ${to}`,
    inEachCaseOnly: "jeweils nur",
  },
  never: {
    lead: "Läuft nie:",
    noRules: "keine Uhrzeit angegeben",
    noDate: "kein Datum passt",
    fields: {
      second: "Sekunde",
      minute: "Minute",
      hour: "Stunde",
      day: "Tag des Monats",
      month: "Monat",
      weekday: "Wochentag",
      year: "Jahr",
    },
    emptyField: (name) => say`das Feld „${name}“ trifft auf nichts zu`,
    outsideYears: (range) => say`dieser Scheduler kennt nur die Jahre ${range}`,
    doesNotExist: (date) => say`${date} existiert nicht`,
    isNever: (date, condition) => say`${date} ist nie ${condition}`,
  },
});
