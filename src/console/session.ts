import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { createClient, type Client, type OperationsSchemas } from '../client/index.js';

/** For this tab only, so that a reload does not ask again. */
const STORED_LOGIN = 'trunkline login';

export const BASE_URL = new URL('.', location.href).href.replace(/\/$/, '');

export interface Login {
  user: string;
  password: string;
}

export interface Session {
  client: Client;
  caller: OperationsSchemas['Caller'];
  logOut: () => void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This needs a login.');
  return session;
}

export const useMayWrite = (area: string): boolean => useSession().caller.writes.includes(area);

export const storedLogin = (): Login | null =>
  JSON.parse(sessionStorage.getItem(STORED_LOGIN) ?? 'null') as Login | null;

export async function logIn(login: Login, onLoggedOut: () => void): Promise<Session> {
  const client = createClient({ url: BASE_URL, ...login });
  const { data: caller } = await client.server.caller();
  sessionStorage.setItem(STORED_LOGIN, JSON.stringify(login));
  const logOut = (): void => {
    sessionStorage.removeItem(STORED_LOGIN);
    onLoggedOut();
  };
  return { client, caller, logOut };
}
