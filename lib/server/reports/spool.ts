import { randomUUID } from "node:crypto";
import { open, unlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Readable } from "node:stream";

/** A download that nobody finishes gives its disk space back after this time. */
const KEPT_MS = 60 * 60_000;

export interface Spooled {
  size: number;
  /** Reading it to the end, or destroying it, frees the file. */
  content: Readable;
}

/**
 * Writes everything to a file without a name before any of it is sent. So a fault in the last row is still a
 * refusal, a slow reader holds no database connection, and a crash leaves nothing behind.
 */
export async function spool(chunks: AsyncIterable<Uint8Array>): Promise<Spooled> {
  const name = path.join(tmpdir(), `buyin-report-${randomUUID()}`);
  const file = await open(name, "wx+", 0o600);
  try {
    await unlink(name);
    await writeFile(file, chunks);
    const { size } = await file.stat();
    const content = file.createReadStream({ start: 0 });
    const expiry = setTimeout(() => content.destroy(), KEPT_MS).unref();
    return { size, content: content.once("close", () => clearTimeout(expiry)) };
  } catch (error) {
    await file.close();
    throw error;
  }
}
