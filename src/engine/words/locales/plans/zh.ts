import { say } from "../../phrase.ts";
import { FULL_WIDTH, type PlanVocabulary } from "../../plan-vocabulary.ts";

const UNITS = { day: ["天", "天"], week: ["周", "周"], month: ["月", "个月"], year: ["年", "年"] };

export const plans: PlanVocabulary = {
  tag: "zh",
  punctuation: FULL_WIDTH,
  joins: { or: "或", longOr: "，或", then: "，之后" },
  interval({ every, unit }, on, at) {
    const [one, many] = UNITS[unit];
    return say`每${every === 1 ? one! : `${every}${many}`}的${on}${at}`;
  },
  onDate: "{}",
  inUtc: "{}（UTC）",
  once: "{}运行一次",
  starting: "从{}开始",
  countedFrom: "从{}算起",
  from: "不早于{}",
  through: "不晚于{}",
  apart: "间隔至少{}",
  lasting: "持续{}",
  atMost: (runs) => `最多运行${runs}次`,
};
