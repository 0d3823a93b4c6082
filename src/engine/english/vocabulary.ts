import { fullName } from "../syntax/names.ts";
import { valuesFrom } from "../values.ts";

const split = (words: string): string[] => words.trim().split(/\s+/);

export const WEEKDAYS = valuesFrom(0, 6).map((day) => fullName("weekday", day).toLowerCase());
export const MONTHS = valuesFrom(1, 12).map((month) => fullName("month", month).toLowerCase());

function numbered(small: string, tens: string): Map<string, number> {
  return new Map([
    ...split(small).map((word, index) => [word, index] as const),
    ...split(tens).map((word, index) => [word, 20 + 10 * index] as const),
  ]);
}

export const CARDINALS = numbered(
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`,
  "twenty thirty forty fifty sixty seventy eighty ninety",
);

export const ORDINALS = numbered(
  `zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
  thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth`,
  "twentieth thirtieth",
);

/** The grammar's own words, each with the spellings that stand for it. */
const SPELLINGS: Readonly<Record<string, string>> = {
  every: "each",
  "every day": "everyday",
  "every night": "nightly everynight",
  second: "seconds sec secs s",
  minute: "minutes min mins m mn",
  hour: "hours hr hrs h",
  day: "days d date dates",
  week: "weeks wk wks",
  month: "months mth mths mos",
  quarter: "quarters qtr",
  year: "years yr yrs",
  yearly: "annually annual",
  fortnight: "fortnights",
  "every fortnight": "fortnightly",
  "every six month": "semiannually semiannual",
  "twice monthly": "semimonthly",
  biannually: "biannual",
  weekday: "weekdays wkday wkdays workweek",
  "business day": "workday workdays",
  "weekday night": "weeknight weeknights",
  business: "working work office",
  weekend: "weekends wknd",
  morning: "mornings",
  afternoon: "afternoons",
  evening: "evenings",
  night: "nights overnight",
  noon: "midday noontime",
  to: "until till til untill",
  through: "thru",
  and: "& + plus",
  at: "@",
  a: "an",
  last: "final",
  "2nd to last": "penultimate",
  nearest: "closest",
  other: "alternate alternating",
  start: "starts starting beginning begin begins commencing",
  end: "ends ending stopping",
  except: "excluding exclude excepting skip skipping unless barring without omitting",
  times: "x",
  "three times": "thrice",
  inclusive: "inclusively included",
  onwards: "onward",
  interval: "intervals",
  boot: "reboot startup bootup reboots boots",
  "it is": "it's that's",
  not: "never don't dont doesn't",
  falls: "fall lands",
  when: "whenever",
  forty: "fourty",
  sunday: "sun su",
  monday: "mon mo",
  tuesday: "tue tues tu",
  wednesday: "wed weds",
  thursday: "thu thur thurs th",
  friday: "fri fr",
  saturday: "sat sa",
  "monday , wednesday , friday": "mwf",
  "tuesday , thursday": "tth",
  "monday - friday": "m-f",
  "january - march": "q1",
  "april - june": "q2",
  "july - september": "q3",
  "october - december": "q4",
  "end of month": "eom",
  september: "sept",
};

export const CANONICAL: ReadonlyMap<string, readonly string[]> = new Map([
  ...MONTHS.map((name) => [name.slice(0, 3), [name]] as [string, string[]]),
  ...WEEKDAYS.map((name) => [`${name}s`, [name]] as [string, string[]]),
  ...Object.entries(SPELLINGS).flatMap(([meaning, spellings]) =>
    split(spellings).map((spelling) => [spelling, split(meaning)] as [string, string[]]),
  ),
]);

/** Words that bear on when. None is ever skipped. */
export const SCHEDULE_WORDS: ReadonlySet<string> = new Set([
  ...WEEKDAYS,
  ...MONTHS,
  ...split(`every second minute hour day week month quarter year fortnight minutely hourly daily
  weekly monthly quarterly yearly biweekly bimonthly biannually weekday weekend morning afternoon
  evening night noon midnight pm oclock half past twice times odd even other last nearest except not
  before after between through today tomorrow tonight next boot leap hundred dozen couple few several
  bi tri semi non avoid besides outside minus prior following preceding`),
]);

/** Words that the grammar uses, but that say nothing on their own. */
export const LINK_WORDS: ReadonlySet<string> = new Set(
  split(`, ; - / and or nor also to from at on in of the a am per once only but if when it is falls
  during start end top bottom business inclusive exclusive onwards interval apart than mark numbered
  calendar case counted time then again as well all any with for by up including this around clock`),
);

export const JOB_NOUNS: ReadonlySet<string> = new Set(
  split(`cron crontab cronjob job jobs task tasks script scripts command expression syntax backup
  backups report reports build builds cleanup reminder digest email newsletter workflow pipeline
  meeting standup snapshot`),
);

/** Words about the job, which may stand anywhere. */
export const JOB_WORDS: ReadonlySet<string> = new Set([
  ...JOB_NOUNS,
  ...split(`run runs running execute executes executed executing fire fires trigger triggers
  triggered repeat repeats repeating repeated recurring schedule scheduled sync please thanks my that
  which should exactly sharp precisely just always forever basis regularly automatically using`),
]);

/** Days and times that no calendar field holds. */
export const MOVABLE_WORDS: ReadonlySet<string> = new Set(
  split(`holiday holidays sunset sunrise sundown dawn dusk moon easter christmas xmas thanksgiving
  halloween eve payday solstice equinox ramadan season summer winter autumn lunch lunchtime breakfast dinner
  bedtime daytime nighttime midweek mid middle random randomly fiscal millisecond milliseconds ms
  yesterday semester decade`),
);

/** Abbreviations name an offset or several zones, so each is only a suggestion. */
export const ZONE_HINTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "America/New_York": "est edt et eastern",
    "America/Chicago": "cst cdt ct central",
    "America/Denver": "mst mdt mountain",
    "America/Los_Angeles": "pst pdt pt pacific",
    "Europe/London": "bst",
    "Europe/Paris": "cet cest",
    "Asia/Kolkata": "ist",
    "Asia/Tokyo": "jst",
    "Australia/Sydney": "aest aedt",
  }).flatMap(([zone, names]) => split(names).map((name) => [name, zone] as const)),
);
