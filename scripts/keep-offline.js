// Adds the service worker to dist/, with the list of this release's files. `trunk serve` goes without one.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";

const page = readFileSync("dist/index.html", "utf8");
writeFileSync("dist/index.html", page.replace("</head>", '<script src="offline.js"></script></head>'));
writeFileSync("dist/offline.js", readFileSync("static/offline.js"));

const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .filter((file) => statSync(`dist/${file}`).isFile() && !/^(embed|\.stage)\b|\.schema\.json$/.test(file))
  .map((file) => file.replaceAll("\\", "/"))
  .sort();
const release = files.reduce((hash, file) => hash.update(readFileSync(`dist/${file}`)), createHash("sha256"));
const worker = readFileSync("static/service-worker.js", "utf8")
  .replace("%RELEASE%", release.digest("hex").slice(0, 16))
  .replace('["%FILES%"]', JSON.stringify(files));
writeFileSync("dist/service-worker.js", worker);
