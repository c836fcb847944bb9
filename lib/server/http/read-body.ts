import { Refusal } from "@/lib/domain/refusal";

export const JSON_LIMIT_MB = 1;
const MEGABYTE = 1024 * 1024;

/** Stops at the limit, whether or not the length was declared. */
export async function readBody(request: Request, megabytes: number): Promise<Buffer> {
  const limit = megabytes * MEGABYTE;
  if (Number(request.headers.get("content-length")) > limit)
    throw new Refusal("body_too_large", { megabytes });
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > limit) throw new Refusal("body_too_large", { megabytes });
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

/** An empty body is an empty object, so that the refusal names the missing fields. */
export function parseJson(body: Buffer): unknown {
  try {
    return body.length === 0 ? {} : JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch {
    throw new Refusal("malformed_json");
  }
}
