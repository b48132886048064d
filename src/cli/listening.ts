/** Announces a listening command, and resolves at the first SIGTERM or SIGINT. */
export function announceAndAwaitStop(urls: readonly string[]): Promise<NodeJS.Signals> {
  // A reader that has what it needs, such as `head -1`, may close the pipe.
  process.stdout.on('error', () => undefined);
  return new Promise((resolve) => {
    // The handlers are never removed. Under npm one Ctrl-C arrives twice, and the second must not end a graceful
    // shutdown.
    process.on('SIGTERM', resolve).on('SIGINT', resolve);
    for (const url of urls) console.log(`listening on ${url}`);
  });
}
