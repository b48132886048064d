import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Forge from 'node-forge';
import { errorMessage, UsageError } from '../support/errors.js';
import { toUtf8 } from './text.js';

const JAVA_STORE_MARKS = ['feedfeed', 'cececece'];

/** PEM blocks. */
export interface KeyStore {
  key: string | undefined;
  /** The one that belongs to the key comes first. */
  certificates: string[];
}

/** Finds the blocks whatever line endings, indentation or surrounding text an editor has added. */
function pemBlocks(bytes: Buffer, label: string): string[] {
  const blocks =
    toUtf8(bytes)
      .toString()
      .match(new RegExp(`-----BEGIN ${label}-----[^]+?-----END ${label}-----`, 'g')) ?? [];
  return blocks.map(
    (block) =>
      `${block
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
        .join('\n')}\n`,
  );
}

/** OpenSSL 3 refuses the ciphers in older stores, and Node cannot read one that has no key, so this reads them itself. */
function readPkcs12(bytes: Buffer, password: string): KeyStore {
  const { asn1, pem, pkcs12, pki } = createRequire(import.meta.url)('node-forge') as typeof Forge;
  const toPem = (type: string, value: Forge.asn1.Asn1): string =>
    pem.encode({ type, body: asn1.toDer(value).getBytes() });
  const bags = pkcs12
    .pkcs12FromAsn1(asn1.fromDer(bytes.toString('latin1'), false), false, password)
    .safeContents.flatMap(({ safeBags }) => safeBags);
  // node-forge decodes only RSA keys and certificates. Any other stays in the bag as ASN.1.
  const keyBag = bags.find(({ type }) => type === pki.oids.pkcs8ShroudedKeyBag || type === pki.oids.keyBag);
  const belongsToKey = (bag: Forge.pkcs12.Bag): number => Number('localKeyId' in (bag.attributes as object));
  return {
    key: keyBag && (keyBag.key ? pki.privateKeyToPem(keyBag.key) : toPem('PRIVATE KEY', keyBag.asn1)),
    certificates: bags
      .filter(({ type }) => type === pki.oids.certBag)
      .sort((a, b) => belongsToKey(b) - belongsToKey(a))
      .map((bag) => (bag.cert ? pki.certificateToPem(bag.cert) : toPem('CERTIFICATE', bag.asn1))),
  };
}

/** Reads PEM or PKCS#12. */
export function readKeyStore(path: string, password = ''): KeyStore {
  const bytes = readFileSync(path);
  if (JAVA_STORE_MARKS.includes(bytes.toString('hex', 0, 4))) {
    throw new UsageError(
      `${path} is a Java key store. Convert it: keytool -importkeystore -srckeystore ${path} -destkeystore ${path}.p12 -deststoretype PKCS12`,
    );
  }
  try {
    const isDer = bytes[0] === 0x30 && (bytes[1] ?? 0) >= 0x80;
    if (isDer) return readPkcs12(bytes, password);
    return { key: pemBlocks(bytes, '[A-Z ]*PRIVATE KEY')[0], certificates: pemBlocks(bytes, 'CERTIFICATE') };
  } catch (error) {
    throw new UsageError(`${path} cannot be read as PEM or PKCS#12. Is its password right? (${errorMessage(error)})`);
  }
}
