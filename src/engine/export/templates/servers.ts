import { readLine } from "../../read.ts";
import { oneLine, slug, unitArgument, unitText } from "../quote.ts";
import { type Draft, type Template, type Written, file, info, warning } from "../template.ts";

/** Crons keep a command in a buffer of 1,000 characters, and BusyBox a whole line in 1,024. */
const LONGEST_COMMAND = 900;

/** `spelled` is the command as a line must hold it, or `undefined` if no line can. */
function writeCrontab(draft: Draft, spelled: string | undefined): Written {
  const { target, options, zone, name, command } = draft;
  const expressions = draft.expression.split("\n");
  const expression = expressions[0]!;
  const line = readLine(`${expression} ${spelled}`, { dialect: target.id });
  const fits =
    spelled !== undefined &&
    spelled.length <= LONGEST_COMMAND &&
    !/[^\P{Cc}\t]/u.test(spelled) &&
    line.schedule !== null &&
    line.command?.from === expression.length + 1;
  const script = `/usr/local/bin/${slug(name)}.sh`;
  const setsZone = options.CRON_TZ !== undefined;
  const hasZoneLine = target.options?.some(({ type }) => type === "zone");
  const needsZone = !setsZone && draft.schedule.timing.kind !== "boot";
  return {
    files: [
      file("crontab", [
        setsZone && `CRON_TZ=${zone}`,
        needsZone && `# The machine must be on ${zone} time`,
        `# ${oneLine(name)}`,
        ...expressions.map((each) => `${each} ${fits ? spelled : `/bin/sh ${script}`}`),
      ]),
      ...(fits ? [] : [file(script, [command])]),
    ],
    notes: [
      needsZone &&
        warning(
          hasZoneLine
            ? `Without a CRON_TZ line, these times hold only if the machine's zone is ${zone}.`
            : `${target.name} ignores CRON_TZ. These times hold only if the machine's zone is ${zone}.`,
        ),
      setsZone && info("CRON_TZ also applies to every job below it, so put these lines last."),
      !fits && info("A crontab line would change this command, so it stands in a script."),
    ],
  };
}

export const crontab: Template = {
  takesLines: true,
  takesCommand: true,
  // A bare % ends the command. Crons differ on a backslash before a backslash or a %.
  write: (draft) =>
    writeCrontab(
      draft,
      /\\(?:[\\%]|$)/.test(draft.command) ? undefined : draft.command.replaceAll("%", "\\%"),
    ),
};

/** A crontab in which `%` is ordinary, and `#` cuts the line even within quotes. */
export const plainCrontab: Template = {
  takesLines: true,
  takesCommand: true,
  write: (draft) => writeCrontab(draft, /#|\\$/.test(draft.command) ? undefined : draft.command),
};

export const timerUnit: Template = {
  takesLines: true,
  takesCommand: true,
  writePeriod: (seconds) => `OnActiveSec=${seconds}s\nOnUnitActiveSec=${seconds}s`,
  write({ expression, schedule, zone, name, command }) {
    const unit = slug(name);
    const head = ["[Unit]", `Description=${unitText(name)}`, ""];
    return {
      files: [
        file(`${unit}.timer`, [
          ...head,
          "[Timer]",
          ...(schedule.timing.kind === "period"
            ? [expression]
            : expression
                .split("\n")
                .map((line) => `OnCalendar=${line}${schedule.zone ? "" : ` ${zone}`}`)),
          // By default a timer may be up to a minute late.
          "AccuracySec=1s",
          "",
          "[Install]",
          "WantedBy=timers.target",
        ]),
        file(`${unit}.service`, [
          ...head,
          "[Service]",
          "Type=oneshot",
          `ExecStart=/bin/sh -c ${unitArgument(command)}`,
        ]),
      ],
      notes: [
        info(`Save both in /etc/systemd/system, then run: systemctl enable --now ${unit}.timer`),
      ],
    };
  },
};
