// RFC 5545. Each run is an event of its own in UTC: a recurrence rule cannot follow a scheduler
// through clock changes.

import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Job } from "./job.ts";

const MAX_OCTETS = 75;

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/[^\P{Cc}\t]/gu, " ");
}

function folded(line: string): string {
  let result = "";
  let octets = 0;
  for (const character of line) {
    const size = utf8ToBytes(character).length;
    if (octets + size > MAX_OCTETS) {
      result += "\r\n ";
      octets = 1;
    }
    result += character;
    octets += size;
  }
  return `${result}\r\n`;
}

function stamp(at: number): string {
  return new Date(at).toISOString().replace(/[-:]|\.\d+/g, "");
}

export const CALENDAR_HEAD = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Cronglass//Runs//EN\r\n";
export const CALENDAR_TAIL = "END:VCALENDAR\r\n";

/** Call what it returns for each run in order. */
export function eventWriter(
  { schedule, zone, name, command }: Job,
  now: number,
): (at: number) => string {
  // A second import of the same job then updates its events and adds no copies.
  const identity = JSON.stringify([name, schedule.dialect, schedule.source.text, zone]);
  const id = bytesToHex(md5(utf8ToBytes(identity))).slice(0, 16);
  const shared = [
    `DTSTAMP:${stamp(now)}`,
    `SUMMARY:${escaped(name)}`,
    ...(command ? [`DESCRIPTION:${escaped(command)}`] : []),
    "TRANSP:TRANSPARENT",
    "END:VEVENT",
  ]
    .map(folded)
    .join("");
  let last: number | undefined;
  let repeat = 0;
  return (at) => {
    // A job can start twice at one instant when skipped runs are made up.
    repeat = at === last ? repeat + 1 : 0;
    last = at;
    const start = stamp(at);
    return `BEGIN:VEVENT\r\nUID:${start}-${repeat}-${id}@cronglass\r\nDTSTART:${start}\r\n${shared}`;
  };
}
