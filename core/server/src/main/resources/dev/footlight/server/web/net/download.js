// Longer than the 15 s that the server gives a presenter to answer.
const SILENCE_MS = 20_000;

/**
 * Reads a response to its end, however slowly it comes, and gives up once it falls silent. A browser would wait for ever.
 * @param {(signal: AbortSignal) => Promise<Response>} request
 * @param {AbortSignal} [unwanted]
 */
export async function download(request, unwanted) {
  const line = new AbortController();
  const giveUp = () => line.abort();
  let timer = setTimeout(giveUp, SILENCE_MS);
  unwanted?.addEventListener("abort", giveUp);
  try {
    unwanted?.throwIfAborted();
    const { body, headers, status } = await request(line.signal);
    const reader = body?.getReader();
    const parts = [];
    for (let part; (part = (await reader?.read())?.value);) {
      parts.push(part);
      clearTimeout(timer);
      timer = setTimeout(giveUp, SILENCE_MS);
    }
    return { status, body: new Blob(parts, { type: headers.get("Content-Type") ?? "" }) };
  } finally {
    clearTimeout(timer);
    unwanted?.removeEventListener("abort", giveUp);
  }
}
