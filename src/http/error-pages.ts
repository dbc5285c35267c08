import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Problem } from './problem';

export type ErrorPageRenderer = (
  problem: Problem,
  request: Request,
  response: Response,
) => void | Promise<void>;

/** Lets the web application answer a failed page request with a page. The status is already set. */
@Injectable()
export class ErrorPages {
  render?: ErrorPageRenderer;
  /** Answers a form whose session has ended with a page that keeps what was typed. False if it cannot. */
  holdForm?: (request: Request, response: Response) => boolean;

  use(render: ErrorPageRenderer): void {
    this.render = render;
  }
}
