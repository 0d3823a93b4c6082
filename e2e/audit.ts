import { AxeBuilder } from "@axe-core/playwright";
import { type Locator, type Page, expect } from "@playwright/test";

const CONTROLS = "a[href], button, input, select, textarea, summary, [role=radio], [role=checkbox]";
/** Arrow keys move inside these, so one Tab stop is enough. */
const COMPOSITES = "[role=radiogroup], [role=tablist], [role=listbox], :has(> [aria-pressed])";
const MOST_TAB_STOPS = 150;

/** Collects what must never happen on any view. */
export async function watchForFaults(page: Page, baseURL: string): Promise<string[]> {
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(baseURL).origin) faults.push(request.url());
  });
  await page.exposeFunction("reportFault", (fault: string) => faults.push(fault));
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    reportFault([event.violatedDirective, event.blockedURI, event.sourceFile].join(" ")))`);
  return faults;
}

async function violations(scope: Locator): Promise<string[]> {
  await scope.evaluate((element) => element.setAttribute("data-audited", ""));
  const isWholePage = await scope.evaluate((element) => element === document.body);
  // The page has no frames, which spares axe a second tab.
  const axe = new AxeBuilder({ page: scope.page() })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] });
  const result = await (isWholePage ? axe : axe.include("[data-audited]")).analyze();
  await scope.evaluate((element) => element.removeAttribute("data-audited"));
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Tabs through the scope, and names each control that is missed or shows no focus. */
async function keyboardFaults(scope: Locator): Promise<string[]> {
  const walk = await scope.evaluateHandle(
    (root, [controls, composites]) => {
      const usable = (selector: string) =>
        [...root.querySelectorAll<HTMLElement>(selector)].filter(
          (each) => each.checkVisibility() && !each.closest(":disabled, [inert], [aria-hidden]"),
        );
      const hasOutline = (element: Element) => getComputedStyle(element).outlineStyle !== "none";
      const reached: Element[] = [];
      const faults: string[] = [];
      return {
        start: () =>
          usable(`${controls}, [tabindex]`)
            .find(({ tabIndex }) => tabIndex >= 0)
            ?.focus(),
        step() {
          const focused = document.activeElement!;
          // A date has several stops.
          if (focused === reached.at(-1)) return true;
          if (focused === root || !root.contains(focused) || reached.includes(focused))
            return false;
          reached.push(focused);
          const hasCaret = focused.matches("textarea, input[role=combobox]");
          if (!hasCaret && !hasOutline(focused) && !hasOutline(focused.parentElement!))
            faults.push(`No visible focus: ${focused.outerHTML.slice(0, 200)}`);
          return true;
        },
        finish: () => [
          ...faults,
          ...usable(controls!)
            // Escape stands in for a popup's unseen Close button.
            .filter((each) => !each.matches(".sr-only[tabindex='-1']"))
            .map((each) => each.closest(composites!) ?? each)
            .filter((each) => !reached.some((stop) => each.contains(stop)))
            .map((each) => `Out of reach: ${each.outerHTML.slice(0, 200)}`),
        ],
      };
    },
    [CONTROLS, COMPOSITES],
  );
  const { keyboard } = scope.page();
  // After a key, a scripted focus is drawn as a keyboard's is.
  await keyboard.press("Shift");
  await walk.evaluate(({ start }) => start());
  for (let stops = 0; await walk.evaluate(({ step }) => step()); stops++) {
    if (stops > MOST_TAB_STOPS) return ["The focus is trapped"];
    await keyboard.press("Tab");
  }
  return walk.evaluate(({ finish }) => finish());
}

async function expectToFit(page: Page, name: string, width: number): Promise<void> {
  await page.setViewportSize({ width, height: 800 });
  const overflow = () =>
    page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
  await expect
    .configure({ soft: true })
    .poll(overflow, `${name}: sideways scroll at ${width} px`)
    .toBe(0);
}

/** Light at full width, 200% zoom, dark on a small phone, and then by keyboard. */
export async function audit(name: string, scope: Locator): Promise<void> {
  const page = scope.page();
  expect.soft(await violations(scope), `${name}: light`).toEqual([]);
  await expectToFit(page, name, 640);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectToFit(page, name, 360);
  expect.soft(await violations(scope), `${name}: dark`).toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 1280, height: 800 });
  expect.soft(await keyboardFaults(scope), `${name}: keyboard`).toEqual([]);
}

/** Gives a function that tells what live regions have gained since it was last called. */
export async function listen(page: Page): Promise<() => Promise<string[]>> {
  const heard = await page.evaluateHandle(() => {
    const texts: string[] = [];
    new MutationObserver((changes) => {
      for (const { type, target, addedNodes } of changes) {
        const element = target instanceof Element ? target : target.parentElement;
        if (!element?.closest("[aria-live=polite], [role=status], [role=alert], [role=log]"))
          continue;
        for (const node of type === "childList" ? addedNodes : [target])
          texts.push(node.textContent!);
      }
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  return () => heard.evaluate((texts) => texts.splice(0));
}
