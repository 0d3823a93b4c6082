import { REAL_CLOCK } from "../runs/stretch.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, features } from "./common.ts";
import type { Dialect } from "./dialect.ts";

export const jenkins: Dialect = {
  id: "jenkins",
  label: "Jenkins",
  name: "Jenkins",
  group: "CI",
  keywords: "jenkinsfile pipeline build periodically hash",
  knownFrom: "Recorded from the scheduler of Jenkins 2.578",
  snippet: "jenkinsfile",
  grammar: {
    ...PLAIN_GRAMMAR,
    features: features(["hashed"]),
    names: "none",
    days: "both",
    lines: true,
    nicknames: {
      "@yearly": "H H H H *",
      "@annually": "H H H H *",
      "@monthly": "H H H * *",
      "@weekly": "H H * * H",
      "@daily": "H H * * *",
      "@midnight": "H H(0-2) * * *",
      "@hourly": "H * * * *",
    },
  },
  clock: () => REAL_CLOCK,
  years: ALL_YEARS,
  options: [
    {
      name: "jobName",
      label: "Job name",
      help: "The job's full name, folders included. It decides the value of each H.",
      type: "text",
    },
  ],
};
