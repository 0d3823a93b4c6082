import { groovyString, oneLine, quoted, slug } from "../quote.ts";
import { type Template, file, info, warning } from "../template.ts";

export const workflow: Template = {
  takesLines: true,
  takesCommand: true,
  write: ({ expression, zone, name, command }) => ({
    files: [
      file(`.github/workflows/${slug(name)}.yml`, [
        `name: ${quoted(oneLine(name))}`,
        "on:",
        "  schedule:",
        ...expression
          .split("\n")
          .flatMap((line) => [
            `    - cron: ${quoted(line)}`,
            zone !== "UTC" && `      timezone: ${quoted(zone)}`,
          ]),
        "jobs:",
        "  run:",
        "    runs-on: ubuntu-latest",
        "    steps:",
        // GitHub evaluates ${{ … }} even in a quoted string.
        `      - run: ${quoted(command.replaceAll("${{", () => "${{ '${{' }}"))}`,
      ]),
    ],
    notes: [info("Only a workflow on the default branch is scheduled.")],
  }),
};

export const jenkinsfile: Template = {
  takesLines: true,
  takesCommand: true,
  write: ({ expression, schedule, options: { jobName }, zone, name, command }) => ({
    files: [
      file("Jenkinsfile", [
        "pipeline {",
        "  agent any",
        "  triggers {",
        `    cron(${groovyString(schedule.zone ? expression : `TZ=${zone}\n${expression}`)})`,
        "  }",
        "  stages {",
        `    stage(${groovyString(oneLine(name))}) {`,
        "      steps {",
        `        sh ${groovyString(command)}`,
        "      }",
        "    }",
        "  }",
        "}",
      ]),
    ],
    notes: [
      !!jobName &&
        /H|@/.test(expression) &&
        warning(`These times hold only if the job's full name in Jenkins is “${jobName}”.`),
    ],
  }),
};
