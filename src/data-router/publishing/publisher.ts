import { createHash } from 'node:crypto';
import type { RequestBody } from '../../http/request-body.js';
import type { Transaction } from '../../storage/database.js';
import { IdempotencyKeyReused, IdempotencyLedger, type Idempotency, type Outcome } from '../../storage/idempotency.js';
import { insertRows } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { distinct, groupBy, present } from '../../support/collections.js';
import { expose } from '../../support/metrics.js';
import { MIB } from '../../support/units.js';
import { DELIVERIES_DUE } from '../channels.js';
import { toFileRow, type Files, type StoredFile } from '../delivery/files.js';
import { activeSubscriptions, enqueue } from '../delivery/queue.js';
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
  queued?: { fileId: number; file: StoredFile; subscriptionIds: number[] };
}

const NO_BODY: Upload = { body: Buffer.alloc(0), size: 0 };

export class Publisher {
  readonly #store: (item: Item) => Promise<Stored>;
  #published = 0;

  constructor(
    private readonly platform: Platform,
    private readonly files: Files,
    private readonly ids: PublishIds,
  ) {
    this.#store = platform.db.batch((trx, items: Item[]) => this.#storeAll(trx, items), {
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

    let stored: Stored | undefined;
    try {
      stored = await this.#store({ submission, upload, idempotency });
    } finally {
      // A commit whose connection was lost may still go through, so its body is left to the sweep.
      const isSettled = stored !== undefined || this.platform.db.exclusive;
      if (isSettled && !stored?.queued && typeof upload.body === 'string')
        await this.files.removeStrayBodies([upload.body]);
    }
    const { outcome, queued } = stored;
    if (outcome instanceof IdempotencyKeyReused) throw outcome;
    if (!outcome.repeated) this.#published++;
    if (queued) {
      this.files.remember(queued.fileId, queued.file);
      for (const id of queued.subscriptionIds) this.platform.notifier.publish(DELIVERIES_DUE, String(id));
    }
    return outcome.result;
  }

  async #storeAll(trx: Transaction, items: Item[]): Promise<Stored[]> {
    const now = Date.now();
    const ledger = await IdempotencyLedger.load<string>(trx, items);
    const results = items.map(({ idempotency }): Stored => ({
      outcome: ledger.once(idempotency, () => this.ids.next(now)),
    }));
    await ledger.save();

    const fresh = items.flatMap(({ submission, upload }, index) => {
      const result = present(results[index]);
      if (result.outcome instanceof IdempotencyKeyReused || result.outcome.repeated) return [];
      const file: StoredFile = { ...submission.file, ...upload, publishId: result.outcome.result, publishedAt: now };
      return [{ file, provenance: submission.provenance, result }];
    });
    if (fresh.length === 0) return results;
    const records = fresh.map(({ file, provenance }) => publishRecord(file, provenance));
    await insertRows(trx, 'publish_log', records);

    const subscriptions = await activeSubscriptions(trx, distinct(fresh.map(({ file }) => file.feedId)));
    const byFeed = groupBy(subscriptions, (subscription) => subscription.feed_id);
    const wanted = fresh.filter(({ file }) => byFeed.has(file.feedId));
    if (wanted.length === 0) return results;

    const rows = wanted.map(({ file }) => toFileRow(file));
    const inserted = await insertRows<{ id: number; publish_id: string }>(
      trx,
      'files',
      rows,
      'returning id, publish_id',
    );
    const fileIds = new Map(inserted.map((row) => [row.publish_id, row.id]));
    const queuedFiles = wanted.map(({ file, provenance, result }) => {
      const fileId = present(fileIds.get(file.publishId));
      result.queued = { fileId, file, subscriptionIds: present(byFeed.get(file.feedId)).map(({ id }) => id) };
      return { id: fileId, feedId: file.feedId, nameHash: provenance.nameHash };
    });
    await enqueue(trx, queuedFiles, now);
    return results;
  }
}
