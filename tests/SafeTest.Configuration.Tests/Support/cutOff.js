// Keeps a server on loopback from opening connections, so that like one on another machine it cannot reach the app by itself.
require('net').Socket.prototype.connect = function () {
  process.nextTick(() => this.destroy(new Error('This server has no network.')));
  return this;
};
