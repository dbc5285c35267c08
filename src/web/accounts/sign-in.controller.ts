import { Body, Controller, Get, Post, Query, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Public, visitorOf } from '../../accounts/access';
import { actorOf } from '../../accounts/account.dto';
import { newToken } from '../../accounts/secrets';
import { cookieOf, cookieOptions, SESSION_COOKIE } from '../../accounts/session-cookie';
import { csrfTokenOf, SessionsService } from '../../accounts/sessions.service';
import { SignInService } from '../../accounts/sign-in.service';
import { CALLBACK_PATH, IdentityProvider } from '../../accounts/single-sign-on/identity-provider';
import { ProviderAccounts } from '../../accounts/single-sign-on/provider-accounts';
import { refuseIfAny } from '../../engine/input-error';
import { requireCsrfToken, requireSameOrigin } from '../../http/csrf';
import { Settings } from '../../settings/settings';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { localPath, passwordOf } from './account-forms';
import { HeldForms } from './held-forms';

const PENDING_COOKIE = 'spancheck_sso';
const PENDING_MS = 15 * 60_000;

@ApiExcludeController()
@Controller()
@Public()
export class SignInController {
  constructor(
    private readonly pages: Pages,
    private readonly settings: Settings,
    private readonly sessions: SessionsService,
    private readonly signIn: SignInService,
    private readonly provider: IdentityProvider,
    private readonly providerAccounts: ProviderAccounts,
    private readonly heldForms: HeldForms,
  ) {}

  @Get('sign-in')
  show(@Query() query: FormValues, @Res() response: Response): void {
    const next = localPath(textOf(query, 'next'));
    if (visitorOf(response).actor?.roles.length) return this.pages.redirect(response, next);
    const { template, context } = this.heldForms.signInPage({});
    this.pages.send(response, template, { ...context, form: new Form({ next }) });
  }

  @Post('sign-in')
  withPassword(@Body() body: FormValues, @Req() request: Request, @Res() response: Response): Promise<void> {
    requireSameOrigin(request, this.settings.publicUrl);
    const typed = { username: textOf(body, 'username'), password: passwordOf(body, 'password') };
    const [next, held] = [textOf(body, 'next'), textOf(body, 'held')];
    return this.pages.submit(
      response,
      this.heldForms.signInPage({ username: typed.username, next, held }),
      async () => {
        refuseIfAny(
          Object.entries(typed).flatMap(([field, text]) => (text ? [] : [{ field, message: 'is required' }])),
        );
        await this.enter(
          response,
          await this.signIn.withPassword({ ...typed, address: request.ip }),
          next,
          held,
        );
      },
    );
  }

  @Get('sign-in/sso')
  leaveForProvider(
    @Query() query: FormValues,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const next = localPath(textOf(query, 'next'));
    return this.pages.submit(response, this.heldForms.signInPage({ next }), async () => {
      const secret = newToken();
      const address = await this.provider.signInAddress(secret);
      const options = { ...cookieOptions(request, this.settings), maxAge: PENDING_MS };
      response.cookie(PENDING_COOKIE, `${secret} ${next}`, options).redirect(303, address);
    });
  }

  @Get(CALLBACK_PATH)
  returnFromProvider(@Req() request: Request, @Res() response: Response): Promise<void> {
    const [secret, next] = cookieOf(request, PENDING_COOKIE)?.split(' ') ?? [];
    response.clearCookie(PENDING_COOKIE);
    return this.pages.submit(response, this.heldForms.signInPage({ next }), async () => {
      const person = await this.provider.personReturning(request.originalUrl, secret);
      await this.enter(response, await this.providerAccounts.admit(person, request.ip), next);
    });
  }

  /** Public, so that someone whose session has ended or who has lost every role can still leave. */
  @Post('sign-out')
  async signOut(@Req() request: Request, @Res() response: Response): Promise<void> {
    const { csrfToken } = visitorOf(response);
    if (csrfToken) {
      await requireCsrfToken(request, csrfToken);
      await this.endSession(request);
      response.clearCookie(SESSION_COOKIE);
    }
    this.pages.redirect(response, '/sign-in', 'You are signed out.');
  }

  private async enter(response: Response, token: string, next = '', held = ''): Promise<void> {
    await this.endSession(response.req);
    response.cookie(SESSION_COOKIE, token, cookieOptions(response.req, this.settings));
    const account = held && (await this.sessions.accountOf(token));
    if (!account) return this.pages.redirect(response, localPath(next));
    Object.assign(visitorOf(response), { actor: actorOf(account), csrfToken: csrfTokenOf(token) });
    this.heldForms.offer(response, { next, held });
  }

  private async endSession(request: Request): Promise<void> {
    const token = cookieOf(request, SESSION_COOKIE);
    if (token) await this.sessions.end(token);
  }
}
