export { manualClock, type ManualClock } from './clock/manual-clock';
