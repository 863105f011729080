// Writes the service worker into dist/, with the files that it keeps offline and a name for this release.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";

const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .filter((file) => statSync(`dist/${file}`).isFile() && !/^(embed|\.stage)\b|\.schema\.json$/.test(file))
  .map((file) => file.replaceAll("\\", "/"))
  .sort();
const release = files.reduce((hash, file) => hash.update(readFileSync(`dist/${file}`)), createHash("sha256"));
const worker = readFileSync("static/service-worker.js", "utf8")
  .replace("%RELEASE%", release.digest("hex").slice(0, 16))
  .replace('["%FILES%"]', JSON.stringify(files));
writeFileSync("dist/service-worker.js", worker);
