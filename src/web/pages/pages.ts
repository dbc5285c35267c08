import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import type { Environment } from 'nunjucks';
import { visitorOf } from '../../accounts/access';
import { hasRole, type Role } from '../../accounts/actor';
import { CertificateWatch } from '../../operations/certificate-watch';
import { Settings } from '../../settings/settings';
import { type Flash, setFlash, takeFlash } from './flash';
import { Form, refusalOf } from './form';
import { navigationFor } from './navigation';
import { createTemplates } from './templates';

export interface FormPage {
  template: string;
  /** What was typed. */
  values: object;
  /** The rest of the page. A function is called only if the form is refused. */
  context?: object | (() => object | Promise<object>);
}

/** Renders the templates under templates/pages. */
@Injectable()
export class Pages {
  private readonly templates: Environment;

  constructor(
    private readonly settings: Settings,
    private readonly certificate: CertificateWatch,
  ) {
    this.templates = createTemplates(settings.timeZone);
  }

  /** Answers with a page, or with a fragment if the template does not extend the layout. */
  send(response: Response, template: string, context: object = {}, status = response.statusCode): void {
    const html = this.templates.render(`${template}.njk`, { ...this.sharedContext(response), ...context });
    // Nest presets 201 for a POST, but a page that is shown has created nothing.
    response.status(status === 201 ? 200 : status);
    response.set('Cache-Control', 'no-store').type('html').send(html);
  }

  /** Goes on to another page after a form, with a message to show there once. */
  redirect(response: Response, path: string, flash?: string | Flash): void {
    if (flash) setFlash(response, typeof flash === 'string' ? { kind: 'success', text: flash } : flash);
    response.redirect(303, path);
  }

  /** Runs a form's action. If that is refused, shows the form again with what was typed and what is wrong. */
  async submit(response: Response, page: FormPage, action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      const refusal = refusalOf(error);
      if (!refusal) throw error;
      const context: unknown = typeof page.context === 'function' ? await page.context() : page.context;
      const form = new Form(page.values, refusal.problems);
      this.send(response, page.template, { ...(context as object), form }, refusal.status);
    }
  }

  private sharedContext(response: Response): object {
    const { actor, csrfToken } = visitorOf(response);
    const [path, search = ''] = response.req.originalUrl.split(/\?(.*)/s);
    return {
      actor,
      csrfToken,
      path,
      agencyName: this.settings.agencyName,
      certificateWarning: hasRole(actor, 'administrator') && this.certificate.warning(),
      form: new Form(),
      can: (...roles: Role[]) => hasRole(actor, ...roles),
      navigation: () => navigationFor(actor, path),
      takeFlash: () => takeFlash(response),
      urlWith: (changes: Record<string, string | number>) => {
        const query = new URLSearchParams(search);
        for (const [name, value] of Object.entries(changes)) query.set(name, String(value));
        return `?${query.toString()}`;
      },
    };
  }
}
