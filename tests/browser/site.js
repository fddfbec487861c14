// Serves dist/ on loopback under a sub-path, as a course site would, and finds the browser to open it with.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";

const PREFIX = "/course/minflow/";
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** The policy that a learning platform can put on course files. */
export const COURSE_POLICY = { "content-security-policy": "script-src 'self' 'unsafe-eval' 'unsafe-inline'" };

/**
 * Starts a server on a free port.
 * @param {object} [changes]
 * @param {Record<string, string>} [changes.headers] Sent with every file.
 * @param {Record<string, string | Buffer | null>} [changes.files] Sent in place of those in dist/; null is a 404.
 */
export async function serve({ headers = {}, files = {} } = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const name = path.startsWith(PREFIX) ? path.slice(PREFIX.length) || "index.html" : "none";
    const body = name in files ? files[name] : await readFile(join("dist", name)).catch(() => null);
    const type = TYPES[extname(name)] ?? "text/plain";
    response.writeHead(body === null ? 404 : 200, { "content-type": type, ...headers }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${PREFIX}`, close: () => server.close() };
}

/** @param {string} name */
const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

/**
 * The path of the first of these commands that is on PATH.
 * @param {string[]} names
 */
export const findCommand = (...names) => names.flatMap(onPath).find(existsSync);

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? findCommand("chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-gpu", "--disable-quic"],
};
