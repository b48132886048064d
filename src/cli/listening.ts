/** Announces a listening command, and resolves at the first SIGTERM or SIGINT. */
export function announceAndAwaitStop(urls: readonly string[]): Promise<NodeJS.Signals> {
  // A reader that has what it needs, such as `head -1`, may close the pipe.
  process.stdout.on('error', () => undefined);
  return new Promise((resolve) => {
    // The handlers stay: npm passes on the Ctrl-C that the terminal has already sent, which must not cut the drain.
    process.on('SIGTERM', resolve).on('SIGINT', resolve);
    for (const url of urls) console.log(`listening on ${url}`);
  });
}
