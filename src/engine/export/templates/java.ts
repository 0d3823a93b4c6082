import { pascalCase, quoted, xmlText } from "../quote.ts";
import { type Template, file, info } from "../template.ts";

export const scheduledMethod: Template = {
  write: ({ expression, zone, name }) => ({
    files: [
      file("Java", [
        `@Scheduled(cron = ${quoted(expression)}, zone = ${quoted(zone)})`,
        `public void run${pascalCase(name)}() {`,
        "    // Your code",
        "}",
      ]),
    ],
    notes: [info("The application needs @EnableScheduling.")],
  }),
};

export const quartzXml: Template = {
  write: ({ expression, zone, name }) => ({
    files: [
      file("quartz_data.xml", [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<job-scheduling-data version="2.0"',
        '    xmlns="http://www.quartz-scheduler.org/xml/JobSchedulingData">',
        "  <schedule>",
        "    <job>",
        `      <name>${xmlText(name)}</name>`,
        `      <job-class>com.example.Run${pascalCase(name)}</job-class>`,
        "    </job>",
        "    <trigger>",
        "      <cron>",
        `        <name>${xmlText(name)}</name>`,
        `        <job-name>${xmlText(name)}</job-name>`,
        `        <cron-expression>${xmlText(expression)}</cron-expression>`,
        `        <time-zone>${xmlText(zone)}</time-zone>`,
        "      </cron>",
        "    </trigger>",
        "  </schedule>",
        "</job-scheduling-data>",
      ]),
    ],
    notes: [info("Put in your own job class.")],
  }),
};
