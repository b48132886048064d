// node delaying-proxy.js PORT DELAY_MS
// Passes TCP on to that port of loopback, and holds back every answer, so that each round trip takes that much longer.
import { connect, createServer } from 'node:net';

const [port, delayMs] = process.argv.slice(2).map(Number);

const server = createServer({ noDelay: true }, (client) => {
  const upstream = connect({ host: '127.0.0.1', port, noDelay: true });
  client.pipe(upstream);
  // Timers of one duration fire in the order in which they were set, so the bytes keep theirs.
  upstream.on('data', (bytes) => setTimeout(() => client.write(bytes), delayMs));
  upstream.on('close', () => setTimeout(() => client.end(), delayMs));
  client.on('close', () => upstream.destroy());
  for (const socket of [client, upstream]) socket.on('error', () => socket.destroy());
});
server.listen(0, '127.0.0.1', () => console.log(`listening on tcp://127.0.0.1:${server.address().port}`));
