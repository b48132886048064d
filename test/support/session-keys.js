/** Calls session-key routes in one realm. Resolves to the body, with the status in front unless that is 200. */
export const inRealm = (server, realm) => async (route, parameters) => {
  const { status, text } = await server.request('GET', `/${route}?${new URLSearchParams({ realm, ...parameters })}`);
  return status === 200 ? text : `${status} ${text}`;
};

export const firstLine = (text) => text.split('\n')[0];
