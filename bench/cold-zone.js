// Prints one library's first call in a zone, in microseconds. It needs a process of its own.

import { PEERS, cronglass } from "./libraries.js";

const [name, work] = [process.argv[2], JSON.parse(process.argv[3])];
const library = PEERS[name] ?? cronglass;
// Intl loads its data once for the whole process, which is no library's cost.
new Intl.DateTimeFormat("en-US", { timeZone: "Asia/Tokyo" }).format(0);
const start = performance.now();
library(work);
console.log((performance.now() - start) * 1000);
