import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createAuthority } from '../support/certificates.js';
import { serve } from '../support/http.js';
import { ROOT, run } from '../support/processes.js';

const CONNECT = `
  import { connect } from 'node:tls';
  import { callingTls } from './dist/src/sidecar/config/stores.js';
  const [path, port] = process.argv.slice(1);
  const secureContext = callingTls({ config: '.' }, { path });
  const socket = connect({ host: '127.0.0.1', port: Number(port), secureContext }, () => socket.destroy());`;

test("a sidecar's trust store adds to the authorities of NODE_EXTRA_CA_CERTS", async (t) => {
  const [ofStore, ofProcess, unknown] = ['Store', 'Process', 'Unknown'].map((name) =>
    createAuthority(t, `/CN=${name}`),
  );
  const codes = [];
  for (const authority of [ofStore, ofProcess, unknown]) {
    const { url } = await serve(t, undefined, { tls: authority.issue() });
    const args = ['--input-type=module', '-e', CONNECT, ofStore.certFile, new URL(url).port];
    codes.push(
      (await run(process.execPath, args, { cwd: ROOT, env: { NODE_EXTRA_CA_CERTS: ofProcess.certFile } })).code,
    );
  }
  assert.deepEqual(codes, [0, 0, 1]);
});
