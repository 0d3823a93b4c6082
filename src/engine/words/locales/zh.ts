// Simplified Chinese, model-written. A sentence runs from the largest unit to the smallest.
import type { FieldName, SpecialDay } from "../../schedule.ts";
import type {
  Amount,
  ClockTime,
  Dates,
  Days,
  Marks,
  MonthDays,
  Nested,
  NeverReason,
  NthGroup,
  Rule,
  Span,
  Stretch,
  Times,
  WeekDays,
} from "../account.ts";
import { closingDays } from "../account/dates.ts";
import { isSingle } from "../account/spans.ts";
import { byExample, clauses, clockWithHour } from "../locale-grammar.ts";
import { hasLongStretch, hourView } from "../locale-hours.ts";
import { amountsOf, isListed, isRange, onlyRange, plainDays, sole } from "../account/questions.ts";
import { type Conjunction, localeKit } from "../locale-kit.ts";
import type { Locale, Style } from "../locale.ts";
import { join, mark, type Phrase, say } from "../phrase.ts";
import { translatePlans } from "../plan-vocabulary.ts";
import { plans } from "./plans/zh.ts";

const kit = localeKit("zh");
const { list } = kit;

const FIELDS: Record<FieldName, string> = {
  second: "秒",
  minute: "分",
  hour: "小时",
  day: "日",
  month: "月",
  weekday: "星期",
  year: "年",
};
const DURATIONS = { ...FIELDS, minute: "分钟", day: "天", month: "个月" };
const PLACES = ["第一个", "第二个", "第三个", "第四个", "第五个"];
// Without the gloss, a reader would expect holidays and make-up working days to count.
const WORKDAY = "工作日（周一至周五）";

function every(step: number, unit: FieldName): Phrase {
  return mark(unit, `每${step === 1 ? "" : step}${DURATIONS[unit]}一次`);
}

/** With only 上午 and 下午, midnight would be 上午12点, which readers take for noon. */
function hourNumber(hour: number, { hour12 }: Style): string {
  if (!hour12) return String(hour);
  if (hour <= 12) return `${hour < 6 ? "凌晨" : hour < 12 ? "上午" : "中午"}${hour}`;
  return `${hour < 19 ? "下午" : "晚上"}${hour - 12}`;
}

function clock(time: ClockTime, style: Style): Phrase {
  return style.hour12 ? clockWithHour(hourNumber(time.hour, style), time) : kit.clock(time, style);
}

function stretch({ first, last }: Stretch, style: Style): Phrase {
  return say`${clock(first, style)}至${last.hour < first.hour ? "次日" : ""}${clock(last, style)}`;
}

/** "1日至5日", "2028年至2060年（每4年）" */
function numbered(field: FieldName, spans: readonly Span[]): Phrase[] {
  const [unit, duration] = [FIELDS[field], DURATIONS[field]];
  return spans.map((span) => {
    const { from, to, step } = span;
    const ends =
      from === to ? from + unit : `${from}${unit}至${to < from ? "次年" : ""}${to}${unit}`;
    if (span.random) return mark(field, `${ends}中随机一${duration}`);
    if (step === 1) return mark(field, ends);
    return mark(field, field === "year" ? `${ends}（每${step}年）` : byExample(span, unit));
  });
}

function times(account: Times, style: Style): Phrase {
  if (account.kind === "list") return list(account.times.map((time) => clock(time, style)));
  if (account.kind === "random") return say`${stretch(account.within, style)}之间的随机时刻`;
  if (account.kind === "nested") return nested(account, style);
  const { unit, step, stretches, also } = account;
  const pace = clauses(
    "，",
    list(stretches.map((each) => stretch(each, style))),
    every(step, unit),
  );
  return clauses("，另加", pace, list(also.map((time) => clock(time, style))));
}

