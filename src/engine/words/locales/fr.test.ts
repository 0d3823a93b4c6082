import { expect, test } from "vitest";
import { describe } from "../describe.ts";
import { read, scheduleOf } from "../testing/schedules.ts";
import { PLANS } from "../testing/plans.ts";
import { rows } from "../testing/rows.ts";
import locale from "./fr.ts";

test.each(
  rows(`
  30 9 * * *                Tous les jours à 09:30
  0 0,12 * * *              Tous les jours à 00:00 et 12:00
  * * * * *                 Toutes les minutes
  */2 * * * *               Toutes les 2 minutes
  */15 * * * *              Toutes les 15 minutes
  0 */6 * * *               Toutes les 6 heures
  30 * * * *                À la minute 30 de chaque heure
  */45 * * * *              Aux minutes 0 et 45 de chaque heure
  */21 9 * * *              Tous les jours à 09:00, 09:21 et 09:42
  */7 * * * *               Toutes les 7 minutes de la minute 0 à la minute 56 de chaque heure
  */15 9-17 * * 1-5         Toutes les 15 minutes de 09:00 à 17:45, du lundi au vendredi
  0 9-17,20 * * *           Toutes les heures de 09:00 à 17:00, et aussi à 20:00
  0,45 9-17 * * *           Aux minutes 0 et 45 de chaque heure de 09:00 à 17:45
  */10 1,5,8,20 * * *       Toutes les 10 minutes pendant les heures débutant à 01:00, 05:00, 08:00 et 20:00
  */15 */2 * * *            Toutes les 15 minutes pendant une heure sur 2
  0 * * * 6,0               Toutes les heures, le samedi et le dimanche
  */10 * 9-17 * * *         Toutes les 10 secondes de 09:00:00 à 17:59:50
  30 */5 * * * *            À la seconde 30 d’une minute sur 5
  */10 0,30 * * * *         Toutes les 10 secondes pendant les minutes 0 et 30 de chaque heure
  30 2 * * 0                Tous les dimanches à 02:30
  30 9 * * 1-5              Du lundi au vendredi à 09:30
  0 9 * * 1,3,5             Tous les lundis, mercredis et vendredis à 09:00
  0 0 1,15 * *              Les 1er et 15 du mois à 00:00
  0 0 11-13,21,22 * *       Du 11 au 13, le 21 et le 22 du mois à 00:00
  0 0 */2 * *               Les jours impairs du mois à 00:00
  0 0 */3 * *               Tous les 3 jours du 1er au 31 du mois à 00:00
  0 0 L * *                 Le dernier jour du mois à 00:00
  0 0 LW * *                Le dernier jour de semaine du mois à 00:00
  0 0 15W * *               Le jour de semaine le plus proche du 15 du mois à 00:00
  0 0 * * 1#1,1#3           Le premier et le troisième lundi du mois à 00:00
  0 0 13 * 5                À 00:00 le 13 du mois, et aussi tous les vendredis
  0 0 13 * +5               Le 13 du mois à 00:00, si c’est un vendredi
  0 0 1,15 * +1-5           Les 1er et 15 du mois à 00:00, si c’est un jour du lundi au vendredi
  0 0 0 13 3 5 2027         À 00:00 le 13 du mois, et aussi tous les vendredis, dans chaque cas uniquement en mars 2027
  0 0 1 8 *                 Le 1er août à 00:00
  0 0 1 */3 *               Le 1er des mois de janvier, avril, juillet et octobre à 00:00
  0 0 1 4-10 *              Le 1er du mois à 00:00, d’avril à octobre
  0 0 * 1,2,11,12 *         Tous les jours à 00:00, de novembre à février
  0 1 * 10 0L               Le dernier dimanche du mois d’octobre à 01:00
  0 30 9 25 12 * 2027       Le 25 décembre 2027 à 09:30
  0 0 0 1 1 * 2028-2060/4   Le 1er janvier à 00:00, tous les 4 ans de 2028 à 2060
  0 0 30 2 *                Ne s’exécute jamais\u00a0: le 30 février n’existe pas
  0 0 31 4,6 *              Ne s’exécute jamais\u00a0: le 31 des mois d’avril ou juin n’existe pas
  0 0 0 * 2 1#5 2027        Ne s’exécute jamais\u00a0: le cinquième lundi du mois de février 2027 n’existe pas
  0 0 0 1 1 +1 2027         Ne s’exécute jamais\u00a0: le 1er janvier 2027 n’est jamais un lundi
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text), { locale })).toBe(sentence);
});

test.each([
  ["quartz", "0 0 0 L-1 * ?", "L’avant-dernier jour du mois à 00:00"],
  ["quartz", "0 0 0 L-3 * ?", "Le 3e jour avant le dernier jour du mois à 00:00"],
  ["vixie", "@reboot", "Au démarrage, sans heure fixe"],
])("on %s, %s: %s", (dialect, text, sentence) => {
  expect(describe(read(text, dialect), { locale })).toBe(sentence);
});

test.each([
  ["30 17 * * *", "Tous les jours à 5:30 PM"],
  ["*/15 9-17 * * *", "Toutes les 15 minutes de 9:00 AM à 5:45 PM"],
])("on a 12-hour clock, %s: %s", (text, sentence) => {
  expect(describe(read(text), { locale, hour12: true })).toBe(sentence);
});

test.each([
  [5_400, "Toutes les 90 minutes, à compter de l’heure de départ"],
  [172_800, "Tous les 2 jours, à compter de l’heure de départ"],
  [5_410, "À intervalles de 1 heure, 30 minutes et 10 secondes, à compter de l’heure de départ"],
])("a period of %i seconds: %s", (seconds, sentence) => {
  const timing = { kind: "period", seconds, runsAtStart: false, start: undefined } as const;
  expect(describe({ ...scheduleOf(), timing }, { locale })).toBe(sentence);
});

test("a random minute", () => {
  const windows = [{ field: "minute", low: 0, high: 30 }] as const;
  expect(describe({ ...read("0 2 * * *"), windows }, { locale })).toBe(
    "Tous les jours à un moment aléatoire de 02:00 à 02:30",
  );
});

test.each(
  rows(`
  fortnight  Toutes les 2 semaines, le lundi à 09:00, à partir du 4 janvier 2027
  weeks      Toutes les 3 semaines, le lundi et le jeudi à 09:00 et 17:30, en comptant depuis le 1er janvier 1970
  days       Tous les 45 jours à 00:00, à partir du 5 février 2027
  months     Tous les 5 mois, le 15 et le premier lundi à 06:00, en comptant depuis le 5 janvier 1970
  years      Tous les 2 ans, le 1er mars à 09:00, en comptant depuis le 1er mars 1970
  elapsed    Toutes les 80 minutes, en comptant depuis le 1er janvier 1970 à 00:00 UTC
  combined   Une fois le 5 mars 2027 à 12:00:10, puis à la minute 10 de chaque heure ou toutes les 80 minutes\u00a0; à au moins 30 minutes d’intervalle, pendant 100 jours
  nested     Tous les jours à 09:00 (pas avant le 1er janvier 2027, au plus 5 exécutions), puis tous les lundis à 09:00\u00a0; jusqu’au 1er janvier 2028 inclus
`),
)("the plan %s: %s", (name, sentence) => {
  expect(describe(read(PLANS[name]!), { locale })).toBe(sentence);
});
