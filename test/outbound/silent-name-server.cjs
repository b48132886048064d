// Takes queries on the loopback address that it is given, and never answers one.
const socket = require('node:dgram').createSocket('udp4');
socket.on('message', (query) => console.log(`asked for ${/silent-\d+/.exec(query.toString('latin1'))}`));
socket.bind(53, process.argv[2], () => console.log('ready'));
