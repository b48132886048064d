// Loaded into a server that is given generated URLs, so that it looks up and connects to none of them.
const { Socket } = require('node:net');

const engines = [process.env.TEST_POSTGRES, ...(process.env.TEST_NATS ?? '').split(',')]
  .filter(Boolean)
  .map((url) => new URL(url).host);

const { connect } = Socket.prototype;
Socket.prototype.connect = function connectToEnginesOnly(...args) {
  const [first, second] = args.flat();
  const target = typeof first === 'object' ? `${first.host}:${first.port}` : `${second}:${first}`;
  if (engines.includes(target)) return connect.apply(this, args);
  process.nextTick(() => this.destroy(new Error('this server may not connect')));
  return this;
};
