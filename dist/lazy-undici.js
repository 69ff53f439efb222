module.exports = new Proxy({}, { get: (_, name) => require('./undici/index.js')[name] });
