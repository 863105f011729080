// A static file server on loopback: for `scripts/serve`, the browser tests and the benchmark.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * @typedef {object} Options
 * @property {number} [port] 0 takes a free one.
 * @property {string} [root] The folder to serve.
 * @property {string} [prefix] The sub-path that the folder is served under.
 * @property {Record<string, string | Buffer>} [files] Contents by path, which outrank the folder.
 * @property {Record<string, string>} [headers]
 * @property {() => boolean} [isStalled] While it is, requests get no answer.
 * @property {boolean} [isGzipped] As a real host would send them, for timing downloads.
 */

/**
 * @param {Options} options
 * @returns {Promise<{origin: string, address: string, close: () => void}>}
 */
export async function serve({
  port = 0,
  root = DIST,
  prefix = "/",
  files = {},
  headers = {},
  isStalled,
  isGzipped = false,
}) {
  const server = createServer(async (request, response) => {
    if (isStalled?.()) return;
    try {
      const path = decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname).replace(
        /\/$/,
        "/index.html",
      );
      if (!(path in files) && !path.startsWith(prefix)) throw new Error("outside the site");
      const body = files[path] ?? (await readFile(join(root, normalize(`/${path.slice(prefix.length)}`))));
      const type = MEDIA_TYPES[extname(path)] ?? "application/octet-stream";
      const encoding = isGzipped ? { "Content-Encoding": "gzip" } : {};
      // Open to any origin, so that the snippets of the Embed dialog work in a page on another port.
      response
        .writeHead(200, { "Content-Type": type, "Access-Control-Allow-Origin": "*", ...encoding, ...headers })
        .end(isGzipped ? gzipSync(body) : body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)),
  );
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  return { origin, address: origin + prefix, close: () => server.close().closeAllConnections() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { address } = await serve({ port: Number(process.env.PORT ?? 8080) }).catch(() => serve({}));
  console.log(`PUSCH Grid is at ${address}`);
}
