// The guide's recipe for MkDocs, built by the real program and opened in the browser.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../../scripts/static-server.js";
import { SMALLEST, button, eventually, link, newPage, occasions, open } from "./support.js";

const SPLIT = ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"];
const recipe = readFileSync("docs/embedding.md", "utf8").split("### MkDocs")[1];
const fenced = (language) => new RegExp("```" + language + "\n(.*?)```", "s").exec(recipe)[1];

/** Material with a toggle, and with nothing from other hosts. */
const THEME = `theme:
  name: material
  font: false
  palette:
    - { scheme: default, toggle: { icon: material/weather-night, name: Go dark } }
    - { scheme: slate, toggle: { icon: material/weather-sunny, name: Go light } }
`;

/** Builds a site whose page `guide.md` has this text, and gives its folder. */
function build(t, markdown) {
  const folder = mkdtempSync(join(tmpdir(), "pusch-grid-"));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "docs"));
  cpSync("dist/embed", join(folder, "docs/embed"), { recursive: true });
  rmSync(join(folder, "docs/embed/README.md"));
  writeFileSync(join(folder, "docs/index.md"), "# Home\n");
  writeFileSync(join(folder, "docs/guide.md"), markdown);
  writeFileSync(join(folder, "docs/figure.json"), JSON.stringify(SMALLEST));
  writeFileSync(join(folder, "mkdocs.yml"), `site_name: Notes\n${THEME}${fenced("yaml")}`);
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: folder });
  return join(folder, "site");
}

test("in MkDocs the elements of the guide and of the Embed dialog draw, and follow the toggle", async (t) => {
  const source = await open(t, link({ ...SMALLEST, title: "A *title* with_marks_ and `code`" }));
  await button(source, "Share").click();
  await button(source, "Embed").click();
  // Its first line loads the script, which mkdocs.yml does here.
  const fromDialog = (await source.getByLabel("With brushes").inputValue()).replace(/^.*\n/, "");

  const root = build(t, `# Guide\n\n${fenced("html")}\nSome text.\n\n${fromDialog}\n`);
  const server = await serve({ root, prefix: "/notes/" });
  t.after(server.close);
  const page = await newPage(t, { colorScheme: "dark", viewport: { width: 1420, height: 1600 } });
  await page.goto(`${server.address}guide/`);
  await eventually(() => occasions(page), [...SPLIT, ...SPLIT, ...SPLIT]);
  assert.equal(await page.getByRole("alert").count(), 0);

  const grounds = () =>
    page.locator(".widget").evaluateAll((all) => all.map((widget) => widget.dataset.theme));
  await eventually(grounds, ["light", "light", "light"]);
  await page.getByTitle("Go dark").click();
  await eventually(grounds, ["dark", "dark", "dark"]);
});
