import { interval } from 'tickover';
import { measureDrift } from '../drift.js';

globalThis.measureDrift = () => measureDrift(interval);
