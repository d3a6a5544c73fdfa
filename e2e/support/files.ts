import type { Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { readFile } from "node:fs/promises";

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole("button", { name: menu }).click();
  await page.getByRole("menuitem", { name: item }).first().click();
}

/** The first file that `act` downloads. */
export async function downloadOf(
  page: Page,
  act: () => Promise<void>,
): Promise<{ name: string; text: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), text: bytes.toString(), bytes };
}

/** The texts in the zip that "Download my work" gives. */
export async function downloadWork(page: Page): Promise<Record<string, string>> {
  const { bytes } = await downloadOf(page, () =>
    page.getByRole("button", { name: "Download my work" }).click(),
  );
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]),
  );
}

export async function openFromDisk(
  page: Page,
  files: Record<string, string | Buffer>,
): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    choose(page, "Add a file", "Open from disk"),
  ]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    })),
  );
}
