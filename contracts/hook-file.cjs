// Dredd loads hooks only from a CommonJS file. The hooks themselves are in hooks.js.
const hooks = require('hooks');

hooks.configuration.custom.register(hooks);
