const start = ['dist/server/server.js'];

export const SOLID_APPS = [
  { name: 'Solid 1', sources: ['examples/solid'], start },
  { name: 'Solid 2', sources: ['examples/solid', 'e2e/examples/solid-2'], start },
];
