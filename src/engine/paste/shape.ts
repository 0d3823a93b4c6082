// Whether text looks like a schedule, before any scheduler has been asked.

import { MAX_EXPRESSION_LENGTH } from "../limits.ts";

const NAMES =
  /(?:sun|mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?)(?:day)?|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?/gi;
const SYMBOLS = /^(?:[\d*?LH~]|\+\d)[\d*?LWH~,/#()-]*$/;

export const NICKNAME =
  /^@(?:reboot|yearly|annually|monthly|weekly|daily|midnight|hourly|every(?= +\d)(?: +[\d.a-z]+)?)(?![\w./@(-])/i;
export const WRAPPED = /^(?:cron\([^()"']*\)|rate\(\d[^()]*\)|at\(\d{4}-[^()]*\))$/;
export const ZONE_PREFIX = /^(?:CRON_)?TZ=(\S+)\s+/;

export function isField(word: string): boolean {
  return word.length < 400 && (SYMBOLS.test(word) || SYMBOLS.test(word.replace(NAMES, "0")));
}

export function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Nothing but a schedule looks like this. Five bare numbers could be anything. */
export function isSchedule(text: string): boolean {
  if (text.length > MAX_EXPRESSION_LENGTH || text.length < 6) return false;
  const bare = text.trim().replace(ZONE_PREFIX, "");
  if (NICKNAME.exec(bare)?.[0] === bare || WRAPPED.test(bare)) return true;
  if (!/[*?]/.test(bare)) return false;
  const words = wordsOf(bare);
  return words.length >= 5 && words.length <= 7 && words.every(isField);
}

/** Enough like one that, where a schedule is expected, it is a schedule or a slip. */
export function resemblesSchedule(text: string): boolean {
  const bare = text.slice(0, MAX_EXPRESSION_LENGTH).trim().replace(ZONE_PREFIX, "");
  if (/^(?:@[a-z]+(?: \S+)?$|(?:cron|rate|at) ?\()/i.test(bare)) return true;
  const words = wordsOf(bare);
  const fields = words.filter(isField).length;
  return fields >= 3 && fields > words.length / 2;
}

export function isTemplate(text: string): boolean {
  return /\{\{|[$#]\{|\$\(|<%|^%[\w.:]+%$|^\$\w+$/.test(text);
}
