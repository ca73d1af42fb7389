/** The package's builds, and the flags with which Node loads each. */
export const BUILDS = { default: [], production: ['--conditions=production'] };

/** Each way to load the package, as `[how, build]`. */
export const LOADS = Object.keys(BUILDS).flatMap((build) => [
  ['import', build],
  ['require', build],
]);

const ON_PRODUCTION = ['react-19', 'solid-1.9'];

/** A slow suite runs once for each stack, so the stacks share the two builds between them. */
export const buildFor = (stack) => (ON_PRODUCTION.includes(stack) ? 'production' : 'default');
