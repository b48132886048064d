import type { Access } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { LoginThrottle, throttleKey } from '../../http/login-throttle.js';
import { FairQueue } from '../../support/fair-queue.js';
import type { Logger } from '../../support/logger.js';
import { digestOf } from '../../support/secrets.js';
import type { SessionKeySettings } from '../settings.js';
import { moduleBehind } from '../sources.js';
import type { AcceptedLogin, LoginAttempt } from './attempt.js';
import { logInWithLdap } from './ldap.js';
import { logInWithPam } from './pam.js';
import { looseName } from './user-names.js';

/** Each takes a process. */
const PAM_LOGINS_AT_A_TIME = 4;

/** Each takes only a connection, so many may stall before another login has to wait. */
const LDAP_LOGINS_AT_A_TIME = 64;

/** Resolves to undefined if the login is refused. */
type LogIn = (attempt: LoginAttempt, exchange: Exchange) => Promise<AcceptedLogin | undefined>;

export type FindLoginModule = (name: string) => LogIn | undefined;

/** Makes the function that finds a login module by its name or an alias. */
export function loginModules(settings: SessionKeySettings, access: Access, logger: Logger): FindLoginModule {
  // Both modules may ask the same directory, so they share the count of a user's failures.
  const throttle = new LoginThrottle('login modules');

  function external(
    module: string,
    atATime: number,
    logIn: (settings: SessionKeySettings, attempt: LoginAttempt) => Promise<AcceptedLogin | undefined>,
  ): LogIn {
    const queue = new FairQueue(atATime, (key) => throttle.failuresOf(key));
    return (attempt, { clientAddress }) => {
      const key = throttleKey(clientAddress, looseName(attempt.user));
      const check = () =>
        logIn(settings, attempt).catch(
          (error: unknown) => void logger.error({ err: error, module }, 'a login module failed'),
        );
      return throttle.attempt(key, digestOf(attempt.password).toString('base64'), () => queue.run(key, check));
    };
  }

  const logInWithAaf: LogIn = async ({ user, password }, exchange) => {
    const login = await access.checkPassword(user, password, exchange);
    const identity = user.includes('@') ? user : `${user}@${settings.defaultRealm}`;
    return login && { ...login, user, extraLines: '', identity };
  };

  const modules = new Map<string, LogIn>([
    ['aaf', logInWithAaf],
    ['pam', external('pam', PAM_LOGINS_AT_A_TIME, logInWithPam)],
    ['ldap', external('ldap', LDAP_LOGINS_AT_A_TIME, logInWithLdap)],
  ]);
  return (name) => modules.get(moduleBehind(settings, name));
}
