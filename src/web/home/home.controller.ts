import { Controller, Get, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { SignedIn } from '../../accounts/access';
import { Pages } from '../pages/pages';

@ApiExcludeController()
@SignedIn()
@Controller()
export class HomeController {
  constructor(private readonly pages: Pages) {}

  @Get()
  home(@Res() response: Response): void {
    this.pages.send(response, 'home/home');
  }
}
