import type { JSX } from 'preact';
import type { OperationsSchemas } from '../../client/index.js';
import { loginText, parseRate, rateText } from '../../support/delivery-wording.js';
import { Check, Field, type Entries } from './forms.js';

type Subscription = OperationsSchemas['Subscription'];
type Change = OperationsSchemas['SubscriptionChange'];
type Of = { of?: Subscription | undefined };

const SWITCHES = [
  ['decompress', 'Unzip gzip content'],
  ['metadataOnly', 'Headers only'],
  ['followRedirect', 'Follow redirects'],
  ['privileged', 'Keep files until released'],
  ['use100', 'Expect 100 Continue'],
  ['digest', 'Send a digest'],
] as const;

export const optionLabels = (of: Subscription): string[] => [
  ...SWITCHES.flatMap(([name, label]) => (of[name] ? label : [])),
  ...(of.signed ? ['Signed'] : []),
];

const Limits = ({ of }: Of): JSX.Element => (
  <details>
    <summary>Names and limits</summary>
    <Field
      name="only"
      label="Only these names"
      type="lines"
      value={of?.only.join('\n')}
      hint="A pattern such as *.xml on each line. Empty means all."
    />
    <Field
      name="concurrency"
      label="Files in flight"
      value={of?.concurrency?.toString()}
      hint="Empty means the server's default."
    />
    <Field
      name="rateLimit"
      label="Rate limit"
      value={rateText(of?.rateLimit)}
      hint="Such as 50/s or 10/m. Empty means none."
    />
  </details>
);

const Secrets = ({ of }: Of): JSX.Element => (
  <details>
    <summary>Tokens, headers, certificate and signature</summary>
    {of && of.authentication !== 'basic' && <Check name="keepToken" label={`Keep using ${loginText(of)}`} checked />}
    <Field name="bearerToken" label="Bearer token" type="password" hint="It takes the place of the login." />
    <Field name="tokenUrl" label="Or an OAuth token URL" type="url" />
    <Field name="clientId" label="OAuth client id" />
    <Field name="clientSecret" label="OAuth client secret" type="password" />
    <Field name="scope" label="OAuth scope" />
    {of?.headerNames.map((name) => (
      <Check name={`keep header ${name}`} label={`Keep the header ${name}`} checked />
    ))}
    <Field name="headers" label="Headers to add" type="lines" hint="Name: value, on each line." />
    {of?.clientCertificate && <Check name="keepCertificate" label="Keep the client certificate" checked />}
    <Field name="certificate" label="Client certificate" type="lines" hint="As PEM." />
    <Field name="key" label="Its private key" type="lines" hint="As PEM, not encrypted." />
    {of?.signed && <Check name="keepSigning" label="Keep signing" checked />}
    <Field name="signingSecret" label="Signing secret" type="password" hint="At least 32 characters." />
  </details>
);

export const SubscriptionFields = ({ of }: Of): JSX.Element => (
  <>
    <Field
      name="url"
      label="URL"
      type="url"
      value={of?.url}
      placeholder="http://127.0.0.1:7070"
      hint="Each file is PUT here, with its name appended."
      required
    />
    <Field name="user" label="Login at the subscriber" value={of?.user} />
    <Field name="password" label="Password" type="password" hint={of && 'Empty keeps the one that it has.'} />
    {SWITCHES.map(([name, label]) => (
      <Check name={name} label={label} checked={of?.[name]} />
    ))}
    <Limits of={of} />
    <Secrets of={of} />
  </>
);

const linesOf = (text: string): string[] => text.split(/\s*\n\s*/).filter(Boolean);

function readLimits(form: Entries): Change {
  const concurrency = form.text('concurrency') || '0';
  const rateLimit = parseRate(form.text('rateLimit') || 'off');
  if (!/^\d+$/.test(concurrency)) throw new Error('"Files in flight" must be a whole number.');
  if (rateLimit === undefined) throw new Error('"Rate limit" must be like 50/s, 10/m or 2/h.');
  return { only: linesOf(form.text('only')), concurrency: Number(concurrency), rateLimit };
}

function readHeaders(form: Entries, of: Subscription | undefined): Record<string, string> {
  const removed = of?.headerNames.filter((name) => !form.isChecked(`keep header ${name}`)) ?? [];
  const added = linesOf(form.text('headers')).map((line): [string, string] => {
    const [, name, value = ''] = /^([^:]+):\s*(\S.*)$/.exec(line) ?? [];
    if (name === undefined) throw new Error('Each line of "Headers to add" must be like X-Tenant: east.');
    return [name.trim(), value];
  });
  return Object.fromEntries([...removed.map((name): [string, string] => [name, '']), ...added]);
}

/** A secret that is left empty stays as it is, unless its "keep" box was cleared. */
function readSecrets(form: Entries, of: Subscription | undefined): Change {
  const given = (...names: string[]): Record<string, string> | undefined => {
    const entries = names.map((name) => [name, form.text(name)] as const).filter(([, value]) => value !== '');
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const keepsToken = form.isChecked('keepToken');
  return {
    headers: readHeaders(form, of),
    bearerToken: form.text('bearerToken') || (keepsToken ? undefined : ''),
    oauth: given('tokenUrl', 'clientId', 'clientSecret', 'scope') ?? (keepsToken ? undefined : {}),
    clientCertificate: given('certificate', 'key') ?? (form.isChecked('keepCertificate') ? undefined : {}),
    signingSecret: form.exact('signingSecret') || (form.isChecked('keepSigning') ? undefined : ''),
  };
}

/** `of` is the subscription that is being edited. */
export const readSubscription = (form: Entries, of?: Subscription): Change & { url: string } => ({
  url: form.text('url'),
  // Sending a login replaces a token, so one that has not changed is left out.
  user: form.text('user') === of?.user ? undefined : form.text('user'),
  password: form.exact('password') || undefined,
  ...Object.fromEntries(SWITCHES.map(([name]) => [name, form.isChecked(name)])),
  ...readLimits(form),
  ...readSecrets(form, of),
});
