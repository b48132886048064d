import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryDirectory } from './cleanup.js';

/** A certificate authority in a temporary directory, made with `openssl`. */
export function createAuthority(owner, authoritySubject = '/CN=Test authority') {
  const directory = temporaryDirectory(owner);

  function make(subject, days, extraArguments) {
    const [certFile, keyFile] = ['pem', 'key'].map((extension) => join(directory, `${randomUUID()}.${extension}`));
    const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', keyFile];
    const args = [
      'req',
      '-x509',
      ...newKey,
      '-out',
      certFile,
      '-subj',
      subject,
      '-days',
      String(days),
      ...extraArguments,
    ];
    execFileSync('openssl', args, { stdio: 'pipe' });
    return { certFile, keyFile, cert: readFileSync(certFile), key: readFileSync(keyFile) };
  }

  const authority = make(authoritySubject, 400, []);
  const signing = ['-CA', authority.certFile, '-CAkey', authority.keyFile, '-addext', 'basicConstraints=CA:FALSE'];
  return {
    ...authority,
    issue: (subject = '/CN=localhost', days = 365) =>
      make(subject, days, [...signing, '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1']),

    /** Writes a PKCS#12 store with the certificate, its key and the authority, and returns its path. */
    toPkcs12({ certFile, keyFile }, password, flags = []) {
      const file = join(directory, `${randomUUID()}.p12`);
      const contents = ['-in', certFile, '-inkey', keyFile, '-certfile', authority.certFile];
      execFileSync('openssl', [
        'pkcs12',
        '-export',
        ...flags,
        ...contents,
        '-out',
        file,
        '-passout',
        `pass:${password}`,
      ]);
      return file;
    },
  };
}
