// Does one PAM login. It reads a job from standard input, and prints the uid and gid lines as JSON, or null.
import { json } from 'node:stream/consumers';
import type { PamJob } from './pam.js';

/** The part of koffi that is used. It is an optional dependency, so the build must not need its types. */
interface Koffi {
  load(library: string | null): { func(prototype: string): (...args: unknown[]) => unknown };
  struct(name: string, fields: Record<string, string>): unknown;
  proto(prototype: string): unknown;
  register(callback: (...args: never[]) => number, type: string): unknown;
  sizeof(type: string): number;
  decode(pointer: unknown, type: string, count?: number): unknown;
  encode(pointer: unknown, offset: number, type: string, value: unknown): void;
}

// From security/_pam_types.h.
const SUCCESS = 0;
const DISALLOW_EMPTY_PASSWORD = 1;
const PROMPT_ECHO_OFF = 1;
const PROMPT_ECHO_ON = 2;

const job = (await json(process.stdin)) as PamJob;
const packageName = 'koffi';
const { default: koffi } = (await import(packageName)) as { default: Koffi };
const libc = koffi.load(null);
const libpam = koffi.load('libpam.so.0');

koffi.struct('pam_message', { style: 'int', text: 'const char *' });
koffi.struct('pam_response', { text: 'void *', code: 'int' });
koffi.struct('passwd', { name: 'void *', password: 'void *', uid: 'uint32_t', gid: 'uint32_t' });
koffi.proto('int conversation(int count, void *messages, void *responses, void *data)');
koffi.struct('pam_conv', { converse: 'conversation *', data: 'void *' });

/** Answers PAM's prompts. PAM frees the answers, so they must be allocated by libc. */
function converse(count: number, messages: unknown, responses: unknown): number {
  const size = koffi.sizeof('pam_response');
  const answers = libc.func('void *calloc(size_t count, size_t size)')(count, size);
  Array.from(koffi.decode(messages, 'void *', count) as ArrayLike<unknown>).forEach((message, index) => {
    const { style } = koffi.decode(message, 'pam_message') as { style: number };
    if (style !== PROMPT_ECHO_OFF && style !== PROMPT_ECHO_ON) return;
    const text = libc.func('void *strdup(const char *text)')(style === PROMPT_ECHO_OFF ? job.password : job.user);
    koffi.encode(answers, index * size, 'pam_response', { text, code: 0 });
  });
  koffi.encode(responses, 0, 'void *', answers);
  return SUCCESS;
}

function isAccepted({ service, user, configDirectory }: PamJob): boolean {
  const conversation = { converse: koffi.register(converse, 'conversation *'), data: null };
  const handle = [null];
  const start = libpam.func(
    'int pam_start_confdir(const char *service, const char *user, pam_conv *conversation, const char *directory, _Out_ void **handle)',
  );
  if (start(service, user, conversation, configDirectory ?? null, handle) !== SUCCESS)
    throw new Error(`PAM cannot start ${service}.`);
  const call = (name: string, value: unknown): unknown =>
    libpam.func(`int ${name}(void *handle, int value)`)(handle[0], value);
  const status = call('pam_authenticate', DISALLOW_EMPTY_PASSWORD) || call('pam_acct_mgmt', DISALLOW_EMPTY_PASSWORD);
  call('pam_end', status);
  return status === SUCCESS;
}

function idLines(user: string): string {
  const entry = libc.func('void *getpwnam(const char *name)')(user);
  const ids = entry ? (koffi.decode(entry, 'passwd') as { uid: number; gid: number }) : undefined;
  return ids ? `uid=${ids.uid}\ngid=${ids.gid}\n` : '';
}

process.stdout.write(`\n${JSON.stringify(isAccepted(job) ? idLines(job.user) : null)}`);
