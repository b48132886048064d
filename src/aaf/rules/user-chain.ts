import { SUPER_USER } from '../../http/access.js';
import { chainNamesSuperUser, chainNotTrusted } from '../errors.js';

/** The identity that a `USER_CHAIN` header asks to run as, if it is not the caller's. Only the first entry counts. */
export function chainedIdentity(header: string | undefined, callerId: string): string | undefined {
  const [id, , , mode] =
    header
      ?.split(',', 1)[0]
      ?.split(':')
      .map((field) => field.trim()) ?? [];
  return mode === 'AS' && id !== callerId ? id : undefined;
}

export function ensureMayRunAs(id: string, callerIsTrusted: boolean): void {
  if (!callerIsTrusted) throw chainNotTrusted();
  if (id === SUPER_USER) throw chainNamesSuperUser();
}
