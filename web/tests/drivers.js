// Debian's Firefox and WebKit, which Playwright cannot drive, behind the three WebDriver commands that a test
// needs. Each driver gives `{ navigate(url), execute(script, args), perform(actions) }`, and stops with its
// test.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

/** Tries until a program that is starting answers. */
async function patiently(attempt) {
  for (let tries = 600; ; tries--) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 0) throw error;
      await pause(100);
    }
  }
}

/** Starts a program, which is stopped with its children when the test ends. */
async function start(t, command, words, options = {}) {
  const child = spawn(command, words, { stdio: "ignore", detached: true, ...options });
  await once(child, "spawn");
  const exited = once(child, "exit");
  t.after(async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await exited;
  });
  return child;
}

const FIREFOX_PREFERENCES = {
  // Any free port.
  "marionette.port": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** Firefox speaks WebDriver's commands itself, as `LENGTH:JSON` on a socket. */
export async function firefox(t) {
  const profile = mkdtempSync(join(tmpdir(), "pusch-grid-"));
  const preferences = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});`,
  );
  writeFileSync(join(profile, "user.js"), preferences.join("\n"));
  const words = ["--headless", "--marionette", "--no-remote", "--profile", profile];
  await start(t, process.env.FIREFOX ?? "firefox-esr", words);
  t.after(() => rmSync(profile, { recursive: true, maxRetries: 10 }));
  const port = await patiently(() => Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8")));
  const socket = connect(port, "127.0.0.1");
  const replies = messagesFrom(socket);
  await replies.next();
  let id = 0;
  const send = async (name, parameters) => {
    const text = JSON.stringify([0, ++id, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = (await replies.next()).value;
    if (error) throw new Error(error.message);
    return result?.value;
  };
  await send("NewSession", {});
  return {
    navigate: (url) => send("Navigate", { url }),
    execute: (script, args) => send("ExecuteScript", { script, args }),
    perform: (actions) => send("PerformActions", { actions }),
  };
}

async function* messagesFrom(socket) {
  let pending = Buffer.alloc(0);
  for await (const chunk of socket) {
    pending = Buffer.concat([pending, chunk]);
    const start = pending.indexOf(":") + 1;
    const end = start + parseInt(pending.toString("latin1", 0, start));
    if (start > 0 && pending.length >= end) {
      yield JSON.parse(pending.toString("utf8", start, end));
      pending = pending.subarray(end);
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
export async function webkit(t) {
  const screen = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"];
  const [display] = await once(
    (await start(t, "Xvfb", screen, { stdio: ["ignore", "pipe", "ignore"] })).stdout,
    "data",
  );
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  await start(t, "WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env });
  const post = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  };
  await patiently(() => fetch(`http://127.0.0.1:${port}/status`));
  const { sessionId } = await post("", { capabilities: {} });
  return {
    navigate: (url) => post(`/${sessionId}/url`, { url }),
    execute: (script, args) => post(`/${sessionId}/execute/sync`, { script, args }),
    perform: (actions) => post(`/${sessionId}/actions`, { actions }),
  };
}
