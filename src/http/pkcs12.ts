// Reads a PKCS#12 store (RFC 7292). OpenSSL 3 refuses the ciphers in older stores, and Node cannot read one that has no
// key. node-forge has those ciphers, but its own reader refuses a secret key, and AES with a password beyond ASCII.
// So this walks the store itself, and takes only ASN.1 and the ciphers from node-forge. Its bytes are Latin-1 strings.
import { createHmac, createPrivateKey, X509Certificate } from 'node:crypto';
import { createRequire } from 'node:module';
import type Forge from 'node-forge';

type Value = Forge.asn1.Asn1;

/** node-forge's types leave this out. */
interface PasswordCiphers {
  getCipher(oid: string, parameters: Value, password: string): Forge.cipher.BlockCipher;
}

const MAC_DIGESTS = ['sha1', 'sha256', 'sha384', 'sha512', 'md5'] as const;
const MAC_KEY_PURPOSE = 3;
const MAX_ITERATIONS = 10_000_000;

const forge = (): typeof Forge => createRequire(import.meta.url)('node-forge') as typeof Forge;

const partsOf = ({ value }: Value): Value[] => (Array.isArray(value) ? value : []);

/** The part at this index, then the part of that at the next index, and so on. */
function at(value: Value, ...indexes: number[]): Value {
  return indexes.reduce((parent, index) => {
    const part = partsOf(parent)[index];
    if (!part) throw new Error('a part of the store is missing');
    return part;
  }, value);
}

/** Some programs write an octet string in pieces. */
const bytesOf = ({ value }: Value): string => (Array.isArray(value) ? value.map(bytesOf).join('') : value);

const oidOf = (value: Value): string => forge().asn1.derToOid(forge().util.createBuffer(bytesOf(value)));

const parse = (bytes: string): Value => forge().asn1.fromDer(bytes, false);

/** A damaged count could keep the start busy for hours. */
function iterationsOf(count: Value, subject: string): number {
  const iterations = Number.parseInt(forge().util.bytesToHex(bytesOf(count)), 16);
  if (!(iterations <= MAX_ITERATIONS)) throw new Error(`${subject} takes too many iterations`);
  return iterations;
}

function ensureMacMatches(macData: Value, content: string, password: string): void {
  const { md, pkcs12, pki, util } = forge();
  const name = MAC_DIGESTS.find((digest) => pki.oids[digest] === oidOf(at(macData, 0, 0, 0)));
  if (!name) throw new Error('its MAC is of an unknown kind');
  const count = partsOf(macData)[2];
  const iterations = count ? iterationsOf(count, 'its MAC') : 1;
  const digest = md[name].create();
  const salt = util.createBuffer(bytesOf(at(macData, 1)));
  const key = pkcs12.generateKey(password, salt, MAC_KEY_PURPOSE, iterations, digest.digestLength, digest);
  const mac = createHmac(name, Buffer.from(key.getBytes(), 'latin1')).update(content, 'latin1').digest();
  if (mac.toString('latin1') !== bytesOf(at(macData, 0, 1))) throw new Error('its MAC does not match the password');
}

/** The older ciphers take the password as UTF-16, and PBES2, which AES uses, takes it as UTF-8. */
function decrypt(algorithm: Value, encrypted: Value, password: string): string {
  const { pki, util } = forge();
  const oid = oidOf(at(algorithm, 0));
  const isPbes2 = oid === pki.oids.pkcs5PBES2;
  iterationsOf(isPbes2 ? at(algorithm, 1, 0, 1, 1) : at(algorithm, 1, 1), 'its cipher');
  const secret = isPbes2 ? Buffer.from(password).toString('latin1') : password;
  const cipher = (pki as unknown as { pbe: PasswordCiphers }).pbe.getCipher(oid, at(algorithm, 1), secret);
  cipher.update(util.createBuffer(bytesOf(encrypted)));
  if (!cipher.finish()) throw new Error('a part of it cannot be decrypted');
  return cipher.output.getBytes();
}

/** A store has sections, encrypted or not, and each section has bags, which hold one key or certificate each. */
function bagsOf(section: Value, password: string): Value[] {
  const content = at(section, 1, 0);
  const isEncrypted = oidOf(at(section, 0)) === forge().pki.oids.encryptedData;
  return partsOf(parse(isEncrypted ? decrypt(at(content, 1, 1), at(content, 1, 2), password) : bytesOf(content)));
}

/** Returns the first private key and the certificates as PEM, that key's certificate first. Other entries are passed over. */
export function readPkcs12(bytes: Buffer, password: string): { key: string | undefined; certificates: string[] } {
  const { asn1, pki } = forge();
  const store = parse(bytes.toString('latin1'));
  const content = bytesOf(at(store, 1, 1, 0));
  const macData = partsOf(store)[2];
  if (macData) ensureMacMatches(macData, content, password);

  const keys: string[] = [];
  const certificates: X509Certificate[] = [];
  for (const bag of partsOf(parse(content)).flatMap((section) => bagsOf(section, password))) {
    const type = oidOf(at(bag, 0));
    const entry = at(bag, 1, 0);
    if (type === pki.oids.keyBag) keys.push(asn1.toDer(entry).getBytes());
    if (type === pki.oids.pkcs8ShroudedKeyBag) keys.push(decrypt(at(entry, 0), at(entry, 1), password));
    if (type === pki.oids.certBag)
      certificates.push(new X509Certificate(Buffer.from(bytesOf(at(entry, 1, 0)), 'latin1')));
  }
  const [der] = keys;
  const key =
    der === undefined ? undefined : createPrivateKey({ key: Buffer.from(der, 'latin1'), format: 'der', type: 'pkcs8' });
  const belongsToKey = (certificate: X509Certificate): number =>
    Number(key !== undefined && certificate.checkPrivateKey(key));
  return {
    key: key?.export({ format: 'pem', type: 'pkcs8' }).toString(),
    certificates: certificates.sort((a, b) => belongsToKey(b) - belongsToKey(a)).map(String),
  };
}
