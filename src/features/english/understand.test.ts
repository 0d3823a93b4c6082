import { expect, test } from "vitest";
import { takeSnapshot } from "../document/snapshot.ts";
import { understand } from "./understand.ts";

function understood(text: string, dialect?: string) {
  return understand(takeSnapshot({ text, dialect, zone: "Europe/Oslo", options: {} }, 0), 0);
}

test.each([
  ["every weekday at 9:30am", undefined, "vixie", "30 9 * * 1-5"],
  ["every weekday at 9:30am", "aws", "aws", "cron(30 9 ? * MON-FRI *)"],
  ["every day at 9:30am and 5pm", "jenkins", "jenkins", "30 9 * * *\n0 17 * * *"],
  ["every 90 minutes", undefined, "vixie", "every 90 minutes from 1970-01-01 00:00Z"],
  ["tomorrow at 9", undefined, "vixie", "once at 1970-01-02 09:00"],
  ["daily at 9 until 2027-06-01", "quartz", "quartz", "[0 0 9 * * ?]; until 2027-06-01"],
  ["daily at 9 until 2027-06-01", "aws", "aws", "[cron(0 9 * * ? *)]; until 2027-06-01"],
  ["last day of the month at 18:00", undefined, "quartz", "0 0 18 L * ?"],
  ["first Monday at 8 on AWS", undefined, "aws", "cron(0 8 ? * MON#1 *)"],
  ["AWS cron for the first Monday at 8", undefined, "aws", "cron(0 8 ? * MON#1 *)"],
  ["daily at 9 with an Amazon EventBridge rule", undefined, "aws", "cron(0 9 * * ? *)"],
  ["How can I get Jenkins to build every night at 2am?", undefined, "jenkins", "0 2 * * *"],
  ["on Linux, Jenkins daily at 9", undefined, "jenkins", "0 9 * * *"],
  ["daily at 9 in GitHub Actions", undefined, "github", "0 9 * * *"],
  ["k8s cronjob every 5 minutes", undefined, "kubernetes", "*/5 * * * *"],
  ["daily at 9 on AWS", "quartz", "quartz", "0 0 9 * * ?"],
])("%s, with %s chosen, is offered for %s", (text, chosen, dialect, expression) => {
  const { document, reading } = understood(text, chosen).offered!.snapshot;
  expect([reading.schedule?.dialect, document.text]).toEqual([dialect, expression]);
});

test("a named scheduler that cannot say it refuses, where Auto would pick another", () => {
  const { reading, offered, refused } = understood("last day of the month at 18:00 on Kubernetes");
  expect([reading.dialect.id, offered]).toEqual(["kubernetes", undefined]);
  expect(refused!.reason).toContain("Kubernetes");
});

test("a zone in the phrase becomes the document's", () => {
  expect(understood("every day at 9am UTC").offered!.change).toEqual({
    text: "0 9 * * *",
    zone: "UTC",
  });
});

test("a scheduler that is fixed to another zone is not given the same digits", () => {
  const { offered, refused } = understood("every day at 9am Asia/Tokyo", "cloudflare");
  expect(offered).toBeUndefined();
  expect(refused!.reason).toContain("runs in UTC, not in Asia/Tokyo");
});

test("Auto gives the commonest scheduler's lines where no one expression will do", () => {
  const { reading, refused } = understood("every day at 9:30am and 5pm");
  expect([reading.dialect.id, refused!.lines]).toEqual(["vixie", ["30 9 * * *", "0 17 * * *"]]);
});
