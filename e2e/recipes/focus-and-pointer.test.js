/* The manual's toasts and idle warning, under a real pointer and keyboard. */
import { describe, expect, test } from 'vitest';
import { siteIn } from '../browser/site.js';
import { ENGINES } from '../support/engines.js';
import { buildSite } from './site.js';

const MINUTE = 60_000;

const CASES = ENGINES.flatMap(([engine, launch]) =>
  ['react-19', 'solid-1.9', 'solid-2'].map((stackName) => [stackName, engine, launch]),
);

function userOf(page, engine) {
  let pointer;
  const moveTo = (point) => page.mouse.move(...(pointer = point));
  // WebKit's driver times a script with the page's `setTimeout`, so none may last while time passes.
  async function wait(ms) {
    await page.evaluate(`void wait(${ms})`);
    await expect.poll(() => page.evaluate('isWaiting'), { interval: 20 }).toBe(false);
  }
  const middleOf = (css) => {
    const { x, y, width, height } = document.querySelector(css).getBoundingClientRect();
    return [Math.floor(x + width / 2), Math.floor(y + height / 2)];
  };
  const pointAt = async (css) => moveTo(await page.evaluate(middleOf, css));
  return {
    wait,
    pointAt,
    run: (script) => page.evaluate(script),
    pointAway: () => moveTo([400, 400]),
    click: (css) => pointAt(css).then(() => page.click(css)),
    tap: (css) => page.tap(css),
    /** WebKit sends no event for a new layout under the pointer until that moves. */
    nudge: () => engine === 'WebKit' && wait(0).then(() => moveTo([pointer[0] + 1, pointer[1]])),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** The text on the page once `ms` have passed. */
    seesAfter: (ms) =>
      wait(ms).then(() => page.evaluate("document.getElementById('root').innerText.trim()")),
    focus: () => page.evaluate('document.activeElement.id || document.activeElement.innerText'),
    /** Waits until the browser has noticed that a new layout put `text`, or nothing, under the pointer. */
    async restsOn(text) {
      const hovered = () => document.querySelector('p:hover, li:hover')?.innerText ?? 'nothing';
      await expect.poll(() => page.evaluate(hovered)).toContain(text);
    },
  };
}

describe.for(CASES)('%s in %s', ([stackName, engine, launch]) => {
  const openPage = siteIn(launch, () => buildSite(stackName));

  async function open(app) {
    const user = userOf(await openPage(`/index.html?${app}`), engine);
    await user.pointAway();
    await user.wait(0);
    return user;
  }

  describe('the toast', () => {
    // It looks every 100 ms, and the page needs a frame after that.
    async function waits(user, text) {
      await user.wait(100);
      expect(await user.seesAfter(MINUTE)).toContain(text);
    }
    async function goesOn(user) {
      await user.wait(100);
      expect(await user.seesAfter(4000)).toBe('');
    }

    async function tabToUndo() {
      const user = await open('OneToast');
      await user.click('#field');
      await user.press('Tab');
      expect(await user.focus()).toBe('undo');
      await user.wait(1000);
      return user;
    }

    test('waits while the keyboard is in it', async () => {
      const user = await tabToUndo();
      await user.press('Tab');
      await waits(user, 'Toast 1');
      await user.click('#field');
      await goesOn(user);
    });

    test('goes on when its focused button is removed', async () => {
      const user = await tabToUndo();
      await user.press('Enter');
      expect(await user.seesAfter(100)).toMatch(/^Toast 1\s+Details/);
      await goesOn(user);
    });

    test.for(['#details', '#undo'])(
      'goes on when the mouse leaves after pressing %s',
      async (css) => {
        const user = await open('OneToast');
        await user.click(css);
        await waits(user, 'Toast 1');
        await user.pointAway();
        await goesOn(user);
      },
    );

    test('waits if it replaces one under the pointer', async () => {
      const user = await open('OneToast');
      await user.pointAt('p');
      await user.run('replace()');
      await user.restsOn('Toast 2');
      await waits(user, 'Toast 2');
      await user.pointAway();
      await goesOn(user);
    });

    // Only Chromium's driver can act as a phone.
    describe.runIf(engine === 'Chromium')('on a touch screen', () => {
      async function openOnPhone() {
        const beforeLoad = (page) =>
          page.setViewport({ width: 400, height: 700, hasTouch: true, isMobile: true });
        const user = userOf(await openPage('/index.html?OneToast', { beforeLoad }));
        await user.wait(0);
        await user.tap('#details');
        await user.restsOn('Toast 1');
        return user;
      }

      test('goes on after a tap', async () => goesOn(await openOnPhone()));

      test('goes on if it replaces one that was tapped', async () => {
        const user = await openOnPhone();
        await user.run('replace()');
        expect(await user.seesAfter(1000)).toContain('Toast 2');
        await goesOn(user);
      });
    });
  });

  describe('a toast in the list', () => {
    test('waits if it replaces one under the pointer', async () => {
      const user = await open('Toasts');
      await user.run("notify('Uploading', 'upload')");
      await user.wait(0);
      await user.pointAt('li');
      await user.run("notify('Uploaded', 'upload')");
      await user.nudge();
      await user.restsOn('Uploaded');
      expect(await user.seesAfter(MINUTE)).toBe('Uploaded');
      await user.pointAway();
      expect(await user.seesAfter(4000)).toBe('');
    });

    test('goes on when it moves away from under the pointer', async () => {
      const user = await open('Toasts');
      await user.run("[notify('Saved'), notify('Shared')].length");
      await user.wait(0);
      await user.pointAt('li + li');
      expect(await user.seesAfter(4000)).toBe('Shared');
      await user.nudge();
      await user.restsOn('nothing');
      expect(await user.seesAfter(4000)).toBe('');
    });
  });

  describe('the idle warning', () => {
    async function beWarned() {
      const user = await open('IdleWarning');
      await user.click('#field');
      expect(await user.seesAfter(14 * MINUTE + 15_000)).toContain('00:45');
      expect(await user.focus()).toBe('Stay signed in');
      return user;
    }

    test.for([
      ['a click', (user) => user.click('dialog button')],
      ['Enter', (user) => user.press('Enter')],
      ['Escape', (user) => user.press('Escape')],
    ])('takes the focus, and %s gives it back and keeps the session', async ([, answer]) => {
      const user = await beWarned();
      await answer(user);
      expect(await user.seesAfter(2 * MINUTE)).toBe('');
      expect([await user.focus(), await user.run('signOuts')]).toEqual(['field', 0]);
      expect(await user.seesAfter(12 * MINUTE + 30_000)).toContain('00:30');
    });

    test('Escape keeps the session of a user who has not touched the page before', async () => {
      const user = await open('IdleWarning');
      expect(await user.seesAfter(14 * MINUTE)).toContain('01:00');
      await user.press('Escape');
      expect([await user.seesAfter(2 * MINUTE), await user.run('signOuts')]).toEqual(['', 0]);
    });

    test('with no answer it closes, and signs out once', async () => {
      const user = await beWarned();
      expect(await user.seesAfter(MINUTE)).toBe('');
      expect([await user.seesAfter(30 * MINUTE), await user.run('signOuts')]).toEqual(['', 1]);
    });
  });
});
