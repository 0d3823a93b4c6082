// `#v=1&b=…`: a board document as JSON, deflated, in base 64.
import { parse } from "../../engine/read.ts";
import { readBoard as checkBoard } from "../saved/documents.ts";
import type { BoardDocument } from "./board-document.ts";
import { readBoard } from "./board-jobs.ts";
import { dependenciesAmong } from "./job-order.ts";

const VERSION = "1";
const MAX_BYTES = 1_000_000;
const MAX_JOBS = 10_000;
// Deflate packs at most about 1,000 to 1, so no one piece can unpack far past the limit.
const PIECE_BYTES = 1_024;

class LinkError extends Error {}

/** Schedules alone. Names go along only where they cannot have come from a command or a comment. */
export function withoutCommands(board: BoardDocument): BoardDocument {
  const { kind, jobs: all } = readBoard(board);
  const jobs = all.filter(
    ({ expr, dialect, options }) => parse(expr, { ...options, dialect }).schedule,
  );
  const listed = jobs.map(({ expr, dialect, options: { start: _start, ...options }, source }) => {
    const own = typeof source === "number" ? board.listed![source]! : source;
    const isNamePrivate =
      typeof source !== "number" && (kind === "crontab" || source.command !== undefined);
    const bare = expr
      .split("\n")
      .filter((line) => !/^\s*#/.test(line))
      .join("\n");
    return {
      expr: bare,
      dialect,
      zone: own.zone,
      name: isNamePrivate ? undefined : own.name,
      options,
    };
  });
  const shared = { text: "", dialect: undefined, zone: board.zone, start: board.start, listed };
  const wasOff = new Set(board.off);
  // An id holds its job's command, so each is exchanged for that of the bare job.
  const newIds = new Map(readBoard(shared).jobs.map(({ id }, index) => [jobs[index]!.id, id]));
  const off = jobs.filter(({ id }) => wasOff.has(id)).map(({ id }) => newIds.get(id)!);
  const after = dependenciesAmong(jobs, board.after).map(({ job, needs }) => ({
    job: newIds.get(job)!,
    needs: newIds.get(needs)!,
  }));
  return { ...shared, off, ...(after.length > 0 && { after }) };
}

/** The whole file, less the ids of jobs that have left it, which still hold their commands. */
export function withCommands(board: BoardDocument): BoardDocument {
  const { jobs } = readBoard(board);
  const ids = new Set(jobs.map(({ id }) => id));
  const after = board.after && dependenciesAmong(jobs, board.after);
  return { ...board, off: board.off.filter((id) => ids.has(id)), after };
}

/** Throws when the board is past the limit, since no one could open that link. */
export async function writeBoardLink(board: BoardDocument): Promise<string> {
  const content = new Blob([JSON.stringify(board)]);
  if (content.size > MAX_BYTES) {
    throw new LinkError("This board is over a link’s limit of 1 MB. Download the file instead.");
  }
  const packed = await new Response(
    content.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""),
  );
  // The version comes last, so that the link ends in a digit, which chat leaves alone.
  return `#b=${base64.replaceAll("+", "-").replaceAll("=", "")}&v=${VERSION}`;
}

async function unpack(base64: string): Promise<string> {
  const tooLarge = new LinkError("It unpacks to more than the limit of 1 MB.");
  if (base64.length > 2 * MAX_BYTES) throw tooLarge;
  const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+")), (char) => char.charCodeAt(0));
  let sent = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) =>
      sent < bytes.length
        ? controller.enqueue(bytes.subarray(sent, (sent += PIECE_BYTES)))
        : controller.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw tooLarge;
    }
  }
}

/** Never throws: a link that cannot be opened gives the reason. */
export async function readBoardLink(
  hash: string,
): Promise<{ board: BoardDocument } | { damage: string }> {
  const keys = new URLSearchParams(hash.replace(/^#/, ""));
  if ((keys.get("v") ?? VERSION) !== VERSION) {
    return { damage: "Its format is unknown here. Reload the page to get the latest release." };
  }
  try {
    const board = checkBoard(JSON.parse(await unpack(keys.get("b") ?? "")));
    if ((board.listed?.length ?? 0) > MAX_JOBS)
      return { damage: "It has more than the limit of 10,000 jobs." };
    return { board };
  } catch (error) {
    return {
      damage:
        error instanceof LinkError
          ? error.message
          : "Its board is cut off or garbled. Ask for the link again.",
    };
  }
}
