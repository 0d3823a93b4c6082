import { clauses } from "../../locale-grammar.ts";
import { say } from "../../phrase.ts";
import type { PlanVocabulary } from "../../plan-vocabulary.ts";

const UNITS = {
  day: ["día", "días"],
  week: ["semana", "semanas"],
  month: ["mes", "meses"],
  year: ["año", "años"],
};

export const plans: PlanVocabulary = {
  tag: "es",
  joins: { or: " o ", longOr: ", o ", then: ", y después " },
  interval({ every, unit }, on, at) {
    const [one, many] = UNITS[unit];
    return clauses(", ", say`cada ${every === 1 ? one! : `${every} ${many}`}`, on, at);
  },
  onDate: "el {}",
  inUtc: "{} UTC",
  once: "una vez el {}",
  starting: "a partir del {}",
  countedFrom: "contando desde el {}",
  from: "no antes del {}",
  through: "hasta el {} inclusive",
  apart: "con al menos {} de separación",
  lasting: "durante {}",
  atMost: (runs) => `como máximo ${runs} ${runs === 1 ? "ejecución" : "ejecuciones"}`,
};
