// Moves a server's wall clock with Debian's libfaketime, which reads the shift from a file at every call.
import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryDirectory } from './cleanup.js';

function findLibrary() {
  const directories = ['', ...readdirSync('/usr/lib')].map((name) => join('/usr/lib', name, 'faketime'));
  const library = directories.map((directory) => join(directory, 'libfaketimeMT.so.1')).find(existsSync);
  if (!library) throw new Error("This test needs Debian's package libfaketime.");
  return library;
}

/**
 * Start a server with `env`. `shift(ms)` then sets its wall clock that far from the true time, at once, and leaves its
 * monotonic clock alone. The shift also holds for a server that is started later.
 */
export function movableClock(owner) {
  const file = join(temporaryDirectory(owner), 'shift');
  const shift = (ms) => {
    // Renamed into place, so that the server never reads half a file.
    writeFileSync(`${file}.new`, `${ms < 0 ? '' : '+'}${(ms / 1000).toFixed(3)}\n`);
    renameSync(`${file}.new`, file);
  };
  shift(0);
  const env = {
    LD_PRELOAD: findLibrary(),
    FAKETIME_TIMESTAMP_FILE: file,
    FAKETIME_NO_CACHE: '1',
    FAKETIME_DONT_FAKE_MONOTONIC: '1',
  };
  return { env, shift };
}
