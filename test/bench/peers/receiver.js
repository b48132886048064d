// A subscriber that counts bytes. `GET /N` answers once N more have come in whole files.
import { createServer } from 'node:http';

let receivedBytes = 0;
let waiting;

function answerIfDue() {
  if (!waiting || receivedBytes < waiting.bytes) return;
  receivedBytes -= waiting.bytes;
  waiting.res.end();
  waiting = undefined;
}

const server = createServer({ keepAliveTimeout: 600_000, requestTimeout: 0 }, (req, res) => {
  if (req.method === 'GET') {
    waiting = { res, bytes: Number(req.url.slice(1)) };
    return answerIfDue();
  }
  let size = 0;
  req.on('data', (chunk) => (size += chunk.length));
  req.on('end', () => {
    receivedBytes += size;
    res.writeHead(204).end();
    answerIfDue();
  });
});
server.listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
