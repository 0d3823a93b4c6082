import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { CommandError } from "./command-error.ts";

const LOOPBACK = "127.0.0.1";

const PORT_PROBLEMS: Record<string, string> = {
  EADDRINUSE: "is already in use",
  EACCES: "needs permissions that you lack",
};

export async function serve(site: string, port: number): Promise<{ server: Server; url: string }> {
  if (!existsSync(join(site, "index.html"))) {
    throw new CommandError(`There is no built site in ${site}. Run "npm run build" first.`);
  }

  // `dev` looks files up per request and has browsers revalidate them, so a rebuild or an
  // upgrade neither crashes the server nor leaves a stale page.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const problem = PORT_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""];
    if (!problem) throw error;
    throw new CommandError(
      `Port ${port} ${problem}. Choose another with --port N, or any free one with --port 0.`,
    );
  }
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
