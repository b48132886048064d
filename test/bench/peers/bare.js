// The baseline for requests: it reads the body and answers.
import { createServer } from 'node:http';

const server = createServer({ keepAliveTimeout: 600_000 }, (req, res) => req.resume().on('end', () => res.end('ok')));
server.listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
