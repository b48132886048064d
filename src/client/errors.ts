interface ErrorBody {
  code?: unknown;
  mrstatus?: number;
  messageId?: string;
  detail?: string;
  message?: string;
  variables?: string[];
  problems?: { where: string; detail: string }[];
}

/** A reply with a status of 300 or more, from any of the APIs. */
export class TrunklineError extends Error {
  override readonly name = 'TrunklineError';
  readonly status: number;
  /** The API's own name for the kind of error: `code`, `mrstatus` or `messageId`. */
  readonly code: string | undefined;
  readonly problems: NonNullable<ErrorBody['problems']>;

  constructor(
    readonly response: Response,
    readonly body: unknown,
  ) {
    const fields: ErrorBody =
      typeof body === 'object' && body !== null ? body : { message: typeof body === 'string' ? body.trim() : '' };
    super(
      fields.detail ||
        fields.message ||
        fields.variables?.slice(1).join(' ') ||
        `The server answered ${response.status}.`,
    );
    this.status = response.status;
    this.code = typeof fields.code === 'string' ? fields.code : (fields.messageId ?? fields.mrstatus?.toString());
    this.problems = fields.problems ?? [];
  }
}

/** No reply came. Whether the request took effect is not known. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}
