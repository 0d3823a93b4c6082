import { oneLine, pascalCase, quoted, slug } from "../quote.ts";
import { type Template, file, info, jsonFile, warning } from "../template.ts";

export const cronJob: Template = {
  takesCommand: true,
  write: ({ expression, zone, name, command }) => ({
    files: [
      file("cronjob.yaml", [
        "apiVersion: batch/v1",
        "kind: CronJob",
        "metadata:",
        `  name: ${quoted(slug(name))}`,
        "spec:",
        `  schedule: ${quoted(expression)}`,
        `  timeZone: ${quoted(zone)}`,
        "  jobTemplate:",
        "    spec:",
        "      template:",
        "        spec:",
        "          restartPolicy: OnFailure",
        "          containers:",
        "            - name: job",
        "              image: busybox",
        // Kubernetes expands $(NAME) and reduces $$ to $ before the shell sees them.
        `              command: ["/bin/sh", "-c", ${quoted(command.replace(/\$(?=[$(])/g, "$&$&"))}]`,
      ]),
    ],
    notes: [info("Put in your own image.")],
  }),
};

export const cloudFormation: Template = {
  setsStart: ({ rule }) => !rule,
  write({ expression, schedule: { timing }, options: { rule }, zone, name }) {
    const start = timing.kind === "period" ? timing.start : undefined;
    const ruleLines = ["      Targets:", "        - Id: job", "          Arn: !Ref TargetArn"];
    const scheduleLines = [
      `      ScheduleExpressionTimezone: ${quoted(zone)}`,
      start !== undefined && `      StartDate: ${quoted(new Date(start).toISOString())}`,
      "      FlexibleTimeWindow:",
      '        Mode: "OFF"',
      "      Target:",
      "        Arn: !Ref TargetArn",
      "        RoleArn: !Ref RoleArn",
    ];
    return {
      files: [
        file("template.yaml (CloudFormation)", [
          "Parameters:",
          "  TargetArn:",
          "    Type: String",
          !rule && "  RoleArn:\n    Type: String",
          "Resources:",
          `  Run${pascalCase(name)}:`,
          `    Type: ${rule ? "AWS::Events::Rule" : "AWS::Scheduler::Schedule"}`,
          "    Properties:",
          `      Name: ${quoted(slug(name))}`,
          `      Description: ${quoted(oneLine(name))}`,
          `      ScheduleExpression: ${quoted(expression)}`,
          ...(rule ? ruleLines : scheduleLines),
        ]),
      ],
    };
  },
};

export const functionJson: Template = {
  write({ expression, schedule, zone, name }) {
    const isPeriod = schedule.timing.kind === "period";
    const needsZone = zone !== "UTC" && !isPeriod;
    const binding = { name: "timer", type: "timerTrigger", direction: "in", schedule: expression };
    return {
      files: [
        jsonFile(`${slug(name)}/function.json`, { bindings: [binding] }),
        ...(needsZone ? [file("App setting", [`WEBSITE_TIME_ZONE=${zone}`])] : []),
      ],
      notes: [
        needsZone &&
          warning(
            "Azure runs in UTC without the app setting, which applies to the whole app. On Windows, give the zone's Windows name. Linux Consumption and Flex Consumption plans do not support it.",
          ),
        isPeriod && info("A period needs an App Service plan."),
      ],
    };
  },
};

export const vercelJson: Template = {
  takesLines: true,
  write: ({ expression, name }) => ({
    files: [
      jsonFile("vercel.json", {
        crons: expression.split("\n").map((schedule) => ({ path: `/api/${slug(name)}`, schedule })),
      }),
    ],
  }),
};

export const wrangler: Template = {
  takesLines: true,
  write: ({ expression, name }) => ({
    files: [
      file("wrangler.toml", [
        `name = ${quoted(slug(name))}`,
        "",
        "[triggers]",
        `crons = [${expression.split("\n").map(quoted).join(", ")}]`,
      ]),
    ],
  }),
};
