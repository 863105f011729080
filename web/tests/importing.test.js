// Files that are dropped on the page or picked: several for the importer, and a scenario in a legacy code
// page.

import { test } from "node:test";
import { button, open } from "./support.js";

const BASE =
  "cell_cfg:\n  band: 78\n  common_scs: 30\n  tdd_ul_dl_cfg:\n    nof_dl_slots: 5\n    nof_ul_slots: 4\n";
const OVERLAY = "cell_cfg:\n  tdd_ul_dl_cfg:\n    nof_ul_slots: 1\n";

/** Drops files, each a name and its bytes. */
async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

const reading = (page, name) => page.getByRole("row", { name }).waitFor();

test("dropped files are laid over each other, in an order that can be changed", async (t) => {
  const page = await open(t);
  await drop(page, { "overlay.yml": OVERLAY, "base.yml": BASE });
  await reading(page, /Uplink slots 4 nof_ul_slots 6 of base\.yml/);
  await button(page, "1. overlay.yml").click();
  await reading(page, /Uplink slots 1 nof_ul_slots 3 of overlay\.yml/);
  await reading(page, /Downlink slots 5 nof_dl_slots 5 of base\.yml/);
  await page.getByText("“SSB › Period, ms” 10: srsRAN's default").waitFor();
  await button(page, "Apply").click();
  await page.getByText("The configuration is imported.").waitFor();
});

test("an overlay alone asks for its base file, and both can be picked at once", async (t) => {
  const page = await open(t);
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  const overlay = file("antennas.yml", "cell_cfg:\n  nof_antennas_dl: 4\n");
  await button(page, "Open").click();
  await page.getByLabel("Pick a file").setInputFiles(overlay);
  await page.getByRole("alert").getByText("the base file too").waitFor();
  await page.getByLabel("Pick a file").setInputFiles([file("base.yml", BASE), overlay]);
  await button(page, "n78, TDD, 30 kHz, line 2 of base.yml").waitFor();
});

test("a scenario that is not UTF-8 opens, and the page says how it was read", async (t) => {
  const page = await open(t);
  await drop(page, {
    "old.json": Buffer.from('{"title":"\xd1\xeb\xee\xf2","pusch":{"S":0,"L":4}}', "latin1"),
  });
  await page.getByText("read as Windows-1252").waitFor();
});