function nested(account: Nested, style: Style): Phrase {
  const { seconds, minutes } = account;
  const inHour = seconds ? minutesAndSeconds(minutes, seconds) : leading("minute", minutes);
  const isPace = "every" in minutes && (!seconds || minutes.every === 1);
  const eachHour = isPace ? [] : say`${mark("hour", "每小时")}${seconds ? "" : "的"}`;
  const link = isPace ? "内，" : "的";
  const hours = hourView(account);
  switch (hours.kind) {
    case "all":
      return say`${eachHour}${inHour}`;
    case "even":
    case "odd":
      return say`${mark("hour", hours.kind === "even" ? "每个偶数小时" : "每个奇数小时")}${link}${inHour}`;
    case "starts":
      return say`${list(hours.starts.map(({ hour }) => mark("hour", `${hourNumber(hour, style)}点`)))}这${hours.starts.length === 2 ? "两" : "几"}个小时${link}${inHour}`;
    case "stretches": {
      const drawn = hours.drawn.map((each) => say`${stretch(each, style)}中随机一小时`);
      const where = list([...hours.fixed.map((each) => stretch(each, style)), ...drawn]);
      if (hours.fixed.length === 0) return say`${where}${link}${inHour}`;
      return hasLongStretch(hours.fixed) || isPace
        ? say`${where}，${eachHour}${inHour}`
        : say`${where}之间的${inHour}`;
    }
  }
}

function leading(unit: "second" | "minute", marks: Marks): Phrase {
  if ("every" in marks) return every(marks.every, unit);
  const span = onlyRange(marks.spans);
  if (!span) return list(numbered(unit, marks.spans));
  return say`${list(numbered(unit, [{ ...span, step: 1 }]))}，${every(span.step, unit)}`;
}

function minutesAndSeconds(minutes: Marks, seconds: Marks): Phrase {
  const lead = leading("second", seconds);
  if ("every" in minutes && minutes.every === 1)
    return "every" in seconds ? lead : say`${mark("minute", "每分钟")}的${lead}`;
  const spans =
    "every" in minutes ? [{ from: 0, to: 60 - minutes.every, step: minutes.every }] : minutes.spans;
  const which = list(numbered("minute", spans));
  const isOne = spans.length === 1 && !onlyRange(spans);
  if ("every" in seconds)
    return say`${which}${isOne ? (spans[0]!.random ? "" : "这一分钟") : "这些分钟"}内，${lead}`;
  if (sole(spans) !== undefined && sole(seconds.spans) !== undefined) return say`${which}${lead}`;
  return say`${which}${isOne ? "的" : "这些分钟的"}${lead}`;
}

/** The everyday 周一, which follows 每 more naturally than 星期一. */
function weekdayName(weekday: number): string {
  return kit.weekdayName(weekday).replace("星期", "周");
}

function weekdays(spans: readonly Span[], word: Conjunction = "and"): Phrase {
  const items = spans.map((span) => {
    if (isSingle(span)) return weekdayName(span.from);
    const ends = `${weekdayName(span.from)}至${weekdayName(span.to)}`;
    if (!span.random) return ends;
    return `${span.to - span.from >= 6 ? "周" : ends}中随机一天`;
  });
  return list(
    items.map((item) => mark("weekday", item)),
    word,
  );
}

/** "第一个和第三个周一" */
function nthWeekdays(groups: readonly NthGroup[], word: Conjunction = "and"): Phrase {
  const items = groups.flatMap(({ places, weekdays: days }) => {
    const which = list(
      places.map((nth) => say`${nth === "last" ? "最后一个" : PLACES[nth - 1]!}`),
      word,
    );
    return days.map((day) => mark("weekday", say`${which}${weekdayName(day)}`));
  });
  return list(items, word);
}

function condition(choices: readonly WeekDays[]): Phrase {
  const items = choices.map((days) => {
    if (days.kind === "nth") return say`当月${nthWeekdays(days.groups, "or")}`;
    const isWholeWeek =
      days.weekdays[0]!.random && days.weekdays[0]!.to - days.weekdays[0]!.from >= 6;
    return say`${isWholeWeek ? "一" : ""}${weekdays(days.weekdays, "or")}${isRange(days.weekdays) ? "中的一天" : ""}`;
  });
  return list(items, "or");
}

function specialDay({ anchor, nearestWeekday, dropsFinalSunday }: SpecialDay): string {
  const day = anchor > 0 ? `${anchor}日` : anchor === 0 ? "最后一天" : `倒数第${1 - anchor}天`;
  if (!nearestWeekday) return day;
  if (anchor === 1) return `第一个${WORKDAY}`;
  if (anchor === 0 && !dropsFinalSunday) return `最后一个${WORKDAY}`;
  return `离${day}${dropsFinalSunday ? "（该日为月末且是周日时除外）" : ""}最近的${WORKDAY}`;
}

function monthDays({ days, special }: MonthDays): Phrase {
  const plain =
    typeof days === "string"
      ? [mark("day", days === "odd" ? "奇数日" : "偶数日")]
      : numbered("day", days);
  const closing = closingDays(special);
  const named = closing > 1 ? [`最后${closing}天`] : special.map(specialDay);
  return list([...plain, ...named.map((day) => mark("day", day))]);
}

