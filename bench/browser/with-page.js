/** Runs `use` on a page of its own, in a fresh renderer, with `script` loaded. */
export async function withPage(browser, script, use) {
  // Playwright gives each page a context of its own. Puppeteer has to be asked.
  const context = (await browser.createBrowserContext?.()) ?? browser;
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.addScriptTag({ content: script });
    const result = await use(page);
    if (errors.length) throw errors[0];
    return result;
  } finally {
    await page.close();
  }
}
