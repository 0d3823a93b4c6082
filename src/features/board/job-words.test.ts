import { expect, test } from "vitest";
import { shortTitle } from "./job-words.ts";

test.each([
  ["/usr/local/bin/backup.sh >> /var/log/backup.log 2>&1", "backup.sh"],
  ["/usr/bin/php /srv/app/cron.php 2>/dev/null", "php /srv/app/cron.php"],
  ["cd /srv && make", "cd /srv && make"],
  ["nightly-report", "nightly-report"],
])("%s is %s for short", (title, short) => {
  expect(shortTitle(title)).toBe(short);
});
