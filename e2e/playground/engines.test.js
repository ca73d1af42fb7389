/* What depends on the engine: focus, scrolling, layout and real input. */
import { describe } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { testDemos } from './engines/demos.js';
import { testInstruments } from './engines/instruments.js';
import { testSite } from './engines/site.js';
import { setUpUser } from './engines/user.js';
import { FRAMEWORKS } from './visitor.js';

describe.for(ENGINES)('%s', ([engine, launch]) => {
  const user = setUpUser(launch);
  describe('the site', () => testSite(user, engine));
  describe('the instruments', () => testInstruments(user));
  describe.for(FRAMEWORKS)('in %s', (framework) => testDemos(user, framework, engine));
});
