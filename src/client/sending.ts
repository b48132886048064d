import type { Methods } from '../../generated/sdk.js';
import type { RawBody } from './calls.js';
import { randomId, retrying, type RetryOptions } from './retrying.js';

export interface FileToSend extends RetryOptions {
  feedId: number;
  name: string;
  /** A stream is given as a function that opens it, since each try reads it from the start. */
  content: string | Uint8Array | Blob | (() => AsyncIterable<Uint8Array>);
  contentType?: string | undefined;
  metadata?: Record<string, string | number | boolean | null> | undefined;
  /** Give one to be safe across restarts of your program too. Otherwise each call makes its own. */
  idempotencyKey?: string | undefined;
  /** Through the operations API, for an identity with the area `feeds` in place of one of the feed's logins. */
  asOperator?: boolean | undefined;
}

/** Resolves to the publish id. However many tries it takes, the file is published once. */
export function sendFile(api: Methods, file: FileToSend): Promise<string> {
  const { feedId, name, content, metadata, idempotencyKey = randomId(), signal } = file;
  const headers = {
    'Content-Type': file.contentType,
    'X-DMAAP-DR-META': metadata && JSON.stringify(metadata),
    'Idempotency-Key': idempotencyKey,
  };
  return retrying(file, async () => {
    let sourceFailure: { cause: unknown } | undefined;
    async function* watched(open: () => AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      try {
        yield* open();
      } catch (cause) {
        sourceFailure = { cause };
        throw cause;
      }
    }
    const body: RawBody = typeof content === 'function' ? watched(content) : content;
    const input = { path: { feedId, fileId: name }, headers, body, signal };
    try {
      if (file.asOperator) return (await api.files.publish(input)).data.publishId;
      return (await api.dataRouter.files.publish(input)).response.headers.get('X-DMAAP-DR-PUBLISH-ID') ?? '';
    } catch (error) {
      // To `fetch`, a file that cannot be read is one more network failure.
      throw sourceFailure ? sourceFailure.cause : error;
    }
  });
}