/** "2027年3月", "2027年至2030年的1月和7月" */
function during({ months, years }: Dates): Phrase {
  const inYear = list(numbered("month", months ?? []));
  if (!years) return inYear;
  if ("count" in years)
    return clauses(
      "的",
      mark("year", `${years.from}年至${years.to}年中${years.count}个年份`),
      inYear,
    );
  return clauses(sole(years) === undefined ? "的" : "", list(numbered("year", years)), inYear);
}

/** A second 的 in a row is dropped. */
function hasParticle(phrase: Phrase): boolean {
  return phrase.some(({ text }) => text.includes("的"));
}

function inMonth(days: Exclude<Days, { kind: "weekdays" }>): Phrase {
  return days.kind === "nth" ? nthWeekdays(days.groups) : monthDays(days);
}

function named(days: Days, account: Dates): Phrase {
  const limit = during(account);
  if (days.kind === "weekdays") return clauses("的", limit, say`每${weekdays(days.weekdays)}`);
  const which = inMonth(days);
  const { months } = account;
  if (!months || months.some((span) => isRange([span])))
    return clauses("的", limit, say`每月${which}`);
  const isDate = sole(months) !== undefined && days.kind === "monthDays" && plainDays(days);
  return say`${limit}${isDate || hasParticle(which) ? "" : "的"}${which}`;
}

function rule({ times: clocks, dates }: Rule, style: Style): Phrase {
  const [time, limit] = [times(clocks, style), during(dates)];
  const [only, ...others] = dates.days;
  const yearly = dates.months && !dates.years ? "每年" : "";
  if (!only)
    return isListed(clocks)
      ? say`${yearly}${clauses("的", limit, say`每天${time}`)}`
      : say`${yearly}${clauses("的每天，", limit, time)}`;
  // The comma keeps "周一至周五" and "09:00至17:00" from reading as one long stretch.
  const link = isListed(clocks) ? "的" : "，";
  if (others.length > 0) {
    const choices = dates.days.map((days) => named(days, { days: [], months: null, years: null }));
    return say`${limit.length > 0 ? say`仅限${limit}：` : []}${join(choices, "、", "以及")}${link}${time}`;
  }
  const onlyIf =
    only.kind === "monthDays" && only.onlyIf.length > 0
      ? say`（仅限当天是${condition(only.onlyIf)}时）`
      : [];
  const days = named(only, dates);
  return say`${yearly}${days}${isListed(clocks) && hasParticle(days) ? "" : link}${time}${onlyIf}`;
}

function cause(reason: NeverReason): Phrase {
  if (reason.kind === "noRules") return say`未指定任何时间`;
  if (reason.kind === "emptyField")
    return say`“${mark(reason.field, FIELDS[reason.field])}”字段不匹配任何值`;
  if (reason.kind === "outsideYears")
    return say`此调度器仅支持${mark("year", `${reason.from}年至${reason.to}年`)}`;
  const [only, ...others] = reason.dates.days;
  if (!only || others.length > 0 || only.kind === "weekdays") return say`没有匹配的日期`;
  const date = named(only, reason.dates);
  const onlyIf = only.kind === "monthDays" ? only.onlyIf : [];
  return onlyIf.length > 0
    ? say`${date}不可能是${condition(onlyIf)}`
    : say`${during(reason.dates)}没有${inMonth(only)}`;
}

function length(amounts: readonly Amount[]): Phrase {
  return say`${amounts.map(({ count, unit }) => count + DURATIONS[unit]).join("")}`;
}

function pace(amounts: readonly Amount[]): Phrase {
  const { count, unit } = amounts[0]!;
  return say`每${count === 1 && amounts.length === 1 ? DURATIONS[unit] : length(amounts)}一次`;
}

const zh: Locale = {
  tag: "zh",
  boot: () => say`启动时运行，没有固定时间`,
  period(period) {
    return say`从${period.runsAtStart ? "首次运行" : "开始时间"}算起，${pace(amountsOf(period))}`;
  },
  never: (reason) => say`永不运行：${cause(reason)}`,
  calendar: (rules, style) =>
    join(
      rules.map((each) => rule(each, style)),
      "；此外，",
    ),
  plan: translatePlans(plans, {
    rule,
    times,
    list,
    length,
    pace,
    days: (days) => (days.kind === "weekdays" ? weekdays(days.weekdays) : inMonth(days)),
  }),
};

export default zh;
