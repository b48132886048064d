import { ApiError } from '../../http/errors.js';
import type { Platform } from '../../storage/storage.js';
import { expose } from '../../support/metrics.js';
import { foreignToken, invalidToken } from '../errors.js';
import type { Provider } from '../provider/provider.js';
import { isIssuedToken, IssuedTokens } from './issued-tokens.js';
import type { Proof } from './proof.js';
import { TokenUses } from './token-uses.js';

/** Three parts, of which the first is a JSON object in base64url. */
const JWT = /^ey[\w-]+\.[\w-]+\.[\w-]*$/;

const isRefusal = (error: unknown): boolean => error instanceof ApiError && error.status === 401;

/** Checks every kind of token: API tokens, the console's sessions, and the provider's JWTs. */
export class BearerTokens {
  readonly uses: TokenUses;
  readonly issued: IssuedTokens;
  #refusals = 0;

  constructor(
    platform: Platform,
    private readonly provider: Provider | undefined,
  ) {
    this.uses = new TokenUses(platform.db, platform.workers);
    this.issued = new IssuedTokens(platform, provider);
    const help = 'Bearer tokens that were refused.';
    expose(platform.metrics, 'trunkline_tokens_refused_total', help, [], () => [[this.#refusals]]);
  }

  /** Refuses a token that is not good now. */
  async proofOf(token: string): Promise<Proof> {
    try {
      return await this.#check(token);
    } catch (error) {
      if (isRefusal(error)) this.#refusals++;
      throw error;
    }
  }

  /** For a client that can only send a name and a password. Undefined unless the password is a good token of `id`. */
  async proofInPassword(id: string, password: string): Promise<Proof | undefined> {
    if (!isIssuedToken(password) && !(this.provider && JWT.test(password))) return undefined;
    try {
      const proof = await this.#check(password);
      return proof.id === id ? proof : undefined;
    } catch (error) {
      // It may still be a password that only looks like a token.
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  async #check(token: string): Promise<Proof> {
    if (isIssuedToken(token)) return this.issued.proofOf(token);
    if (!this.provider) throw foreignToken();
    if (!JWT.test(token)) throw invalidToken('The token is neither a whole API token nor a JWT.');
    return { method: 'provider', ...(await this.provider.callerOf(token)) };
  }
}
