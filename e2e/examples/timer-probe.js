// Preloaded into a server, it answers each message with the number of timers that are pending.
process.on('message', () => {
  process.send(process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length);
});
