import { SUPER_USER } from '../../http/access.js';
import { ApiError } from '../../http/errors.js';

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
  if (!callerIsTrusted)
    throw new ApiError(
      403,
      'not_trusted',
      'USER_CHAIN names another identity, and the caller lacks the trust permission.',
    );
  if (id === SUPER_USER) throw new ApiError(403, 'not_trusted', 'USER_CHAIN cannot name the super-user.');
}
