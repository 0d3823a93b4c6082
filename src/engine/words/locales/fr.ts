import type { Amount } from "../account.ts";
import { composeLocale } from "../compose/compose.ts";
import { conjunctionOf } from "../compose/days.ts";
import { localeKit } from "../locale-kit.ts";
import { compact, mark, type Phrase, say } from "../phrase.ts";
import { plans } from "./plans/fr.ts";

const kit = localeKit("fr");

const UNITS = { second: "seconde", minute: "minute", hour: "heure", day: "jour" } as const;
const PLACES = ["premier", "deuxième", "troisième", "quatrième", "cinquième"];

/** "de mars", but "d’avril" */
function de(word: string): string {
  return /^[aeiou]/.test(word) ? "d’" : "de ";
}

function dayNumber(day: number): string {
  return day === 1 ? "1er" : String(day);
}

function amount({ count, unit }: Amount): Phrase {
  return say`${count} ${UNITS[unit]}${count > 1 ? "s" : ""}`;
}

/** With "le", or with "du" when `isAfterDe`. */
function anchorName(anchor: number, isAfterDe: boolean): string {
  if (anchor === -1) return `${isAfterDe ? "de " : ""}l’avant-dernier jour`;
  const article = isAfterDe ? "du" : "le";
  if (anchor > 0) return `${article} ${dayNumber(anchor)}`;
  return `${article} ${anchor === 0 ? "" : `${-anchor}e jour avant le `}dernier jour`;
}

export default composeLocale({
  tag: "fr",
  kit,
  plans,
  amount,
  boot: "Au démarrage, sans heure fixe",
  also: "\u00a0; également ",
  interval: (amounts) => say`à intervalles de ${kit.list(amounts.map(amount))}`,
  countedFrom: {
    firstRun: "à compter de la première exécution",
    start: "à compter de l’heure de départ",
  },
  times: {
    at: (clocks) => say`à ${clocks}`,
    stretch: (first, last) => say`de ${first} à ${last}`,
    atRandomTime: "à un moment aléatoire",
    every: ({ count, unit }) =>
      `${unit === "day" ? "tous" : "toutes"} les ${count === 1 ? "" : `${count} `}${UNITS[unit]}s`,
    each(step, unit, isDuring) {
      const which = step === 1 ? `chaque ${UNITS[unit]}` : `une ${UNITS[unit]} sur ${step}`;
      return (isDuring ? "pendant " : de(which)) + which;
    },
    numbered(unit, values, isOne, role) {
      const [one, many] = role === "at" ? ["à la", "aux"] : ["pendant la", "pendant les"];
      return say`${isOne ? one : many} ${UNITS[unit]}${isOne ? "" : "s"} ${values}`;
    },
    hours: (clocks, isOne) => say`pendant ${isOne ? "l’heure" : "les heures"} débutant à ${clocks}`,
    drawn: (unit, role) => `${role === "at" ? "à" : "pendant"} une ${UNITS[unit]} aléatoire`,
    numberedRange: (unit, from, to) => `de la ${UNITS[unit]} ${from} à la ${UNITS[unit]} ${to}`,
    through: "à",
  },
  days: {
    daily: "tous les jours",
    weekly(weekdays, afterEvery) {
      const names = weekdays.map(kit.weekdayName);
      if (afterEvery) return kit.list(names.map((name) => say`le ${mark("weekday", name)}`));
      return say`tous les ${kit.list(names.map((name) => mark("weekday", `${name}s`)))}`;
    },
    weekRange: (from, to) => `du ${from} au ${to}`,
    aDay: (isRandom) => (isRandom ? "un jour aléatoire" : "un jour"),
    ofWeek: "de la semaine",
    aWeekday: (names) => say`un ${names}`,
    nth(places, weekdays, conjunction) {
      const which = places.map((nth) => say`le ${nth === "last" ? "dernier" : PLACES[nth - 1]!}`);
      const names = weekdays.map((day) => say`${kit.weekdayName(day)}`);
      return say`${kit.list(which, conjunction)} ${kit.list(names, conjunction)}`;
    },
    numbered(days, form) {
      const numbers = days.map((day) => say`${dayNumber(day)}`);
      const article = form === "on" && days.length > 1 ? "les" : "le";
      return say`${article} ${kit.list(numbers, conjunctionOf(form))}`;
    },
    range: (from, to) => `du ${dayNumber(from)} au ${to}`,
    stepped: (step, form) => (form === "on" ? `tous les ${step} jours` : `un jour sur ${step}`),
    alternate(days, form) {
      const parity = days === "odd" ? "impair" : "pair";
      return form === "on" ? `les jours ${parity}s` : `un jour ${parity}`;
    },
    closing: (count, form) => `${form === "on" ? "les" : "l’un des"} ${count} derniers jours`,
    special({ anchor, nearestWeekday, dropsFinalSunday }) {
      if (!nearestWeekday) return anchorName(anchor, false);
      if (anchor === 1) return "le premier jour de semaine";
      if (anchor === 0 && !dropsFinalSunday) return "le dernier jour de semaine";
      return `le jour de semaine le plus proche ${anchorName(anchor, true)}`;
    },
    unlessFinalSunday: "sauf si c’est un dimanche qui termine le mois",
    onlyIf: (condition) => say`si c’est ${condition}`,
    andAlso: "et aussi",
  },
  limits: {
    ofMonth: "du mois",
    ofMonths: (names, isOne) =>
      say`${isOne ? "du" : "des"} mois ${de(compact(names)[0]!.text)}${names}`,
    inMonths: (names) => say`en ${names}`,
    inRandomMonth: "pendant un mois aléatoire",
    inYears: (years) => say`en ${years}`,
    steppedYears: (step) => `tous les ${step} ans`,
    someYears: (count) => `pendant ${count} des années`,
    fromTo: (from, to) => `${de(String(from))}${from} à ${to}`,
    inEachCaseOnly: "dans chaque cas uniquement",
  },
  never: {
    lead: "Ne s’exécute jamais\u00a0:",
    noRules: "aucune heure n’est indiquée",
    noDate: "aucune date ne correspond",
    fields: {
      second: "des secondes",
      minute: "des minutes",
      hour: "des heures",
      day: "du jour du mois",
      month: "du mois",
      weekday: "du jour de la semaine",
      year: "de l’année",
    },
    emptyField: (name) => say`le champ ${name} ne correspond à rien`,
    outsideYears: (range) => say`ce planificateur ne couvre que les années ${range}`,
    doesNotExist: (date) => say`${date} n’existe pas`,
    isNever: (date, condition) => say`${date} n’est jamais ${condition}`,
  },
});
