/** The options of a test that needs something beyond Node.js. Elsewhere it is skipped; in CI its absence is a failure. */
export function needs(what, isPresent) {
  if (!isPresent && process.env.CI) throw new Error(`${what} is not installed, and CI skips no test.`);
  return { skip: !isPresent && `${what} is not installed` };
}
