/** What each client is given. `name` is for its feed, its file and its topic. */
export interface Setup {
  url: string;
  user: string;
  password: string;
  name: string;
  subscriberUrl: string;
  file: Blob;
}

/** What the server told the client. */
export interface Outcome {
  publishId: string;
  events: { data?: object; text?: string }[];
  /** The code of the error for a feed that does not exist. */
  errorCode: string | undefined;
}

export const EVENTS = [{ key: 'east', data: { cell: 7 } }, { text: 'größe' }];

export const NO_SUCH_FEED = 999_999;

export const basic = ({ user, password }: Setup): string => `Basic ${btoa(`${user}:${password}`)}`;
