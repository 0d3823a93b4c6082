import { expect, test } from "vitest";
import { describe } from "../describe.ts";
import { PLANS } from "../testing/plans.ts";
import { rows } from "../testing/rows.ts";
import { read } from "../testing/schedules.ts";

test.each(
  rows(`
  30 9 * * *                  At 09:30 every day
  0 0,12 * * *                At 00:00 and 12:00
  0,30 9,17 * * *             At 09:00, 09:30, 17:00 and 17:30
  0 */5 * * *                 At 00:00, 05:00, 10:00, 15:00 and 20:00
  * * * * *                   Every minute
  0-59 0-23 1-31 1-12 0-6     Every minute
  0,15,30,45 * * * *          Every 15 minutes
  0 * * * *                   Every hour
  0 */6 * * *                 Every 6 hours
  30 * * * *                  At 30 minutes past every hour
  */45 * * * *                At :00 and :45 of every hour
  5/15 * * * *                At 5, 20, 35 and 50 minutes past every hour
  1 * * * *                   At 1 minute past every hour
  0 8,12,16,20 * * *          At 08:00, 12:00, 16:00 and 20:00
  */7 * * * *                 Every 7 minutes from :00 through :56 of every hour
  0-10,30 * * * *             At :00 through :10 and :30 of every hour
  */15 9-17 * * *             Every 15 minutes from 09:00 through 17:45
  0 9-17 * * *                Every hour from 09:00 through 17:00
  30 */2 * * *                Every 2 hours from 00:30 through 22:30
  0 9-17,20 * * *             Every hour from 09:00 through 17:00, and at 20:00
  0-10 9 * * *                Every minute from 09:00 through 09:10
  0,45 9-17 * * *             At :00 and :45 of every hour from 09:00 through 17:45
  */10 9-11,14-16 * * *       Every 10 minutes from 09:00 through 11:50 and from 14:00 through 16:50
  */10 1,5,8,20 * * *         Every 10 minutes during the 01:00, 05:00, 08:00 and 20:00 hours
  */15 */2 * * *              Every 15 minutes during every 2nd hour
  */30 22-23,0-2 * * *        Every 30 minutes from 22:00 through 02:30
  */30 22-23,0-2 * * 1        Every 30 minutes from 00:00 through 02:30 and from 22:00 through 23:30 on Mondays

  * * * * * *                 Every second
  */10 * 9-17 * * *           Every 10 seconds from 09:00:00 through 17:59:50
  15 30 9 * * *               At 09:30:15 every day
  */45 * * * * *              At seconds 0 and 45 of every minute
  30 */5 * * * *              At 30 seconds past every 5th minute
  15 30 * * * *               At 30 minutes and 15 seconds past every hour
  */10 0,12 * * *             Every 10 minutes from 00:00 through 00:50 and from 12:00 through 12:50
  */7 0,12 * * *              Every 7 minutes from :00 through :56 of the 00:00 and 12:00 hours
  */10 0,30 * * * *           Every 10 seconds during minutes 0 and 30 of every hour

  30 2 * * 0                  At 02:30 every Sunday
  30 9 * * 1-5                At 09:30, Monday through Friday
  0 9 * * 0,6                 At 09:00 every Saturday and Sunday
  0 9 * * 0,1,5,6             At 09:00, Friday through Monday
  0 9 * * 1,3,5               At 09:00 every Monday, Wednesday and Friday
  0 0 1,15 * *                At 00:00 on the 1st and 15th of the month
  0 0 11-13,21,22 * *         At 00:00 on the 11th through 13th, 21st and 22nd of the month
  0 0 */2 * *                 At 00:00 on odd days of the month
  0 0 2-30/2 * *              At 00:00 on even days of the month
  0 0 */3 * *                 At 00:00 on every 3rd day from the 1st through the 31st of the month
  0 0 L * *                   At 00:00 on the last day of the month
  0 0 LW * *                  At 00:00 on the last weekday of the month
  0 0 1W * *                  At 00:00 on the first weekday of the month
  0 0 15W * *                 At 00:00 on the weekday nearest the 15th of the month
  0 0 * * 1#1,1#3             At 00:00 on the first and third Monday of the month
  0 0 8-14 * +2               At 00:00 on the second Tuesday of the month

  0 0 13 * 5                  At 00:00 on the 13th of the month, and also on every Friday
  0 0 13 * +5                 At 00:00 on the 13th, if it is a Friday
  0 0 1,15 * +1-5             At 00:00 on the 1st or 15th, if it is a weekday
  0 0 1-31 * 5                At 00:00 every day
  0 0 30 2 5                  At 00:00 every Friday in February
  0 0 1 3 1                   At 00:00 on 1 March, and also on every Monday in March
  0 0 0 13 3 5 2027           At 00:00 on the 13th of the month, and also on every Friday, in each case only in March 2027

  0 0 25 12 *                 At 00:00 on 25 December
  0 0 1 */3 *                 At 00:00 on the 1st of January, April, July and October
  0 0 1 3-6 *                 At 00:00 on the 1st of every month from March through June
  0 0 * 1,2,11,12 *           At 00:00 every day from November through February
  0 1 * 3 0L                  At 01:00 on the last Sunday of March
  0 30 9 25 12 * 2027         At 09:30 on 25 December 2027
  0 0 0 1 1 * 2027-2030       At 00:00 on 1 January from 2027 through 2030
  0 0 0 1 1 * 2028-2060/4     At 00:00 on 1 January every 4 years from 2028 through 2060
  0 0 0 * 1,2,11,12 * 2027    At 00:00 every day in January, February, November and December in 2027

  0 0 30 2 *                  Never runs: there is no 30 February
  0 0 31 4,6 *                Never runs: there is no such day as the 31st of April or June
  0 0 0 29 2 * 2028           At 00:00 on 29 February 2028
  0 0 0 29 2 * 2025-2027      Never runs: there is no 29 February from 2025 through 2027
  0 0 0 * 2 1#5 2027          Never runs: there is no such day as the fifth Monday of February 2027
  0 0 0 29 2 * 2027           Never runs: there is no 29 February 2027
  0 0 0 1 1 +1 2027           Never runs: 1 January 2027 is never a Monday
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text))).toBe(sentence);
});

test.each([
  ["quartz", "0 0 12 ? * 6L", "At 12:00 on the last Friday of the month"],
  ["quartz", "0 0 0 L-1 * ?", "At 00:00 on the day before the last day of the month"],
  ["quartz", "0 0 0 L-3 * ?", "At 00:00, 3 days before the last day of the month"],
  [
    "quartz",
    "0 0 0 L-3W * ?",
    "At 00:00 on the weekday nearest the 3rd day before the last day of the month",
  ],
  ["vixie", "0 0 */2 * 1", "At 00:00 on odd days of the month, if it is a Monday"],
  ["quartz", "0 0 0 29 2 ? 2027", "Never runs: there is no 29 February 2027"],
  ["vixie", "30 9 * * 1-5", "At 09:30, Monday through Friday"],
  ["vixie", "*/15 9-17 * * *", "Every 15 minutes from 09:00 through 17:45"],
  ["vixie", "0 9-17 * * *", "Every hour from 09:00 through 17:00"],
  ["vixie", "*/45 * * * *", "At :00 and :45 of every hour"],
  ["vixie", "0 0 13 * 5", "At 00:00 on the 13th of the month, and also on every Friday"],
  ["vixie", "@weekly", "At 00:00 every Sunday"],
  ["vixie", "@reboot", "Once, at startup"],
])("on %s, %s: %s", (dialect, text, sentence) => {
  expect(describe(read(text, dialect))).toBe(sentence);
});

test.each(
  rows(`
  0 0,12 * * *          At 12:00 AM and 12:00 PM
  */15 9-17 * * *       Every 15 minutes from 9:00 AM through 5:45 PM
  */10 1,5,8,20 * * *   Every 10 minutes during the 1 AM, 5 AM, 8 AM and 8 PM hours
`),
)("on a 12-hour clock, %s: %s", (text, sentence) => {
  expect(describe(read(text), { hour12: true })).toBe(sentence);
});

test.each(
  rows(`
  fortnight  At 09:00 every other Monday, starting 4 January 2027
  weeks      At 09:00 and 17:30 every 3 weeks on Monday and Thursday, counted from 1 January 1970
  days       At 00:00 every 45 days, starting 5 February 2027
  months     At 06:00 every 5 months on the 15th and the first Monday, counted from 5 January 1970
  years      At 09:00 every other year on 1 March, counted from 1 March 1970
  elapsed    Every 80 minutes, counted from 00:00 UTC on 1 January 1970
  combined   Once at 12:00:10 on 5 March 2027, then at 10 minutes past every hour or every 80 minutes; at least 30 minutes apart, for 100 days
  nested     At 09:00 every day (from 1 January 2027, at most 5 runs), then at 09:00 every Monday; through 1 January 2028
`),
)("the plan %s: %s", (name, sentence) => {
  expect(describe(read(PLANS[name]!))).toBe(sentence);
});

test.each(
  rows(`
  every 2 weeks on Mon at 09:00 from 2027-01-06           At 09:00 every other Monday, starting 18 January 2027
  every 2 weeks on Mon at 09:00                           At 09:00 every other Monday, counted from 12 January 1970
  every 2 weeks on Sun,Mon,Tue at 09:00 from 2027-01-04   At 09:00 every other week on Monday, Tuesday and Sunday, starting 4 January 2027
  every 2 weeks on Fri,Sat,Sun at 09:00 from 2027-01-04   At 09:00 every other week, Friday through Sunday, starting 8 January 2027
  every 1 month on last at 09:00                          At 09:00 every month on the last day
  every 4 years on 02-29 at 09:00                         Never runs: no date matches
  every 48 hours from 2027-03-01 01:30                    Every 48 hours, starting at 01:30 on 1 March 2027
  every 80 minutes; from 2027-01-01 08:00Z                Every 80 minutes, counted from 00:00 UTC on 1 January 1970; from 08:00 UTC on 1 January 2027
  [0 9 * * *] or every 2 hours                            At 09:00 every day, or every 2 hours (counted from 00:00 UTC on 1 January 1970)
  [0 0 30 2 *] or once at 2027-03-05 12:00                Once at 12:00 on 5 March 2027
  once at 2027-03-05 12:00 then [0 * * * *] or [30 9 * * 1]   Once at 12:00 on 5 March 2027, then (every hour, or at 09:30 every Monday)
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text))).toBe(sentence);
});
