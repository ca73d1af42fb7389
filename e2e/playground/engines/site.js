import { expect, test } from 'vitest';
import { eventually } from '../visitor.js';
import { LAPTOP } from './user.js';

const LONG_PAGE = '?doc=docs/recipes.md';
const HEADING = 'autosave';

/** The tests of the page around the demos, and of the manual. */
export function testSite(user, engine) {
  const scrollY = () => user.run('Math.round(scrollY)');
  const scrollToEnd = () =>
    user.run('(scrollTo({ top: 1e6, behavior: "instant" }), Math.round(scrollY))');
  const isAt = (place) =>
    eventually(async () => Math.abs((await scrollY()) - place)).toBeLessThan(3);

  /** The id of the last heading before what has the focus. */
  const sectionOfFocus = () =>
    user.run(() => {
      const isBefore = (heading) =>
        heading.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING;
      return [...document.querySelectorAll('article :is(h1, h2, h3)')].findLast(isBefore)?.id;
    });

  test('a link to a heading shows it under the top bar, and Tab goes on from it', async () => {
    await user.open(`${LONG_PAGE}#${HEADING}`);
    const { bottom } = await user.boxOf('.top-bar');
    await eventually(async () => (await user.boxOf(`#${HEADING}`)).top - bottom).toSatisfy(
      (gap) => gap >= 0 && gap < 40,
    );
    await user.press('Tab');
    await eventually(sectionOfFocus).toBe(HEADING);
  });

  test.for([
    ['a page of the manual', LONG_PAGE, 'article h1'],
    ['the demo on show', '#stopwatch', '.demo h2'],
  ])('the first Tab finds a link that skips to %s', async ([, address, title]) => {
    await user.open(address);
    // A link to a demo has given its title the focus.
    if (address.startsWith('#')) await user.pressOn('.top-bar a');
    else await user.press('Tab');
    await user.focus().toBe('Skip to content');
    const before = await user.run('location.href');
    await user.press('Enter');
    await user.finds(`${title}:focus`);
    expect(await user.run('location.href')).toBe(before);
  });

  test.for([
    ['a page with a picture', '?doc=docs/performance.md'],
    ['a page that was opened at a heading', `${LONG_PAGE}#${HEADING}`],
    ['a demo', '#thousand-rows'],
  ])('a reload keeps the place in %s', async ([, address]) => {
    await user.open(address);
    const end = await scrollToEnd();
    expect(end).toBeGreaterThan(LAPTOP.height);
    const before = await user.run('(window.isOld = true) && location.href');
    await user.page.reload();
    await eventually(() => user.run('!window.isOld && document.readyState')).toBe('complete');
    // WebKit would go to the heading only after it has loaded and drawn the page.
    await user.letsDraw();
    await isAt(end);
    expect(await user.run('location.href')).toBe(before);
  });

  test('a link to a demo gives its title the focus, and scrolls no further than it must', async () => {
    await user.open('#thousand-rows');
    await user.finds('.demo h2:focus');
    expect(await scrollY()).toBe(0);
  });

  test('Back returns to the place in the page before', async ({ onTestFinished }) => {
    // Firefox's driver cannot navigate from a page that came out of the back/forward cache.
    onTestFinished(() => user.newTab());
    await user.open(LONG_PAGE);
    const end = await scrollToEnd();
    await user.click('.top-bar nav a:last-child');
    await user.text('h1').toBe('Reference');
    await user.run('void setTimeout(() => history.back())');
    await user.text('h1').toBe('Recipes');
    await isAt(end);
  });

  test('in a narrow window, an option has the whole width for its meaning', async ({
    onTestFinished,
  }) => {
    onTestFinished(() => user.page.setViewport(LAPTOP));
    await user.page.setViewport({ width: engine === 'WebKit' ? 600 : 320, height: 640 });
    await user.open('?doc=docs/countdown.md');
    const { left, right } = await user.boxOf('article');
    expect(await user.boxOf('article td:last-child')).toMatchObject({ left, right });
    const isClipped = () =>
      [...document.querySelectorAll('table')].some((it) => it.scrollWidth > it.clientWidth);
    expect(await user.run(isClipped)).toBe(false);
  });

  // WebKit's window cannot be so narrow.
  test.skipIf(engine === 'WebKit')(
    'nothing scrolls sideways at 320 px',
    async ({ onTestFinished }) => {
      onTestFinished(() => user.page.setViewport(LAPTOP));
      await user.page.setViewport({ width: 320, height: 640 });
      for (const address of ['', '?doc=README.md']) {
        await user.open(address);
        const overflow =
          'document.documentElement.scrollWidth - document.documentElement.clientWidth';
        expect(await user.run(overflow), address).toBeLessThanOrEqual(0);
      }
    },
  );
}
