import type { Access } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { LoginThrottle } from '../../http/login-throttle.js';
import { FairQueue } from '../../support/fair-queue.js';
import type { Logger } from '../../support/logger.js';
import { digestOf } from '../../support/secrets.js';
import type { SessionKeySettings } from '../settings.js';
import { logInWithLdap } from './ldap.js';
import { logInWithPam } from './pam.js';

const OUTSIDE_LOGINS_AT_A_TIME = 4;

export interface LoginAttempt {
  realm: string;
  user: string;
  password: string;
}

/** Resolves to the lines that follow the source line, or to nothing if the login is refused. */
type LogIn = (attempt: LoginAttempt, exchange: Exchange) => Promise<string | undefined>;

/** Makes the function that finds a login module by its name or an alias. */
export function loginModules(
  settings: SessionKeySettings,
  access: Access,
  logger: Logger,
): (name: string) => LogIn | undefined {
  const throttle = new LoginThrottle();
  const queue = new FairQueue(OUTSIDE_LOGINS_AT_A_TIME, (key) => throttle.failuresOf(key));

  const outside =
    (
      module: string,
      logIn: (settings: SessionKeySettings, attempt: LoginAttempt) => Promise<string | undefined>,
    ): LogIn =>
    (attempt, { clientAddress }) => {
      const key = `${clientAddress} ${attempt.user.toLowerCase()}`;
      const check = () =>
        logIn(settings, attempt).catch(
          (error: unknown) => void logger.error({ err: error, module }, 'a login module failed'),
        );
      return throttle.attempt(key, digestOf(attempt.password).toString('base64'), () => queue.run(key, check));
    };

  const modules = new Map<string, LogIn>([
    [
      'aaf',
      async ({ user, password }, exchange) => ((await access.isPasswordOf(user, password, exchange)) ? '' : undefined),
    ],
    ['pam', outside('pam', logInWithPam)],
    ['ldap', outside('ldap', logInWithLdap)],
  ]);
  const aliases = new Map(settings.loginAliases.map(([alias, module]) => [alias.toLowerCase(), module]));
  return (name) => modules.get(aliases.get(name.toLowerCase()) ?? name.toLowerCase());
}
