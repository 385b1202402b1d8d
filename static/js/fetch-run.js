/**
 * Asks the server for a run, telling onProgress how far it has come. Aborting stops the run on the server too.
 * Resolves to the status and the parsed page.
 */
export async function fetchRun(address, body, signal, onProgress) {
  const reply = await fetch(address, {
    method: body ? "POST" : "GET",
    body,
    signal,
    headers: { Accept: "application/x-ndjson" },
  });
  if (!reply.headers.get("Content-Type")?.startsWith("application/x-ndjson")) {
    return { status: reply.status, page: parse(await reply.text()) };
  }
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (pending + part.value).split("\n");
    pending = lines.pop();
    for (const message of lines.map((line) => JSON.parse(line))) {
      if (message.html) {
        return { status: message.status, page: parse(message.html) };
      }
      onProgress(message.progress);
    }
  }
  throw new Error("The answer was cut short");
}

function parse(html) {
  return new DOMParser().parseFromString(html, "text/html");
}
