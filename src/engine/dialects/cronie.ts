import { REAL_CLOCK } from "../runs/stretch.ts";
import { features } from "./common.ts";
import type { Dialect } from "./dialect.ts";
import { vixie } from "./vixie.ts";

export const cronie: Dialect = {
  ...vixie,
  id: "cronie",
  label: "Fedora, RHEL / cronie",
  name: "cronie",
  keywords: "red hat centos rocky alma arch opensuse amazon linux crontab",
  knownFrom: "Recorded from cronie 1.7.2",
  grammar: {
    ...vixie.grammar,
    features: features(["random"]),
    dropsStrayText: false,
    checksReachedValues: true,
    command: { forbidden: /^\*|^-(?!n\s)/ },
  },
  options: [
    {
      name: "CRON_TZ",
      label: "CRON_TZ",
      help: "The zone of a CRON_TZ= line above the job. It turns off the care at clock changes.",
      type: "zone",
    },
  ],
  configure: ({ CRON_TZ }) => ({ ...cronie, zone: CRON_TZ, clock: () => REAL_CLOCK }),
};
