import { expect, test } from "vitest";
import { describe } from "../describe.ts";
import { read, scheduleOf } from "../testing/schedules.ts";
import { PLANS } from "../testing/plans.ts";
import { rows } from "../testing/rows.ts";
import locale from "./sv.ts";

test.each(
  rows(`
  30 9 * * *                Varje dag kl. 09:30
  0 0,12 * * *              Varje dag kl. 00:00 och 12:00
  * * * * *                 Varje minut
  */2 * * * *               Varannan minut
  */15 * * * *              Var 15:e minut
  0 */6 * * *               Var 6:e timme
  30 * * * *                Vid minut 30 varje timme
  */45 * * * *              Vid minut 0 och 45 varje timme
  */21 9 * * *              Varje dag kl. 09:00, 09:21 och 09:42
  */7 * * * *               Var 7:e minut från minut 0 till 56 varje timme
  */15 9-17 * * 1-5         Var 15:e minut från 09:00 till 17:45, måndag till fredag
  0 9-17,20 * * *           Varje timme från 09:00 till 17:00, och dessutom kl. 20:00
  0,45 9-17 * * *           Vid minut 0 och 45 varje timme från 09:00 till 17:45
  */10 1,5,8,20 * * *       Var 10:e minut under timmarna som börjar 01:00, 05:00, 08:00 och 20:00
  */15 */2 * * *            Var 15:e minut under varannan timme
  0 * * * 6,0               Varje timme, på lördagar och söndagar
  */10 * 9-17 * * *         Var 10:e sekund från 09:00:00 till 17:59:50
  30 */5 * * * *            Vid sekund 30 var 5:e minut
  */10 0,30 * * * *         Var 10:e sekund under minut 0 och 30 varje timme
  30 2 * * 0                Varje söndag kl. 02:30
  30 9 * * 1-5              Måndag till fredag kl. 09:30
  0 9 * * 1,3,5             Varje måndag, onsdag och fredag kl. 09:00
  0 0 1,15 * *              Den 1:a och 15:e i månaden kl. 00:00
  0 0 11-13,21,22 * *       Från den 11:e till den 13:e, den 21:a och den 22:a i månaden kl. 00:00
  0 0 */2 * *               På udda datum i månaden kl. 00:00
  0 0 */3 * *               Var 3:e dag från den 1:a till den 31:a i månaden kl. 00:00
  0 0 L * *                 Den sista dagen i månaden kl. 00:00
  0 0 LW * *                Den sista vardagen i månaden kl. 00:00
  0 0 15W * *               Vardagen närmast den 15:e i månaden kl. 00:00
  0 0 * * 1#1,1#3           Den första och tredje måndagen i månaden kl. 00:00
  0 0 13 * 5                Kl. 00:00 den 13:e i månaden, och dessutom varje fredag
  0 0 13 * +5               Den 13:e i månaden kl. 00:00, om det är en fredag
  0 0 1,15 * +1-5           Den 1:a och 15:e i månaden kl. 00:00, om det är en dag från måndag till fredag
  0 0 0 13 3 5 2027         Kl. 00:00 den 13:e i månaden, och dessutom varje fredag, i samtliga fall bara i mars 2027
  0 0 1 8 *                 Den 1 augusti kl. 00:00
  0 0 1 */3 *               Den 1:a i januari, april, juli och oktober kl. 00:00
  0 0 1 4-10 *              Den 1:a i månaden kl. 00:00, från april till och med oktober
  0 0 * 1,2,11,12 *         Varje dag kl. 00:00, från november till och med februari
  0 1 * 10 0L               Den sista söndagen i oktober kl. 01:00
  0 30 9 25 12 * 2027       Den 25 december 2027 kl. 09:30
  0 0 0 1 1 * 2028-2060/4   Den 1 januari kl. 00:00, vart 4:e år från 2028 till och med 2060
  0 0 30 2 *                Körs aldrig: den 30 februari finns inte
  0 0 31 4,6 *              Körs aldrig: den 31:a i april eller juni finns inte
  0 0 0 * 2 1#5 2027        Körs aldrig: den femte måndagen i februari 2027 finns inte
  0 0 0 1 1 +1 2027         Körs aldrig: den 1 januari 2027 är aldrig en måndag
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text), { locale })).toBe(sentence);
});

test.each([
  ["quartz", "0 0 0 L-1 * ?", "Den näst sista dagen i månaden kl. 00:00"],
  ["quartz", "0 0 0 L-3 * ?", "Den 3:e dagen före den sista i månaden kl. 00:00"],
  ["vixie", "@reboot", "Vid uppstart, inte vid någon bestämd tid"],
])("on %s, %s: %s", (dialect, text, sentence) => {
  expect(describe(read(text, dialect), { locale })).toBe(sentence);
});

test.each([
  ["30 17 * * *", "Varje dag kl. 5:30 em"],
  ["*/15 9-17 * * *", "Var 15:e minut från 9:00 fm till 5:45 em"],
])("on a 12-hour clock, %s: %s", (text, sentence) => {
  expect(describe(read(text), { locale, hour12: true })).toBe(sentence);
});

test.each([
  [5_400, "Var 90:e minut, räknat från starttiden"],
  [172_800, "Vartannat dygn, räknat från starttiden"],
  [5_410, "Med ett intervall på 1 timme, 30 minuter och 10 sekunder, räknat från starttiden"],
])("a period of %i seconds: %s", (seconds, sentence) => {
  const timing = { kind: "period", seconds, runsAtStart: false, start: undefined } as const;
  expect(describe({ ...scheduleOf(), timing }, { locale })).toBe(sentence);
});

test("a random minute", () => {
  const windows = [{ field: "minute", low: 0, high: 30 }] as const;
  expect(describe({ ...read("0 2 * * *"), windows }, { locale })).toBe(
    "Varje dag vid en slumpvald tid från 02:00 till 02:30",
  );
});

test.each(
  rows(`
  fortnight  Varannan vecka på måndagar kl. 09:00, med början den 4 januari 2027
  weeks      Var 3:e vecka på måndagar och torsdagar kl. 09:00 och 17:30, räknat från den 1 januari 1970
  days       Var 45:e dag kl. 00:00, med början den 5 februari 2027
  months     Var 5:e månad den 15:e och den första måndagen kl. 06:00, räknat från den 5 januari 1970
  years      Vartannat år den 1 mars kl. 09:00, räknat från den 1 mars 1970
  elapsed    Var 80:e minut, räknat från den 1 januari 1970 kl. 00:00 UTC
  combined   En gång den 5 mars 2027 kl. 12:00:10, därefter vid minut 10 varje timme eller var 80:e minut; med minst 30 minuter emellan, i 100 dygn
  nested     Varje dag kl. 09:00 (tidigast den 1 januari 2027, högst 5 körningar), därefter varje måndag kl. 09:00; till och med den 1 januari 2028
`),
)("the plan %s: %s", (name, sentence) => {
  expect(describe(read(PLANS[name]!), { locale })).toBe(sentence);
});
