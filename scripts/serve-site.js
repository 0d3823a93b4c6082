// Serves a built site as a plain static host would. Vite allows one preview per project, and the
// tests must work while `npm start` is running.

import { createServer } from "node:http";
import sirv from "sirv";

const [site, port] = process.argv.slice(2);
createServer(sirv(site, { dev: true })).listen(Number(port), "127.0.0.1");
