import zones from "@vvo/tzdb/raw-time-zones.json";
import { HOUR, MINUTE, twoDigits } from "../../engine/time/civil.ts";
import { offsetAt } from "../../engine/time/instants.ts";
import { findZone } from "../../engine/time/zone.ts";
import { matchesWords, searchWords } from "../../ui/search-words.ts";

const MAX_FOUND = 30;
const OFFSET = /^(?:UTC|GMT)?[+−-]\d/i;

export const COMMON_ZONES: readonly string[] = [
  "America/Los_Angeles",
  "America/Denver",
  "America/Chicago",
  "America/New_York",
  "America/Sao_Paulo",
  "Europe/London",
  "Europe/Berlin",
  "Africa/Lagos",
  "Asia/Dubai",
  "Asia/Kolkata",
  "Asia/Shanghai",
  "Asia/Tokyo",
  "Australia/Sydney",
];

interface Entry {
  readonly name: string;
  readonly place: string;
  readonly isAlias: boolean;
  /** The last part of the name, usually a city. */
  readonly city: string;
  readonly nameWords: readonly string[];
  readonly words: readonly string[];
}

function entry(name: string, place: string, keywords: string, isAlias: boolean): Entry {
  const city = searchWords(name.slice(name.lastIndexOf("/") + 1)).join(" ");
  const nameWords = searchWords(name);
  return { name, place, isAlias, city, nameWords, words: [...nameWords, ...searchWords(keywords)] };
}

const ENTRIES: readonly Entry[] = [
  entry("UTC", "No clock changes", "GMT Zulu Coordinated Universal Time", false),
  ...zones.flatMap(({ name, group, countryName, mainCities, alternativeName, abbreviation }) => {
    const place = `${countryName}: ${mainCities.join(", ")}`;
    const summer = abbreviation.replace(/^(\w)ST$/, "$1DT");
    const keywords = `${place} ${alternativeName} ${abbreviation} ${summer}`;
    const aliases = group.filter((alias) => alias !== name);
    return [
      entry(name, place, keywords, false),
      ...aliases.map((alias) => entry(alias, countryName, "", true)),
    ];
  }),
];

export function placeOfZone(name: string): string | undefined {
  return ENTRIES.find((each) => each.name === name)?.place;
}

/** Zone names for a city, a country, an IANA name or alias, or a fixed offset; the best first. */
export function searchZones(query: string): string[] {
  const compact = query.replace(/\s/g, "");
  if (OFFSET.test(compact)) return findZone(compact) ? [offsetName(offsetAt(0, compact))] : [];

  const words = searchWords(query);
  const found = ENTRIES.filter((each) => matchesWords(each.words, words))
    .sort((a, b) => rank(a, words) - rank(b, words) || commonFirst(a, b))
    .slice(0, MAX_FOUND)
    .map(({ name }) => name)
    .filter((name) => findZone(name));
  // The browser knows names that the list lacks, such as Etc/GMT+5.
  const isListed = found.some((name) => name.toLowerCase() === compact.toLowerCase());
  const isName = compact.includes("/") || found.length === 0;
  return isName && !isListed && findZone(compact) ? [compact, ...found] : found;
}

function rank({ city, nameWords, words, isAlias }: Entry, query: readonly string[]): number {
  const phrase = query.join(" ");
  const tests = [
    city === phrase || nameWords.join(" ") === phrase,
    query.every((word) => words.includes(word)),
    city.startsWith(phrase),
    true,
  ];
  return tests.indexOf(true) * 2 + Number(isAlias);
}

function commonFirst(a: Entry, b: Entry): number {
  return Number(COMMON_ZONES.includes(b.name)) - Number(COMMON_ZONES.includes(a.name));
}

function offsetName(offset: number): string {
  const size = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(size / HOUR))}:${twoDigits((size % HOUR) / MINUTE)}`;
}
