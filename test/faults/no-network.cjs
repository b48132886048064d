// Loaded into a server that is given generated URLs, so that it looks up and connects to none of them.
require('node:net').Socket.prototype.connect = function connect() {
  process.nextTick(() => this.destroy(new Error('this server may not connect')));
  return this;
};
