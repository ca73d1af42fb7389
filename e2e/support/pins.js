/**
 * npm sees the registry as it was at this moment. That pins every package that a test installs,
 * dependencies of dependencies too. The README says how to move it.
 */
export const PINNED_AT = '2026-12-22T00:00:00Z';
