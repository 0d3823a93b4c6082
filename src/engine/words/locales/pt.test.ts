import { expect, test } from "vitest";
import { describe, describeParts } from "../describe.ts";
import { PLANS } from "../testing/plans.ts";
import { rows } from "../testing/rows.ts";
import { read } from "../testing/schedules.ts";
import locale from "./pt.ts";

test.each(
  rows(`
  30 9 * * *                Às 09:30, todos os dias
  0 1 * * *                 À 01:00, todos os dias
  0 1,13 * * *              À 01:00 e às 13:00, todos os dias
  0,30 9,17 * * *           Às 09:00, 09:30, 17:00 e 17:30, todos os dias
  15 30 9 * * *             Às 09:30:15, todos os dias
  * * * * *                 A cada minuto
  0 */6 * * *               A cada 6 horas
  */15 9-17 * * 1-5         A cada 15 minutos, das 09:00 às 17:45, de segunda a sexta-feira
  0 9-17,20 * * *           A cada hora, das 09:00 às 17:00, e também às 20:00
  */10 1,14-16 * * *        A cada 10 minutos, da 01:00 à 01:50 e das 14:00 às 16:50
  */30 22-23,0-2 * * *      A cada 30 minutos, das 22:00 às 02:30
  30 * * * *                No minuto 30 de cada hora
  */7 * * * *               A cada 7 minutos, do minuto 0 ao 56 de cada hora
  0-10,30 9 * * *           Nos minutos 0 a 10 e 30, das 09:00 às 09:59
  0,45 9-17 * * *           Nos minutos 0 e 45 de cada hora, das 09:00 às 17:45
  */15 */2 * * *            A cada 15 minutos durante as horas pares
  */10 2,5,8,20 * * *       A cada 10 minutos durante as horas que começam às 02:00, 05:00, 08:00 e 20:00
  */45 * * * * *            Nos segundos 0 e 45 de cada minuto
  30 */5 * * * *            No segundo 30 dos minutos múltiplos de 5
  */10 0,30 * * * *         A cada 10 segundos durante os minutos 0 e 30 de cada hora

  0 9 * * 0,6               Às 09:00, aos sábados e domingos
  0 9 * * 1,3,6             Às 09:00, às segundas e quartas-feiras e aos sábados
  0 0 1,15 * *              Às 00:00, nos dias 1º e 15 de cada mês
  0 0 1-7 * *               Às 00:00, do dia 1º ao dia 7 de cada mês
  0 0 */2 * *               Às 00:00, nos dias ímpares de cada mês
  0 0 */3 * *               Às 00:00, a cada 3 dias, do dia 1º ao dia 31 de cada mês
  0 0 L * *                 Às 00:00, no último dia de cada mês
  0 0 LW * *                Às 00:00, no último dia útil (segunda a sexta) de cada mês
  0 0 15W * *               Às 00:00, no dia útil (segunda a sexta) mais próximo do dia 15 de cada mês
  0 0 * * 1#2               Às 00:00, na 2ª segunda-feira de cada mês
  0 0 * * 1#1,1#3           Às 00:00, na 1ª e na 3ª segunda-feira de cada mês
  0 0 * 3 6L                Às 00:00, no último sábado de março

  0 0 13 * 5                Às 00:00, no dia 13 de cada mês e, além disso, todas as sextas-feiras
  0 0 13 * +5               Às 00:00, no dia 13 de cada mês, mas somente se for sexta-feira
  0 0 1,15 * +1-5           Às 00:00, nos dias 1º e 15 de cada mês, mas somente se for um dia de segunda a sexta-feira
  0 0 0 13 3 5 2027         Às 00:00, no dia 13 de cada mês e, além disso, todas as sextas-feiras, em ambos os casos somente em março de 2027

  0 0 25 12 *               Às 00:00, no dia 25 de dezembro
  0 0 1 */3 *               Às 00:00, no dia 1º de janeiro, abril, julho e outubro
  0 0 1 3-6 *               Às 00:00, no dia 1º de cada mês, de março a junho
  0 0 * 1,2,11,12 *         Às 00:00, todos os dias, de novembro a fevereiro
  0 * * 1,6-8 *             A cada hora, em janeiro e de junho a agosto
  0 30 9 25 12 * 2027       Às 09:30, no dia 25 de dezembro de 2027
  0 0 0 1 1 * 2028-2060/4   Às 00:00, no dia 1º de janeiro, a cada 4 anos de 2028 a 2060

  0 0 30 2 *                Nunca é executado: não existe dia 30 em fevereiro
  0 0 31 4,6 *              Nunca é executado: não existe dia 31 em abril nem em junho
  0 0 0 * 2 1#5 2027        Nunca é executado: nenhuma data cai na 5ª segunda-feira de fevereiro de 2027
  0 0 0 1 1 +1 2027         Nunca é executado: no dia 1º de janeiro de 2027 nunca é segunda-feira
`),
)("%s: %s", (text, sentence) => {
  expect(describe(read(text), { locale })).toBe(sentence);
});

