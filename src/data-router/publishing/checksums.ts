import { createHash, type Hash } from 'node:crypto';
import { ApiError, invalidInput } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { digestMismatch } from '../errors.js';

/** RFC 9530's names, and Node's. The last two are deprecated there, but still find a damaged body. */
const ALGORITHMS = new Map([
  ['sha-256', 'sha256'],
  ['sha-512', 'sha512'],
  ['sha', 'sha1'],
  ['md5', 'md5'],
]);

const DIGEST_MEMBER = /^([\w*.-]+)=:([A-Za-z\d+/]*={0,2}):(;.*)?$/;

/** What a publisher says of its body. */
export interface Checksum {
  /** Each is given every byte of the body. */
  hashes: Hash[];
  /** Call it once, after the last byte. */
  verify(): void;
}

/** By Node's name of the algorithm. Algorithms that it does not know are left out, as long as one remains. */
function parseContentDigest(header: string): [algorithm: string, expected: Buffer][] {
  const digests = header.split(',').flatMap((member): [string, Buffer][] => {
    const [, name, base64 = ''] = DIGEST_MEMBER.exec(member.trim()) ?? [];
    if (name === undefined)
      throw invalidInput(
        'Header Content-Digest must be like sha-256=:BASE64:, with a colon on each side of the digest.',
      );
    const algorithm = ALGORITHMS.get(name.toLowerCase());
    return algorithm ? [[algorithm, Buffer.from(base64, 'base64')]] : [];
  });
  if (digests.length > 0) return digests;
  throw new ApiError(
    400,
    'invalid_input',
    'Header Content-Digest names no algorithm that can be checked. Use sha-256.',
    {
      'Want-Content-Digest': 'sha-256=10, sha-512=5',
    },
  );
}

function checksumOf(header: string, algorithms: string[], readExpected: () => [string, Buffer][]): Checksum {
  const hashes = new Map(algorithms.map((algorithm) => [algorithm, createHash(algorithm)]));
  return {
    hashes: [...hashes.values()],
    verify() {
      const actual = new Map([...hashes].map(([algorithm, hash]) => [algorithm, hash.digest()]));
      if (readExpected().some(([algorithm, expected]) => !actual.get(algorithm)?.equals(expected)))
        throw digestMismatch(header);
    },
  };
}

/** A publisher that streams may send the digest after the body, if it has announced that in `Trailer`. */
function trailerChecksum({ req }: Exchange): Checksum {
  return checksumOf('Content-Digest', [...ALGORITHMS.values()], () => {
    const trailer = req.trailers['content-digest'];
    if (trailer === undefined)
      throw invalidInput('Header Trailer announces a Content-Digest, but none followed the body.');
    return parseContentDigest(trailer);
  });
}

/** RFC 1864 says base64, but many publishers send what `md5sum` prints. */
function parseContentMd5(header: string): Buffer {
  if (/^[\da-f]{32}$/i.test(header)) return Buffer.from(header, 'hex');
  if (/^[A-Za-z\d+/]{22}(==)?$/.test(header)) return Buffer.from(header, 'base64');
  throw invalidInput('Header Content-MD5 must be an MD5 digest, in base64 or in hexadecimal.');
}

export function readChecksums(exchange: Exchange, checkMd5: boolean): Checksum[] {
  const checksums = [];
  const digest = exchange.header('content-digest');
  if (digest !== undefined) {
    const expected = parseContentDigest(digest);
    const algorithms = expected.map(([algorithm]) => algorithm);
    checksums.push(checksumOf('Content-Digest', algorithms, () => expected));
  }
  if (/\bcontent-digest\b/i.test(exchange.header('trailer') ?? '')) checksums.push(trailerChecksum(exchange));
  const md5 = checkMd5 ? exchange.header('content-md5') : undefined;
  if (md5 !== undefined) {
    const expected = parseContentMd5(md5);
    checksums.push(checksumOf('Content-MD5', ['md5'], () => [['md5', expected]]));
  }
  return checksums;
}
