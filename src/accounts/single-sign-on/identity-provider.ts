import { Injectable, Logger, NotFoundException, ServiceUnavailableException } from '@nestjs/common';
import type { ClientAuth, Configuration } from 'openid-client';
import { InputError } from '../../engine/input-error';
import { Settings } from '../../settings/settings';
import type { SingleSignOnSettings } from '../../settings/single-sign-on-settings';
import { hashToken } from '../secrets';
import { claimAt, type Person, personFrom } from './claims';

export const CALLBACK_PATH = '/sign-in/sso/callback';

const TIMEOUT_SECONDS = 10;

/** The browser keeps one secret between the two steps, so either step can reach any server. */
const checksOf = (secret: string): Record<'state' | 'nonce' | 'verifier', string> => ({
  state: hashToken(`state:${secret}`),
  nonce: hashToken(`nonce:${secret}`),
  verifier: hashToken(`verifier:${secret}`),
});

async function discover({ issuer, clientId, clientSecret }: SingleSignOnSettings): Promise<Configuration> {
  const client = await import('openid-client');
  const authenticate: ClientAuth = (server, ...rest) => {
    const basic = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
    const withSecret = basic ? client.ClientSecretBasic : client.ClientSecretPost;
    (clientSecret ? withSecret(clientSecret) : client.None())(server, ...rest);
  };
  // The settings allow plain HTTP only for a provider on this machine.
  const plain = issuer.startsWith('http:') ? [client.allowInsecureRequests] : [];
  return client.discovery(new URL(issuer), clientId, undefined, authenticate, {
    execute: [...plain, client.enableNonRepudiationChecks],
    timeout: TIMEOUT_SECONDS,
  });
}

/** OpenID Connect's authorization code flow, with PKCE. */
@Injectable()
export class IdentityProvider {
  private readonly logger = new Logger('SingleSignOn');
  private discovered?: Configuration;

  constructor(private readonly settings: Settings) {}

  async signInAddress(secret: string): Promise<string> {
    const { scopes } = this.options();
    const client = await import('openid-client');
    const { state, nonce, verifier } = checksOf(secret);
    return client.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: this.settings.publicUrl + CALLBACK_PATH,
      scope: scopes,
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href;
  }

  /** `returnedTo` is the path and query that the provider sent the browser to. */
  async personReturning(returnedTo: string, secret: string | undefined): Promise<Person> {
    const options = this.options();
    if (!secret)
      throw new InputError({
        message: 'Single sign-on took too long, or began in another browser. Try again.',
      });
    const client = await import('openid-client');
    const configuration = await this.configuration();
    const { state, nonce, verifier } = checksOf(secret);
    try {
      const tokens = await client.authorizationCodeGrant(
        configuration,
        new URL(returnedTo, this.settings.publicUrl),
        {
          expectedState: state,
          expectedNonce: nonce,
          pkceCodeVerifier: verifier,
        },
      );
      const claims = tokens.claims();
      if (!claims) throw new Error('The provider sent no ID token.');
      const complete = claimAt(claims, options.rolesClaim) !== undefined && claims.name !== undefined;
      const more =
        complete || !configuration.serverMetadata().userinfo_endpoint
          ? {}
          : await client.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      return personFrom({ ...more, ...claims }, options);
    } catch (error) {
      const { message, error: code } = error as Error & { error?: string };
      this.logger.warn(`A sign-in was refused: ${message}${code ? ` (${code})` : ''}`, error);
      throw new InputError({ message: 'Single sign-on did not confirm who you are. Try again.' });
    }
  }

  private options(): SingleSignOnSettings {
    if (!this.settings.singleSignOn) throw new NotFoundException('Single sign-on is not set up.');
    return this.settings.singleSignOn;
  }

  /** Asked for at the first sign-in, so a provider that is down does not stop the server from starting. */
  private async configuration(): Promise<Configuration> {
    try {
      return (this.discovered ??= await discover(this.options()));
    } catch (error) {
      this.logger.error('The provider that SPANCHECK_OIDC_ISSUER names cannot be used.', error);
      throw new ServiceUnavailableException('Single sign-on cannot be reached. Try again in a moment.');
    }
  }
}
