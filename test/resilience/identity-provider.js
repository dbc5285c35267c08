'use strict';
// A local OpenID provider. It reports its address, takes { redirectUri?, people } and answers each message.
const { generateKeyPairSync } = require('node:crypto');
const { once } = require('node:events');
const { createServer } = require('node:http');

let people = {};

/** @returns {import('oidc-provider').Configuration} */
function configuration(redirectUri) {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return {
    clients: [{ client_id: 'spancheck', client_secret: 'a client secret', redirect_uris: [redirectUri] }],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['a cookie key'] },
    claims: { profile: ['name', 'preferred_username', 'access'], email: ['email'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
  };
}

async function main() {
  const { default: Provider } = await import('oidc-provider');
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  process.on('message', (message) => {
    people = message.people;
    if (message.redirectUri)
      server.on('request', new Provider(issuer, configuration(message.redirectUri)).callback());
    process.send('done');
  });
  process.on('disconnect', () => process.exit());
  process.send(issuer);
}

void main();
