import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Request, Response } from 'express';
import { visitorOf } from '../../accounts/access';
import { CSRF_FIELD, isFromOwnPage } from '../../http/csrf';
import { ErrorPages } from '../../http/error-pages';
import { Settings } from '../../settings/settings';
import { Form, type FormValues } from '../pages/form';
import { type FormPage, Pages } from '../pages/pages';
import { localPath } from './account-forms';

/** A form's address, and its fields as a query string. */
interface HeldForm {
  next: string;
  held: string;
}

function typedIn(body: FormValues): [name: string, value: string][] {
  return Object.entries(body)
    .filter(([name]) => name !== CSRF_FIELD)
    .flatMap(([name, values]) => [values].flat().map((value): [string, string] => [name, String(value)]));
}

/**
 * Keeps a form that was sent after its session ended, in the page itself, until its sender has signed in
 * and sends it again. Only this site's own forms are kept, or another site could have one sent.
 */
@Injectable()
export class HeldForms implements OnModuleInit {
  constructor(
    private readonly pages: Pages,
    private readonly errorPages: ErrorPages,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    this.errorPages.holdForm = (request, response) => this.hold(request, response);
  }

  /** The sign-in page, which carries a held form if there is one. */
  signInPage(values: Partial<HeldForm> & { username?: string }): FormPage {
    const context = { singleSignOn: Boolean(this.settings.singleSignOn), ...this.contextOf(values) };
    return { template: 'accounts/sign-in', values, context };
  }

  /** Offers the form to someone who is signed in. */
  offer(response: Response, form: HeldForm): void {
    this.pages.send(response, 'accounts/held-form', this.contextOf(form));
  }

  private contextOf({ next, held }: Partial<HeldForm>): object {
    return { heldForm: held && { action: localPath(next), fields: [...new URLSearchParams(held)] } };
  }

  private hold(request: Request, response: Response): boolean {
    if (!request.is('urlencoded') || !isFromOwnPage(request, this.settings.publicUrl)) return false;
    const fields = typedIn((request.body ?? {}) as FormValues);
    if (fields.length === 0 || fields.some(([name]) => /password/i.test(name))) return false;
    const form = { next: request.originalUrl, held: new URLSearchParams(fields).toString() };
    if (visitorOf(response).csrfToken) this.offer(response, form);
    else {
      const { template, context } = this.signInPage(form);
      this.pages.send(response, template, { ...context, form: new Form(form) });
    }
    return true;
  }
}
