// One NATS server with a configuration file, for logins, TLS and limits. `startNats` of engines.js gives a cluster.
import { createHash } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nkeys } from '@nats-io/transport-node';
import { onEnd, temporaryDirectory } from './cleanup.js';
import { freePort } from './ports.js';
import { Process } from './processes.js';
import { eventually } from './waiting.js';

const PROGRAM = existsSync('/usr/sbin/nats-server') ? '/usr/sbin/nats-server' : 'nats-server';

/** `configuration` is in NATS's own terms. The server may be stopped, and started again with another. */
export async function startOneNats(owner, configuration = {}, store = join(temporaryDirectory(owner), 'store')) {
  const port = await freePort();
  const file = join(temporaryDirectory(owner), 'nats.conf');
  const server = {
    port,
    store,
    url: `nats://127.0.0.1:${port}`,
    async start(settings = configuration) {
      const jetstream = { store_dir: store, ...settings.jetstream };
      writeFileSync(file, JSON.stringify({ listen: `127.0.0.1:${port}`, ...settings, jetstream }, null, 2));
      this.process = new Process(PROGRAM, ['-c', file]);
      await eventually(() => this.process.stderr.includes('Server is ready') || !this.process.isRunning, 60_000);
      if (!this.process.isRunning) throw new Error(this.process.stderr);
      return this;
    },
    stop(signal = 'SIGKILL') {
      return this.process.stop(signal);
    },
    async loseStore() {
      await this.stop();
      rmSync(store, { recursive: true });
      await this.start();
    },
  };
  onEnd(owner, () => server.stop());
  return server.start();
}

function signedClaims(issuer, subject, nats) {
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  const claims = { iss: issuer.getPublicKey(), sub: subject.getPublicKey(), iat: 1, nats: { ...nats, version: 2 } };
  const jti = createHash('sha256').update(JSON.stringify(claims)).digest('hex');
  const signed = `${encode({ typ: 'JWT', alg: 'ed25519-nkey' })}.${encode({ jti, ...claims })}`;
  return `${signed}.${Buffer.from(issuer.sign(Buffer.from(signed))).toString('base64url')}`;
}

/** An operator with one account that may use JetStream: a server's `configuration`, and a user's `credentials` file. */
export function createOperator() {
  const operator = nkeys.createOperator();
  const system = nkeys.createAccount();
  const account = nkeys.createAccount();
  const user = nkeys.createUser();
  const unlimited = { subs: -1, data: -1, payload: -1 };
  const limits = { ...unlimited, conn: -1, wildcards: true, disk_storage: -1, streams: -1 };
  return {
    configuration: {
      operator: signedClaims(operator, operator, { type: 'operator' }),
      system_account: system.getPublicKey(),
      resolver: 'MEMORY',
      resolver_preload: {
        [system.getPublicKey()]: signedClaims(operator, system, { type: 'account' }),
        [account.getPublicKey()]: signedClaims(operator, account, { type: 'account', limits }),
      },
    },
    credentials: [
      '-----BEGIN NATS USER JWT-----',
      signedClaims(account, user, { type: 'user', ...unlimited }),
      '------END NATS USER JWT------',
      '',
      '-----BEGIN USER NKEY SEED-----',
      Buffer.from(user.getSeed()).toString(),
      '------END USER NKEY SEED------',
      '',
    ].join('\n'),
  };
}
