import { expect, test } from "vitest";
import { describe } from "../describe.ts";
import { read, scheduleOf } from "../testing/schedules.ts";
import { PLANS } from "../testing/plans.ts";
import { rows } from "../testing/rows.ts";
import locale from "./de.ts";

test.each(
  rows(`
  30 9 * * *                Täglich um 09:30 Uhr
  0 0,12 * * *              Täglich um 00:00 und 12:00 Uhr
  * * * * *                 Jede Minute
  */2 * * * *               Alle 2 Minuten
  */15 * * * *              Alle 15 Minuten
  0 */6 * * *               Alle 6 Stunden
  30 * * * *                Zur Minute 30 jeder Stunde
  */45 * * * *              Zu den Minuten 0 und 45 jeder Stunde
  */21 9 * * *              Täglich um 09:00, 09:21 und 09:42 Uhr
  */7 * * * *               Alle 7 Minuten von Minute 0 bis 56 jeder Stunde
  */15 9-17 * * 1-5         Alle 15 Minuten von 09:00 bis 17:45 Uhr, Montag bis Freitag
  0 9-17,20 * * *           Jede Stunde von 09:00 bis 17:00 Uhr, und außerdem um 20:00 Uhr
  0,45 9-17 * * *           Zu den Minuten 0 und 45 jeder Stunde von 09:00 bis 17:45 Uhr
  */10 1,5,8,20 * * *       Alle 10 Minuten in den Stunden ab 01:00, 05:00, 08:00 und 20:00 Uhr
  */15 */2 * * *            Alle 15 Minuten in jeder 2. Stunde
  0 * * * 6,0               Jede Stunde, samstags und sonntags
  */10 * 9-17 * * *         Alle 10 Sekunden von 09:00:00 bis 17:59:50 Uhr
  30 */5 * * * *            Zur Sekunde 30 jeder 5. Minute
  */10 0,30 * * * *         Alle 10 Sekunden in den Minuten 0 und 30 jeder Stunde
  30 2 * * 0                Jeden Sonntag um 02:30 Uhr
  30 9 * * 1-5              Montag bis Freitag um 09:30 Uhr
  0 9 * * 1,3,5             Jeden Montag, Mittwoch und Freitag um 09:00 Uhr
  0 0 1,15 * *              Am 1. und 15. des Monats um 00:00 Uhr
  0 0 11-13,21,22 * *       Vom 11. bis zum 13., am 21. und am 22. des Monats um 00:00 Uhr
  0 0 */2 * *               An ungeraden Tagen des Monats um 00:00 Uhr
  0 0 */3 * *               An jedem 3. Tag vom 1. bis zum 31. des Monats um 00:00 Uhr
  0 0 L * *                 Am letzten Tag des Monats um 00:00 Uhr
  0 0 LW * *                Am letzten Werktag (Mo–Fr) des Monats um 00:00 Uhr
  0 0 15W * *               Am nächstgelegenen Werktag (Mo–Fr) zum 15. des Monats um 00:00 Uhr
  0 0 * * 1#1,1#3           Am ersten und dritten Montag des Monats um 00:00 Uhr
  0 0 13 * 5                Um 00:00 Uhr am 13. des Monats, und außerdem jeden Freitag
  0 0 13 * +5               Am 13. des Monats um 00:00 Uhr, sofern es ein Freitag ist
  0 0 1,15 * +1-5           Am 1. und 15. des Monats um 00:00 Uhr, sofern es ein Tag von Montag bis Freitag ist
  0 0 0 13 3 5 2027         Um 00:00 Uhr am 13. des Monats, und außerdem jeden Freitag, jeweils nur im März 2027
  0 0 1 8 *                 Am 1. August um 00:00 Uhr
  0 0 1 */3 *               Am 1. der Monate Januar, April, Juli und Oktober um 00:00 Uhr
  0 0 1 4-10 *              Am 1. des Monats um 00:00 Uhr, von April bis Oktober
  0 0 * 1,2,11,12 *         Täglich um 00:00 Uhr, von November bis Februar
  0 1 * 10 0L               Am letzten Sonntag im Oktober um 01:00 Uhr
  0 30 9 25 12 * 2027       Am 25. Dezember 2027 um 09:30 Uhr
  0 0 0 1 1 * 2028-2060/4   Am 1. Januar um 00:00 Uhr, in jedem 4. Jahr von 2028 bis 2060
  0 0 30 2 *                Läuft nie: der 30. Februar existiert nicht
  0 0 31 4,6 *              Läuft nie: der 31. der Monate April oder Juni existiert nicht
  0 0 0 * 2 1#5 2027        Läuft nie: der fünfte Montag im Februar 2027 existiert nicht
  0 0 0 1 1 +1 2027         Läuft nie: der 1. Januar 2027 ist nie ein Montag
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text), { locale })).toBe(sentence);
});

test.each([
  ["quartz", "0 0 0 L-1 * ?", "Am vorletzten Tag des Monats um 00:00 Uhr"],
  ["quartz", "0 0 0 L-3 * ?", "Am 3. Tag vor dem letzten Tag des Monats um 00:00 Uhr"],
  ["vixie", "@reboot", "Beim Systemstart, zu keiner festen Uhrzeit"],
])("on %s, %s: %s", (dialect, text, sentence) => {
  expect(describe(read(text, dialect), { locale })).toBe(sentence);
});

test.each([
  ["30 17 * * *", "Täglich um 5:30 PM"],
  ["*/15 9-17 * * *", "Alle 15 Minuten von 9:00 AM bis 5:45 PM"],
])("on a 12-hour clock, %s: %s", (text, sentence) => {
  expect(describe(read(text), { locale, hour12: true })).toBe(sentence);
});

test.each([
  [5_400, "Alle 90 Minuten, gezählt ab der Startzeit"],
  [172_800, "Alle 2 Tage, gezählt ab der Startzeit"],
  [5_410, "Im Abstand von 1 Stunde, 30 Minuten und 10 Sekunden, gezählt ab der Startzeit"],
])("a period of %i seconds: %s", (seconds, sentence) => {
  const timing = { kind: "period", seconds, runsAtStart: false, start: undefined } as const;
  expect(describe({ ...scheduleOf(), timing }, { locale })).toBe(sentence);
});

test("a random minute", () => {
  const windows = [{ field: "minute", low: 0, high: 30 }] as const;
  expect(describe({ ...read("0 2 * * *"), windows }, { locale })).toBe(
    "Täglich zu einer zufälligen Zeit von 02:00 bis 02:30 Uhr",
  );
});

test.each(
  rows(`
  fortnight  Alle 2 Wochen montags um 09:00 Uhr, beginnend am 4. Januar 2027
  weeks      Alle 3 Wochen montags und donnerstags um 09:00 und 17:30 Uhr, gezählt ab dem 1. Januar 1970
  days       Alle 45 Tage um 00:00 Uhr, beginnend am 5. Februar 2027
  months     Alle 5 Monate am 15. und am ersten Montag um 06:00 Uhr, gezählt ab dem 5. Januar 1970
  years      Alle 2 Jahre am 1. März um 09:00 Uhr, gezählt ab dem 1. März 1970
  elapsed    Alle 80 Minuten, gezählt ab dem 1. Januar 1970 um 00:00 Uhr UTC
  combined   Einmalig am 5. März 2027 um 12:00:10 Uhr, danach zur Minute 10 jeder Stunde oder alle 80 Minuten; mindestens 30 Minuten Abstand, für 100 Tage
  nested     Täglich um 09:00 Uhr (frühestens am 1. Januar 2027, höchstens 5 Ausführungen), danach jeden Montag um 09:00 Uhr; bis einschließlich 1. Januar 2028
`),
)("the plan %s: %s", (name, sentence) => {
  expect(describe(read(PLANS[name]!), { locale })).toBe(sentence);
});
