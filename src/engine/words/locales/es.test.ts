import { expect, test } from "vitest";
import { describe, describeParts } from "../describe.ts";
import { PLANS } from "../testing/plans.ts";
import { rows } from "../testing/rows.ts";
import { read } from "../testing/schedules.ts";
import locale from "./es.ts";

test.each(
  rows(`
  30 9 * * *                A las 09:30, todos los días
  0 1 * * *                 A la 01:00, todos los días
  0 1,13 * * *              A la 01:00 y a las 13:00, todos los días
  0,30 9,17 * * *           A las 09:00, 09:30, 17:00 y 17:30, todos los días
  15 30 9 * * *             A las 09:30:15, todos los días
  * * * * *                 Cada minuto
  0 */6 * * *               Cada 6 horas
  */15 9-17 * * 1-5         Cada 15 minutos de 09:00 a 17:45, de lunes a viernes
  0 9-17,20 * * *           Cada hora de 09:00 a 17:00, y también a las 20:00
  */10 1,14-16 * * *        Cada 10 minutos de 01:00 a 01:50 y de 14:00 a 16:50
  */30 22-23,0-2 * * *      Cada 30 minutos de 22:00 a 02:30
  30 * * * *                En el minuto 30 de cada hora
  */7 * * * *               Cada 7 minutos, del minuto 0 al 56 de cada hora
  0-10,30 9 * * *           En los minutos 0 a 10 y 30, de 09:00 a 09:59
  0,45 9-17 * * *           En los minutos 0 y 45 de cada hora, de 09:00 a 17:45
  */15 */2 * * *            Cada 15 minutos durante las horas pares
  */10 2,5,8,20 * * *       Cada 10 minutos durante las horas que empiezan a las 02:00, 05:00, 08:00 y 20:00
  */45 * * * * *            En los segundos 0 y 45 de cada minuto
  30 */5 * * * *            En el segundo 30 de los minutos múltiplos de 5
  */10 0,30 * * * *         Cada 10 segundos durante los minutos 0 y 30 de cada hora

  0 9 * * 0,6               A las 09:00, los sábados y domingos
  0 9 * * 1,3,6             A las 09:00, los lunes, miércoles y sábados
  0 0 1,15 * *              A las 00:00, los días 1 y 15 de cada mes
  0 0 1-7 * *               A las 00:00, del 1 al 7 de cada mes
  0 0 */2 * *               A las 00:00, los días impares de cada mes
  0 0 */3 * *               A las 00:00, cada 3 días del 1 al 31 de cada mes
  0 0 L * *                 A las 00:00, el último día de cada mes
  0 0 LW * *                A las 00:00, el último día laborable (de lunes a viernes) de cada mes
  0 0 15W * *               A las 00:00, el día laborable (de lunes a viernes) más cercano al día 15 de cada mes
  0 0 * * 1#2               A las 00:00, el segundo lunes de cada mes
  0 0 * * 1#1,1#3           A las 00:00, el primer y el tercer lunes de cada mes
  0 0 * 3 6L                A las 00:00, el último sábado de marzo

  0 0 13 * 5                A las 00:00, el día 13 de cada mes y, además, todos los viernes
  0 0 13 * +5               A las 00:00, el día 13 de cada mes, pero solo si es viernes
  0 0 1,15 * +1-5           A las 00:00, los días 1 y 15 de cada mes, pero solo si es un día de lunes a viernes
  0 0 0 13 3 5 2027         A las 00:00, el día 13 de cada mes y, además, todos los viernes, en ambos casos solo en marzo de 2027

  0 0 25 12 *               A las 00:00, el 25 de diciembre
  0 0 1 */3 *               A las 00:00, el 1 de enero, abril, julio y octubre
  0 0 1 3-6 *               A las 00:00, el día 1 de cada mes, de marzo a junio
  0 0 * 1,2,11,12 *         A las 00:00, todos los días, de noviembre a febrero
  0 * * 1,6-8 *             Cada hora, en enero y de junio a agosto
  0 30 9 25 12 * 2027       A las 09:30, el 25 de diciembre de 2027
  0 0 0 1 1 * 2028-2060/4   A las 00:00, el 1 de enero, cada 4 años de 2028 a 2060

  0 0 30 2 *                No se ejecuta nunca: no hay día 30 en febrero
  0 0 31 4,6 *              No se ejecuta nunca: no hay día 31 en abril ni en junio
  0 0 0 * 2 1#5 2027        No se ejecuta nunca: no existe la fecha «el quinto lunes de febrero de 2027»
  0 0 0 1 1 +1 2027         No se ejecuta nunca: el 1 de enero de 2027 nunca es lunes
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text), { locale })).toBe(sentence);
});

test.each(
  rows(`
  0 0,12 * * *              A las 12:00 a. m. y 12:00 p. m., todos los días
  0 13 * * *                A la 1:00 p. m., todos los días
  */15 9-20 * * *           Cada 15 minutos de 9:00 a. m. a 8:45 p. m.
`),
)("on a 12-hour clock, %s: %s", (text, sentence) => {
  expect(describe(read(text), { locale, hour12: true })).toBe(sentence);
});

test.each([
  ["quartz", "0 0 0 L-3 * ?", "A las 00:00, 3 días antes del último día de cada mes"],
  [
    "spring",
    "0 0 0 2,20W * *",
    "A las 00:00, el día 2 y el día laborable (de lunes a viernes) más cercano al día 20 de cada mes",
  ],
  [
    "spring",
    "0 0 0 28W 2 *",
    "A las 00:00, el día laborable (de lunes a viernes) más cercano al día 28 (salvo que este sea domingo y cierre el mes) de febrero",
  ],
  [
    "systemd",
    "*-*~1..10/3 11:30",
    "A las 11:30, el último día y cuando faltan 9, 6 o 3 días para el último día de cada mes",
  ],
  ["cronie", "0~30 9 * * *", "A una hora al azar entre las 09:00 y las 09:30, todos los días"],
  ["cronie", "~ * * * *", "En un minuto al azar entre el 0 y el 59 de cada hora"],
  ["cronie", "30 0~5 * * *", "En el minuto 30 de una hora al azar entre las 00:00 y las 05:59"],
  [
    "cronie",
    "0 0 1~10 3~6 *",
    "A las 00:00, un día al azar entre el 1 y el 10 de cada mes, en un mes al azar de marzo a junio",
  ],
  ["cronie", "0 0 * * 1~5", "A las 00:00, un día al azar de lunes a viernes"],
  ["cronie", "0 0 * * ~", "A las 00:00, un día de la semana al azar"],
  [
    "jenkins",
    "0 5 * * 1-5\n15 11 * * 0,6",
    "A las 05:00, de lunes a viernes; también a las 11:15, los sábados y domingos",
  ],
  ["vixie", "@reboot", "Al arrancar, sin hora fija"],
  [
    "vixie",
    "0 9 * * fri-sun",
    "No se ejecuta nunca: el campo «día de la semana» no coincide con ningún valor",
  ],
  ["aws", "rate(1 day)", "Cada 24 horas, contando desde la primera ejecución"],
  [
    "kubernetes",
    "@every 1h30m10s",
    "Cada 1 hora, 30 minutos y 10 segundos, contando desde el inicio",
  ],
])("on %s, %s: %s", (dialect, text, sentence) => {
  expect(describe(read(text, dialect), { locale })).toBe(sentence);
});

test("each field's value carries its mark", () => {
  const parts = describeParts(read("15 30 18 13 3 +6 2027"), { locale });
  expect(
    Object.fromEntries(parts.flatMap(({ field, text }) => (field ? [[field, text]] : []))),
  ).toEqual({
    second: "15",
    minute: "30",
    hour: "18",
    day: "13",
    month: "marzo",
    weekday: "sábado",
    year: "2027",
  });
});

test.each(
  rows(`
  fortnight  Cada 2 semanas, los lunes, a las 09:00, a partir del 4 de enero de 2027
  weeks      Cada 3 semanas, los lunes y jueves, a las 09:00 y 17:30, contando desde el 1 de enero de 1970
  days       Cada 45 días, a las 00:00, a partir del 5 de febrero de 2027
  months     Cada 5 meses, el día 15 y el primer lunes, a las 06:00, contando desde el 5 de enero de 1970
  years      Cada 2 años, el 1 de marzo, a las 09:00, contando desde el 1 de marzo de 1970
  elapsed    Cada 80 minutos, contando desde el 1 de enero de 1970 a las 00:00 UTC
  combined   Una vez el 5 de marzo de 2027 a las 12:00:10, y después en el minuto 10 de cada hora o cada 80 minutos; con al menos 30 minutos de separación, durante 100 días
  nested     A las 09:00, todos los días (no antes del 1 de enero de 2027, como máximo 5 ejecuciones), y después a las 09:00, los lunes; hasta el 1 de enero de 2028 inclusive
`),
)("the plan %s: %s", (name, sentence) => {
  expect(describe(read(PLANS[name]!), { locale })).toBe(sentence);
});
