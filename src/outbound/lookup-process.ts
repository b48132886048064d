// Looks names up for the server that forked it, with a thread pool that is large enough for many to hang.
import { lookup } from 'node:dns';

export interface LookupAnswer {
  hostname: string;
  addresses?: string[];
  error?: string;
}

process.on('message', (hostname: string) => {
  lookup(hostname, { all: true }, (error, found) => {
    const result = error ? { error: error.message } : { addresses: found.map(({ address }) => address) };
    process.send?.({ hostname, ...result } satisfies LookupAnswer);
  });
});

// An ordinary exit would wait for the look-ups that hang.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
