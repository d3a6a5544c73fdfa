import { expect, type Locator, type Page } from "@playwright/test";
import { packExercise } from "../src/exercise/exercise-link.ts";
import { counter, COUNTER, RIGHT } from "../src/exercise/testing/counter.ts";
import { printRoute } from "../src/workspace/route.ts";
import { choose, downloadOf, openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole("button", { name, exact: true });
}

async function pick(page: Page, name: string, files: Record<string, string | Buffer>) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, name).click(),
  ]);
  await chooser.setFiles(
    Object.entries(files).map(([file, content]) => ({
      name: file,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    })),
  );
}

const scenario = (steps: unknown) => JSON.stringify({ version: 1, steps });

test("a teacher makes an exercise, a student hands in, and the teacher grades", async ({
  visit,
  page,
}) => {
  const playground = await visit();
  const dialog = page.getByRole("dialog");
  const field = (name: string) => dialog.getByRole("textbox", { name, exact: true });
  const trial = dialog.getByRole("status", { name: "Trial" });
  const endless = counter("for i in 0..2 ** 200 { count := i }");

  const { link, file } =
    await test.step("the draft outlasts a reload, and gives a file and a link", async () => {
      const steps = [
        { deploy: "Counter", as: "c" },
        { call: "c.add", args: ["2"] },
        { call: "c.sum" },
      ];
      await openFromDisk(page, {
        "limit.flow": "contract Limit { }\n",
        "counter.flow": RIGHT,
        "a.scenario.json": scenario(steps),
      });
      await expect(playground.steps).toHaveCount(3);
      await choose(page, "Export", "Make an exercise");
      await field("Title").fill("Count up");
      await field("Task").fill("Add at most 10.");
      await expect(trial).toContainText("The start passes");
      await expect(dialog).toContainText("a link would give that away");
      await field("Start").fill(COUNTER.start);
      await button(dialog, "Expect what the solution does").click();
      await dialog.getByRole("spinbutton", { name: "Points for step 3" }).fill("1.5");
      await dialog.getByRole("checkbox", { name: "only when" }).check();
      await dialog.getByRole("checkbox", { name: "limit.flow" }).check();

      await page.keyboard.press("Escape");
      await openFromDisk(page, { "b.scenario.json": scenario(COUNTER.hiddenCheck) });
      await expect(playground.steps).toHaveCount(2);
      await page.reload();
      await choose(page, "Export", "Make an exercise");
      await button(
        dialog.getByRole("region", { name: "Hidden check" }),
        "Take the Run tab's steps",
      ).click();
      await expect(trial).toContainText(
        /The start fails, as it should.*The solution passes, with 4 of 4/,
      );
      const made = {
        link: await field("Link for students").inputValue(),
        file: await downloadOf(page, () => button(dialog, "Save the file, for grading").click()),
      };

      await button(dialog, "New from this workspace").click();
      await expect(field("Task")).toHaveValue("");
      await pick(page, "Open a file", { [made.file.name]: made.file.text });
      await expect(field("Link for students")).toHaveValue(made.link);
      await page.keyboard.press("Escape");
      return made;
    });

  const answer = await test.step("the link opens the task, and keeps the work", async () => {
    await page.goto(link);
    const pane = page.getByRole("region", { name: "Exercise" });
    await expect(pane).toContainText("Add at most 10. Use only when.", { useInnerText: true });
    await expect(pane).toContainText("Check runs only the steps that came with the link.");
    await expect(page.getByRole("tab", { name: "limit.flow" })).toBeVisible();
    await button(pane, "Check").click();
    await expect(pane.getByRole("status")).toContainText("Expected 2, but got 0.");
    await playground.replaceProgram(counter("only when n < 11; count := n + count"));
    await expect(playground.line("n < 11")).toBeVisible();
    await page.getByRole("tab", { name: "limit.flow" }).click();
    await choose(page, "File actions", "Delete");
    await expect(page.getByRole("tab", { name: "limit.flow" })).toHaveCount(0);
    await page.reload();
    await expect(playground.line("n < 11")).toBeVisible();
    await expect(page.getByRole("tab", { name: "limit.flow" })).toBeVisible();
    await button(pane, "Check").click();
    await expect(pane.getByRole("status")).toContainText(
      /^Passed.*Grading also runs a hidden check/,
    );
    await button(pane, "Hand in").click();
    const handedIn = {
      link: await field("Link to your answer").inputValue(),
      zip: await downloadOf(page, () => button(dialog, "Save the zip").click()),
    };
    await page.keyboard.press("Escape");
    return handedIn;
  });

  await test.step("answers are graded, and can be stopped", async () => {
    await choose(page, "Export", "Grade answers");
    await pick(page, "Add files", {
      "=ann.zip": answer.zip.bytes,
      "bob.flow": endless,
      "cy.zip": "no",
    });
    const dataTransfer = await page.evaluateHandle(
      ({ name, text }) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      { name: file.name, text: file.text },
    );
    await dialog.dispatchEvent("drop", { dataTransfer });
    await field("Pasted links").fill(`Lee, Di ${answer.link}.\nEd ${link}`);
    await button(dialog, "Grade").click();
    await button(dialog, "Stop").click();
    await button(dialog, "Grade").click();
    await expect(dialog.getByRole("status")).toHaveText("5 answers, of which 2 passed.");
    await expect(dialog.getByRole("row")).toHaveText([
      /^Name/,
      /^=ann.zipPassed4 of 4$/,
      /^bob.flow.*endless/,
      /^cy.zip.*damaged/,
      /^Lee, DiPassed/,
      /^Ed.*holds no work/,
    ]);
    const csv = await downloadOf(page, () => button(dialog, "Save the CSV").click());
    expect(csv.text).toContain("\r\n'=ann.zip,true,4,4,Passed.\r\n");
  });
});

