import { createHash } from 'node:crypto';
import type { RequestBody } from '../../http/request-body.js';
import type { Transaction } from '../../storage/database.js';
import { IdempotencyKeyReused, IdempotencyLedger, type Idempotency, type Outcome } from '../../storage/idempotency.js';
import { insertRows, runStatements } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import { expose } from '../../support/metrics.js';
import { MIB } from '../../support/units.js';
import { toFileRow, type Files, type StoredFile } from '../store/files.js';
import { enqueue, logPublishes, type Delivery } from '../store/queue.js';
import { publishRecord } from '../logs/records.js';
import type { PublishIds } from './publish-ids.js';
import type { Submission } from './submission.js';
import { takeUpload, type Upload } from './upload.js';

interface Item {
  submission: Submission;
  upload: Upload;
  idempotency: Idempotency | undefined;
}

interface Stored {
  outcome: Outcome<string>;
  /** Absent for a repeat, and for a feed with no active subscription. */
  queued?: { fileId: number; file: StoredFile };
  /** Set on the last of a batch, by when all of its files are remembered: the deliveries of them all that are due. */
  due?: Delivery[];
}

const NO_BODY: Upload = { body: Buffer.alloc(0), size: 0 };

export class Publisher {
  readonly #store: (item: Item) => Promise<Stored>;
  #published = 0;

  constructor(
    private readonly platform: Platform,
    private readonly files: Files,
    private readonly ids: PublishIds,
    private readonly onDue: (deliveries: Delivery[]) => void,
  ) {
    this.#store = platform.db.batchWithTransaction((trx, items: Item[]) => this.#storeAll(trx, items), {
      scopeOf: ({ submission }) => `feed ${submission.file.feedId}`,
      maxItems: 256,
      maxBytes: 4 * MIB,
      bytesOf: ({ upload }) => upload.body.length,
    });
    expose(platform.metrics, 'trunkline_files_published_total', 'Files and retractions stored.', [], () => [
      [this.#published],
    ]);
  }

  /** Resolves to the publish id once the file is on disk and queued for every active subscription. */
  async publish(submission: Submission, body: RequestBody | undefined): Promise<string> {
    const { file, provenance, idempotencyKey } = submission;
    const digest = idempotencyKey ? createHash('sha256').update(`${file.method} ${provenance.fileName}\0`) : undefined;
    this.platform.disk.ensureRoom(0);
    // Bytes first: a crash may leave a stray body to sweep, but never a delivery with nothing to send.
    const upload = body ? await takeUpload(body, this.platform, digest) : NO_BODY;
    const idempotency = digest && {
      key: `feed ${file.feedId} ${idempotencyKey}`,
      fingerprint: digest.digest('base64'),
    };

    const stored = await this.#store({ submission, upload, idempotency }).catch(async (error: unknown) => {
      // A commit whose connection was lost may still go through, so its body is left to the sweep.
      if (this.platform.db.exclusive) await this.#discard(upload);
      throw error;
    });
    const { outcome, queued, due } = stored;
    if (queued) this.files.remember(queued.fileId, queued.file);
    if (due) this.onDue(due);
    if (!queued) await this.#discard(upload);
    if (outcome instanceof IdempotencyKeyReused) throw outcome;
    if (!outcome.repeated) this.#published++;
    return outcome.result;
  }

  async #discard({ body }: Upload): Promise<void> {
    if (typeof body === 'string') await this.files.removeStrayBodies([body]);
  }

  async #storeAll(trx: Transaction, items: Item[]): Promise<Stored[]> {
    const now = Date.now();
    const ledger = await IdempotencyLedger.load<string>(trx, items);
    const results = items.map(({ idempotency }): Stored => ({
      outcome: ledger.once(idempotency, () => this.ids.next(now)),
    }));
    await runStatements(trx, ledger.statements(now));

    const fresh = items.flatMap(({ submission, upload }, index) => {
      const result = present(results[index]);
      if (result.outcome instanceof IdempotencyKeyReused || result.outcome.repeated) return [];
      const { feedId, method, encodedName, query, headers } = submission.file;
      const [{ body, size }, publishId] = [upload, result.outcome.result];
      const file: StoredFile = { feedId, method, encodedName, query, headers, body, size, publishId, publishedAt: now };
      return [{ file, provenance: submission.provenance, result }];
    });
    if (fresh.length === 0) return results;
    const records = fresh.map(({ file, provenance }) => publishRecord(file, provenance));
    // A file takes its record's id. To return one of its own, SQLite would copy every body through a temporary table.
    const fileIds = await logPublishes(trx, records);
    const wanted = fresh.flatMap(({ file, provenance: { nameHash }, result }) => {
      const id = fileIds.get(file.publishId);
      if (id === undefined) return [];
      result.queued = { fileId: id, file };
      return { id, feedId: file.feedId, nameHash, file };
    });
    if (wanted.length === 0) return results;
    await insertRows(
      trx,
      'files',
      wanted.map(({ id, file }) => toFileRow(id, file)),
    );
    present(results.at(-1)).due = await enqueue(trx, wanted, now);
    return results;
  }
}