test.each(
  rows(`
  0 0,12 * * *              Às 12:00 AM e 12:00 PM, todos os dias
  0 13 * * *                À 1:00 PM, todos os dias
  */15 9-20 * * *           A cada 15 minutos, das 9:00 AM às 8:45 PM
`),
)("on a 12-hour clock, %s: %s", (text, sentence) => {
  expect(describe(read(text), { locale, hour12: true })).toBe(sentence);
});

test.each([
  ["quartz", "0 0 0 L-3 * ?", "Às 00:00, 3 dias antes do último dia de cada mês"],
  [
    "spring",
    "0 0 0 2,20W * *",
    "Às 00:00, no dia 2 e no dia útil (segunda a sexta) mais próximo do dia 20 de cada mês",
  ],
  [
    "spring",
    "0 0 0 28W 2 *",
    "Às 00:00, no dia útil (segunda a sexta) mais próximo do dia 28 (a menos que este seja um domingo que encerra o mês) de fevereiro",
  ],
  [
    "systemd",
    "*-*~1..10/3 11:30",
    "Às 11:30, no último dia e quando faltam 9, 6 ou 3 dias para o último dia de cada mês",
  ],
  ["cronie", "0~30 9 * * *", "Em um horário aleatório entre as 09:00 e as 09:30, todos os dias"],
  ["cronie", "~ * * * *", "Em um minuto aleatório entre 0 e 59 de cada hora"],
  ["cronie", "30 0~5 * * *", "No minuto 30 de uma hora aleatória entre as 00:00 e as 05:59"],
  [
    "cronie",
    "0 0 1~10 3~6 *",
    "Às 00:00, em um dia aleatório entre 1º e 10 de cada mês, em um mês aleatório de março a junho",
  ],
  ["cronie", "0 0 * * 1~5", "Às 00:00, em um dia aleatório de segunda a sexta-feira"],
  ["cronie", "0 0 * * ~", "Às 00:00, em um dia aleatório da semana"],
  [
    "jenkins",
    "0 5 * * 1-5\n15 11 * * 0,6",
    "Às 05:00, de segunda a sexta-feira; também às 11:15, aos sábados e domingos",
  ],
  ["vixie", "@reboot", "Na inicialização, sem horário fixo"],
  [
    "vixie",
    "0 9 * * fri-sun",
    "Nunca é executado: o campo “dia da semana” não corresponde a nenhum valor",
  ],
  ["aws", "rate(1 day)", "A cada 24 horas, a partir da primeira execução"],
  ["kubernetes", "@every 1h30m10s", "A cada 1 hora, 30 minutos e 10 segundos, a partir do início"],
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
    month: "março",
    weekday: "sábado",
    year: "2027",
  });
});

test.each(
  rows(`
  fortnight  A cada 2 semanas, às segundas-feiras, às 09:00, a partir de 4 de janeiro de 2027
  weeks      A cada 3 semanas, às segundas e quintas-feiras, às 09:00 e 17:30, contando desde 1º de janeiro de 1970
  days       A cada 45 dias, às 00:00, a partir de 5 de fevereiro de 2027
  months     A cada 5 meses, no dia 15 e na 1ª segunda-feira, às 06:00, contando desde 5 de janeiro de 1970
  years      A cada 2 anos, em 1º de março, às 09:00, contando desde 1º de março de 1970
  elapsed    A cada 80 minutos, contando desde 1º de janeiro de 1970 às 00:00 UTC
  combined   Uma vez em 5 de março de 2027 às 12:00:10, e depois no minuto 10 de cada hora ou a cada 80 minutos; com pelo menos 30 minutos de intervalo, durante 100 dias
  nested     Às 09:00, todos os dias (não antes de 1º de janeiro de 2027, no máximo 5 execuções), e depois às 09:00, às segundas-feiras; até 1º de janeiro de 2028 inclusive
`),
)("the plan %s: %s", (name, sentence) => {
  expect(describe(read(PLANS[name]!), { locale })).toBe(sentence);
});
