import { expect, type Page, test } from "@playwright/test";
import { expression, open, region } from "./helpers.ts";

const SUNDAYS = { e: "30 2 * * 0", d: "vixie", z: "UTC" };

const languagePicker = (page: Page) => page.getByRole("combobox", { name: /^Language/ });
const sentence = (page: Page) => region(page, "Description").locator("p[lang]");

test.describe("in a Swedish browser", () => {
  test.use({ locale: "sv-FI" });

  test("the description and the dates are Swedish", async ({ page }) => {
    await open(page, SUNDAYS);
    await expect(sentence(page)).toHaveText("Varje söndag kl. 02:30");
    await expect(sentence(page)).toHaveAttribute("lang", "sv");
    await expect(languagePicker(page)).toHaveValue("sv");
    await expect(page.getByRole("list", { name: "Upcoming runs" })).toContainText("sön 7 mars");
    await expect(region(page, "Calendar").getByRole("heading")).toHaveText("mars 2027");
    await expect(page.getByText("on Sun 7 March at 02:30")).toBeVisible();
  });

  test("another choice applies at once, is remembered and is in no link", async ({ page }) => {
    await open(page, SUNDAYS);
    await expect(sentence(page)).toHaveAttribute("lang", "sv");
    const link = page.url();
    await languagePicker(page).selectOption("Deutsch");
    await expect(sentence(page)).toHaveText("Jeden Sonntag um 02:30 Uhr");
    await expect(page.getByRole("list", { name: "Upcoming runs" })).toContainText("7. März");
    await expect(region(page, "Calendar").getByRole("heading")).toHaveText("März 2027");
    expect(page.url()).toBe(link);
    await page.reload();
    await expect(sentence(page)).toHaveText("Jeden Sonntag um 02:30 Uhr");
    await languagePicker(page).selectOption("English");
    await expect(sentence(page)).toHaveText("At 02:30 every Sunday");
  });

  test("a translation that does not load leaves English, and says so", async ({ page }) => {
    await page.route("**/assets/sv-*.js", (route) => route.abort());
    await open(page, SUNDAYS);
    await expect(sentence(page)).toHaveText("At 02:30 every Sunday (translation did not load)");
    await expect(sentence(page)).toHaveAttribute("lang", "en");
  });
});

test.describe("in a browser whose language we lack", () => {
  test.use({ locale: "fi-FI" });

  test("the page is English, and loads only the translation that is picked", async ({ page }) => {
    const loaded: string[] = [];
    page.on("request", (request) => {
      loaded.push(...(/assets\/(sv|de|fr|es|pt|ja|zh)-/.exec(request.url())?.slice(1) ?? []));
    });
    await open(page, SUNDAYS);
    await expect(sentence(page)).toHaveText("At 02:30 every Sunday");
    await languagePicker(page).selectOption("Français");
    await expect(sentence(page)).toHaveText("Tous les dimanches à 02:30");
    expect(loaded).toEqual(["fr"]);
  });
});

test("on a phone, a long sentence fits in every language", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { ...SUNDAYS, e: "*/15 9-17 1,15 3-6 1-5" });
  await expect(expression(page)).toBeVisible();
  for (const language of ["sv", "de", "fr", "es", "pt", "ja", "zh"]) {
    await languagePicker(page).selectOption(language);
    await expect(sentence(page)).toHaveAttribute("lang", new RegExp(`^${language}`));
    const overflow = await region(page, "Description").evaluate((box) => [
      box.scrollHeight - box.clientHeight,
      document.documentElement.scrollWidth - innerWidth,
    ]);
    expect(overflow, language).toEqual([0, 0]);
  }
});
