// The syntax of libpq's URLs. It is not that of other URLs: there may be several hosts or none, and `+` is no space.
// An error never repeats a part of the URL that could be a piece of its password.

export type Parameters = Record<string, string | undefined>;

const ESCAPING_HINT = 'write @ / ? and % in a password as %40 %2F %3F and %25';

function decode(text: string): string {
  try {
    if (!text.includes('%00')) return decodeURIComponent(text);
  } catch {
    // The message below covers this too.
  }
  throw new Error(`it has a % that starts no valid escape; ${ESCAPING_HINT}`);
}

function splitAtFirst(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

function readHosts(list: string): Parameters {
  const pairs = list.split(',').map((entry) => {
    const match = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/.exec(entry);
    if (!match) throw new Error(`a host or its port is malformed; ${ESCAPING_HINT}`);
    return { host: decode(match[1] ?? match[2] ?? ''), port: match[3] ?? '' };
  });
  return { host: pairs.map(({ host }) => host).join(), port: pairs.map(({ port }) => port).join() };
}

function readQuery(query: string): Parameters {
  const pairs = query.split('&').filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name, value] = splitAtFirst(pair, '=');
      if (value === undefined || !/^\w+$/.test(decode(name)))
        throw new Error('a parameter is not of the form name=value');
      return [decode(name), decode(value)];
    }),
  );
}

/** Returns everything that the URL says under libpq's names for it, such as `host` and `dbname`. */
export function readUrlParameters(url: string): Parameters {
  const rest = /^postgres(?:ql)?:\/\/(.*)$/s.exec(url)?.[1];
  if (rest === undefined) throw new Error('it does not start with postgres://');
  // The login ends at the last `@` before the path or the first parameter.
  const loginEnd = (rest.split(/\/|\?\w+=/)[0] ?? '').lastIndexOf('@');
  const [user, password = ''] = splitAtFirst(rest.slice(0, Math.max(loginEnd, 0)), ':');
  const [location, query = ''] = splitAtFirst(rest.slice(loginEnd + 1), '?');
  const [hosts, dbname = ''] = splitAtFirst(location, '/');
  if (dbname.includes('@')) throw new Error(`it has an @ after its host; ${ESCAPING_HINT}`);
  const parts = { user: decode(user), password: decode(password), dbname: decode(dbname), ...readHosts(hosts) };
  const given = Object.entries({ ...parts, ...readQuery(query) });
  return Object.fromEntries(given.filter(([, value]) => value !== ''));
}
