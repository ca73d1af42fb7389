import lodash from 'lodash/debounce.js';
import { debounce } from 'tickover';
import { counters } from './counters.js';
import { offerPass } from './passes.js';

const DEBOUNCES = { tickover: debounce, lodash };

globalThis.start = ({ contender, calls, delay }) => {
  const debounced = DEBOUNCES[contender](() => void counters.ticks++, delay);
  offerPass(() => {
    for (let made = 0; made < calls; made++) debounced(made);
  });
};
