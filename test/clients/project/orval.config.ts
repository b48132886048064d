const input = `${process.env.TRUNKLINE_URL}/openapi.json`;

export default {
  axios: { input, output: { target: 'generated/orval.ts', client: 'axios-functions' } },
  fetch: {
    input,
    output: { target: 'generated/orval-fetch.ts', client: 'fetch', baseUrl: { getBaseUrlFromSpecification: true } },
  },
};