// Every test also holds that no request leaves the site.
test("the text of an exercise's link is never HTML, and loads nothing", async ({
  visit,
  page,
  requests,
}) => {
  const text = [
    '<img src="picture.png" onerror="document.title = 1"><script>document.title = 1</script>',
    "<iframe src='picture.html'></iframe><style>@import 'picture.css';</style>",
    "![one](picture.png) ![two][p] [three](javascript:document.title=1) <javascript:void(0)>",
    "[four](data:text/html,x) [five](JaVaScRiPt:1//language.md)",
    "[p]: picture.png",
  ].join("\n\n");
  const title = "<b>Title</b>";
  const route = await packExercise({ ...COUNTER, title, text, task: text, hint: text });
  await visit(route.ok ? printRoute(route.value) : "");
  const pane = page.getByRole("region", { name: "Exercise" });
  await expect(pane.getByRole("heading", { name: title })).toBeVisible();
  await pane.getByText("Hint", { exact: true }).click();
  await expect(pane.locator("details")).toContainText("three");
  await expect(
    pane.locator("img, script, iframe, style, b, a:not([href^='#reference'])"),
  ).toHaveCount(0);
  expect(requests.filter((url) => url.includes("picture"))).toEqual([]);
});

test("a lesson's Check shows a difference as steps, which can be run", async ({ visit, page }) => {
  const playground = await visit("#tour/amounts");
  const lesson = page.getByRole("region", { name: "Lesson" });
  const status = lesson.getByRole("status");
  await expect(lesson.getByRole("heading", { level: 2 })).toBeFocused();
  await playground.typeAfter(
    "well --> bucket",
    "only when litres != 41; well --[ litres ]-> bucket",
    15,
  );
  await button(lesson, "Check").click();
  await expect(status).toContainText("well.draw(41) from alice fails, but should succeed");
  await expect(lesson).not.toContainText("1 passed");
  const count = await playground.steps.count();
  await button(lesson, "Run these steps").click();
  await expect(playground.steps).toHaveText([/deploy Well/, /draw\(41\)/]);
  await button(lesson, "Bring my list back").click();
  await expect(playground.steps).toHaveCount(count);
});
