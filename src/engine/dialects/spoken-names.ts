// What people call a scheduler in a sentence, as patterns of the English grammar, longest first.
// Search keywords will not do: "schedule" or "build" names no scheduler.

export const SPOKEN_NAMES: Readonly<Record<string, readonly string[]>> = {
  aws: ["aws|amazon? eventbridge|cloudwatch|lambda scheduler|rule|events?", "aws"],
  azure: ["azure function|functions|webjob|webjobs?"],
  busybox: ["busybox", "alpine linux?"],
  cloudflare: ["cloudflare worker|workers?"],
  cronie: ["cronie|centos|rhel|fedora"],
  github: ["github action|actions?"],
  jenkins: ["jenkins|jenkinsfile"],
  kubernetes: ["kubernetes|k8s"],
  quartz: ["quartz scheduler?"],
  spring: ["spring boot?"],
  systemd: ["systemd timer?"],
  vercel: ["vercel"],
  vixie: ["debian|ubuntu linux?", "linux|vixie"],
};
