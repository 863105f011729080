// Writes the service worker into dist/, with the files that it keeps offline and a name for this release.
// The page gets the same name.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";

const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .filter((file) => statSync(`dist/${file}`).isFile() && !/^(embed|\.stage)\b|\.schema\.json$/.test(file))
  .map((file) => file.replaceAll("\\", "/"))
  .sort();
const digest = files.reduce((hash, file) => hash.update(readFileSync(`dist/${file}`)), createHash("sha256"));
const release = digest.digest("hex").slice(0, 16);
const worker = readFileSync("static/service-worker.js", "utf8")
  .replace("%RELEASE%", release)
  .replace('["%FILES%"]', JSON.stringify(files));
writeFileSync("dist/service-worker.js", worker);
const page = readFileSync("dist/index.html", "utf8");
writeFileSync(
  "dist/index.html",
  page.replace("<title>", `<meta name="release" content="${release}" /><title>`),
);
