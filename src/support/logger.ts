import { pino, type Logger } from 'pino';
import type { LogLevel } from './log-levels.js';

export type { Logger };

/** Only these members of an error are logged: libraries attach requests and query values, which hold passwords. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause === undefined ? undefined : describeError(error.cause);
  return { message: error.message, stack: error.stack, cause };
}

/** Writes one JSON object a line to standard error. */
export function createLogger(level: LogLevel): Logger {
  // A log that cannot be written, on a full disk or to a closed pipe, must not stop the server.
  process.stderr.on('error', () => undefined);
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    process.stderr,
  );
}
