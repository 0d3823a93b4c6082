// Which scheduler a schedule belongs to, from the words around it.

import type { Platform } from "./find.ts";

type Clues = readonly (readonly [RegExp, Platform])[];

const AWS_RULE = /aws_cloudwatch_event_rule|AWS::Events::Rule|\bput[-_]?rule|\bRule\(|^Schedule$/i;

/** In the code just before the schedule. */
const CALLS: Clues = [
  [/\bnew Cron\(\s*$/, { likely: ["croner-js"] }],
  [/@Scheduled\s*\((?:[^()]*,)?\s*cron\s*=\s*\[?$/, { dialect: "spring" }],
  [
    /TimerTrigger\w*\s*\([^()]*$|\btimer_trigger\([^()]*$|\bapp\.timer\([^()]*$/,
    { dialect: "azure" },
  ],
  [
    /\b(?:cronSchedule|CronExpression|[sS]etCronExpression|WithCronSchedule)\s*\(\s*$/,
    { likely: ["quartz"] },
  ],
  [
    /\bpollSCM\b[\s(]*(?:\w+:\s*)?$|\btriggers\s*\{[^}]*\b(?:cron|scm)[\s(]*(?:spec:\s*)?$|pipelineTriggers[^]*cron[\s(]*$/,
    { dialect: "jenkins" },
  ],
  [/\b(?:kubectl|oc)\s[^]*--schedule[\s=]*$/, { dialect: "kubernetes" }],
  [
    /\bwrangler\s[^]*--(?:triggers|schedules?)[\s=]*$|\bcrons"?\s*[=:]\s*\[[^\]{]*$/,
    { dialect: "cloudflare" },
  ],
  [
    /\bOnCalendar["']?\s*[=:]\s*\[?\s*$|--on-calendar[\s=]*$|\bstartAt\s*=\s*$|systemd-analyze calendar\s+(?:--\S+\s+)*$/,
    { dialect: "systemd" },
  ],
  [/"path"\s*:\s*"\/[^"]*",\s*"schedule"\s*:\s*$/, { dialect: "vercel" }],
];

/** Anywhere in the file, most telling first. */
const FILES: Clues = [
  [/["'/](?:npm:|jsr:)?(?:@hexagon\/)?croner["'@]/, { dialect: "croner-js" }],
  [/\bcroner::/, { dialect: "croner-rs" }],
  [/\bcron::|\bextern crate cron\b/, { dialect: "cron-rs" }],
  [/["']cron-parser["']|\bCronExpressionParser\.parse\b/, { dialect: "cron-parser" }],
  [
    /\btimerTrigger\b|\bTimerTrigger\b(?!>)|@azure\/functions|\bazure\.functions\b/,
    { dialect: "azure" },
  ],
  [/\bpipeline\s*\{|\bhudson\.triggers\b/, { dialect: "jenkins" }],
  [
    /\borg\.quartz\b|quartz-scheduler\.org|\bCronScheduleBuilder\b|\.quartz\.Cron|\busing Quartz\b|<cron-expression>/,
    { dialect: "quartz" },
  ],
  [/\bkubernetes_cron_job|\bkind["']?: *["']?CronJob\b/, { dialect: "kubernetes" }],
  [/\bcloudflare_workers?_cron_trigger\b/, { dialect: "cloudflare" }],
  [/quartz/i, { likely: ["quartz"] }],
  [/\bspring|@Scheduled|task:scheduled/i, { likely: ["spring"] }],
  [/\bSchedule::from_str\b/, { likely: ["cron-rs"] }],
  [/\bCron::(?:new|from_str)\b|\bCronParser::|tokio_cron_scheduler/, { likely: ["croner-rs"] }],
  [/\bnew Cron\(/, { likely: ["croner-js"] }],
  [/\bjenkins|^[ \t]*cron[ (]+['"]/im, { likely: ["jenkins"] }],
  [
    /robfig\/cron|\.AddFunc\(|\bapiVersion\b|concurrency ?policy|\bjobTemplate\b|\breplicaCount\b|\.Values\b|\bhelm\b|\bcronjobs?:/i,
    { likely: ["kubernetes", "spring"] },
  ],
  [
    /["'](?:node-cron|cron|node-schedule|bullmq|bull|@nestjs\/schedule)["']|\bnew CronJob\(|\bcron\.schedule\(.{0,60}=>/,
    { likely: ["cron-parser"] },
  ],
];

// Quarkus and Micronaut have a @Scheduled of their own, with other rules.
const OTHER_SCHEDULED = /\bio\.(?:quarkus|micronaut)\b/;

export function platformOfFile(text: string): Platform {
  if (OTHER_SCHEDULED.test(text)) return { likely: ["quartz", "spring"] };
  const platform = FILES.find(([clue]) => clue.test(text))?.[1] ?? {};
  const options = {
    ...(/\bdomAndDow: *true|\blegacyMode: *false|\bdom_and_dow\(true/.test(text) && {
      domAndDow: true,
    }),
    ...(/\balternative_weekdays\(true/.test(text) && { quartzWeekdays: true }),
  };
  return { ...platform, options };
}

export function platformOfCall(before: string, file: Platform): Platform | undefined {
  const platform = CALLS.find(([clue]) => clue.test(before))?.[1];
  const isOverruled = platform?.likely ? file.dialect : /@Scheduled/.test(before) && !file.options;
  return platform && isOverruled ? file : platform;
}

/** For `cron(…)`, `rate(…)` and `at(…)`. `resource` is what declares it. */
export function awsPlatform(resource: string): Platform {
  return { dialect: "aws", options: AWS_RULE.test(resource) ? { rule: true } : {} };
}
