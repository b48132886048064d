import { setTimeout as delay } from 'node:timers/promises';
import { errorMessage, UsageError } from '../../support/errors.js';
import { expose } from '../../support/metrics.js';
import { countText } from '../../support/wording.js';
import { isServerStart } from '../../support/workers/group.js';
import { applyChange, type Change } from '../change.js';
import { forget, recall, remember } from '../remembered.js';
import type { Platform } from '../storage.js';
import { convertSecrets } from './conversion.js';
import { currentKeyId, ensureKeyIsGiven, keyringOf, wantedKeyId, type SecretKeySettings } from './given-keys.js';
import { NO_KEY, type Keyring } from './keyring.js';
import { REPORT_INTERVAL_MS, reportKey, withdrawNode } from './node-keys.js';
import { useKeyring } from './sealing.js';

const KEY_CHANGED = 'secret-key-changed';
const SCOPES = ['secret key'];

/** A stop does not wait longer for a database that is away. The other nodes then find out by the missing reports. */
const WITHDRAWAL_WAIT_MS = 1000;

/**
 * Keeps the stored secrets under the key that the operator asks for. The database records which key seals. In a
 * cluster that changes only when every running node has the new key, so a rolling restart leaves no node unable to read.
 */
export class SecretEncryption {
  readonly #keyring: Keyring;
  readonly #wantedId: string;
  /** The key to which this node last converted every value. */
  #convertedTo: string | undefined;
  #nodesWithAnotherKey = 0;
  #hasReported = false;

  constructor(
    private readonly platform: Platform,
    private readonly settings: SecretKeySettings,
  ) {
    this.#keyring = keyringOf(settings);
    this.#wantedId = wantedKeyId(settings);
  }

  /** The key that new secrets are encrypted with, if any. */
  get keyId(): string | undefined {
    return this.#keyring.currentId === NO_KEY ? undefined : this.#keyring.currentId;
  }

  /** Converts what is stored. Call it after `ensureEveryKeyIsGiven`, and before any secret is read. */
  async start(): Promise<void> {
    const { db, health, logger, metrics, notifier, tasks, workers } = this.platform;
    useKeyring(this.#keyring);
    await this.#agreeOnKey();
    // Other nodes may have changed the key since the storage was opened.
    ensureKeyIsGiven(this.settings, this.#keyring.currentId, 'this installation');
    for (const warning of this.warnings()) logger.warn(warning);
    if (db.clustered) {
      // Two tasks, so that a long conversion does not keep this node from reporting.
      const reportSoon = tasks.every('agreeing on the secret key', REPORT_INTERVAL_MS, () => this.#agreeOnKey());
      notifier.subscribe(KEY_CHANGED, reportSoon);
    }
    await this.#convert();
    if (isServerStart(workers)) await this.#eraseOldValues();
    if (db.clustered) tasks.every('converting secrets', 1000, () => this.#convert());
    health.watch('this node', () => (this.#hasCurrentKey() ? undefined : `lacks the secret key ${this.keyId}`));
    expose(metrics, 'trunkline_secrets_encrypted', '1 while all stored secrets are encrypted.', [], () => [
      [Number(this.keyId !== undefined && this.#convertedTo === this.keyId)],
    ]);
  }

  /** Call it once the background tasks have ended. It never rejects. */
  async stop(): Promise<void> {
    if (!this.#hasReported) return;
    const withdraw = async ({ trx, announce }: Change): Promise<void> => {
      await withdrawNode(trx, this.platform.installation.startNumber);
      announce(KEY_CHANGED, '');
    };
    if (this.platform.db.problem()) return;
    await Promise.race([
      applyChange(this.platform, withdraw, SCOPES).catch(() => undefined),
      delay(WITHDRAWAL_WAIT_MS, undefined, { ref: false }),
    ]);
  }

  /** What an operator should know of a change of key that is not finished. */
  warnings(): string[] {
    if (!this.#hasCurrentKey()) return [];
    if (this.#nodesWithAnotherKey > 0) {
      const state = this.keyId === undefined ? 'in plain text' : `encrypted with the key ${this.keyId}`;
      return [
        `secrets stay ${state} while --secret-key differs on ${countText(this.#nodesWithAnotherKey, 'other node')}`,
      ];
    }
    const isConverting = this.#convertedTo !== undefined && this.#convertedTo !== this.#wantedId;
    return isConverting ? ['stored secrets are still being converted'] : [];
  }

  #hasCurrentKey(): boolean {
    return this.#keyring.has(this.#keyring.currentId);
  }

  async #agreeOnKey(): Promise<void> {
    const { db, installation } = this.platform;
    const agree = async ({ trx, announce }: Change) => {
      const others = db.clustered ? await reportKey(trx, installation.startNumber, this.#wantedId) : 0;
      const keyId = await currentKeyId(trx);
      if (keyId === this.#wantedId || others > 0 || !this.#keyring.has(keyId)) return { keyId, others };
      await remember(trx, 'secret key', this.#wantedId);
      if (!db.clustered && this.#wantedId !== NO_KEY) await remember(trx, 'old secrets to erase', 'yes');
      announce(KEY_CHANGED, '');
      return { keyId: this.#wantedId, others };
    };
    const { keyId, others } = await applyChange(this.platform, agree, SCOPES);
    this.#keyring.currentId = keyId;
    this.#nodesWithAnotherKey = others;
    this.#hasReported = db.clustered;
  }

  /** Every node does this after a change, since it may have sealed a value with the old key just before it heard. */
  async #convert(): Promise<void> {
    const { db, logger } = this.platform;
    const keyId = this.#keyring.currentId;
    if (this.#convertedTo === keyId || !this.#hasCurrentKey()) return;
    // An empty write ends after those that are under way, so the search below sees what they sealed.
    if (this.#convertedTo !== undefined) await db.write(() => Promise.resolve());
    const { converted, damaged } = await convertSecrets(db, this.#keyring);
    this.#convertedTo = keyId;
    if (damaged.length > 0)
      logger.error({ columns: damaged }, 'some stored secrets are damaged, and were left under their old key');
    else if (keyId === this.#wantedId && (converted > 0 || this.settings.oldSecretKeys.length > 0)) {
      const message = keyId === NO_KEY ? 'all stored secrets are in plain text' : 'all stored secrets are encrypted';
      logger.info({ secretKey: this.keyId, converted }, message);
    }
  }

  /** The mark stays until this has succeeded, so a start after a crash does it again. */
  async #eraseOldValues(): Promise<void> {
    const { db, logger } = this.platform;
    if ((await recall(db.read, 'old secrets to erase')) === undefined) return;
    if (db.eraseDeleted) {
      logger.info('rewriting the database file, to erase secrets as they were stored before');
      await db.eraseDeleted().catch((error: unknown) => {
        throw new UsageError(
          `The database file could not be rewritten to erase old secrets (${errorMessage(error)}). That needs free room of twice its size, and no other program may have it open. Nothing is lost; start again.`,
        );
      });
    }
    await db.write((trx) => forget(trx, 'old secrets to erase'), SCOPES);
  }
}
