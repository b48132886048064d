// The baseline for the reverse proxy: it passes requests on, and checks nothing.
import { Agent, createServer, request } from 'node:http';

const { hostname, port } = new URL(process.argv[2]);
const agent = new Agent({ keepAlive: true });
const server = createServer((req, res) => {
  const options = { hostname, port, agent, method: req.method, path: req.url, headers: req.headers };
  req.pipe(
    request(options, (answer) => answer.pipe(res.writeHead(answer.statusCode, answer.headers))).on('error', () =>
      res.destroy(),
    ),
  );
});
server.listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
