import { Body, Controller, Get, HttpCode, Post, Req } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProperty, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { CurrentActor, SignedIn } from './access';
import { PasswordChange } from './account.dto';
import { type Actor, type Role, ROLES } from './actor';
import { PasswordsService } from './passwords.service';
import { senderOf } from './session-cookie';

class Caller {
  @ApiProperty({ enum: ['account', 'api-key'] }) kind!: string;
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: ROLES, isArray: true }) roles!: Role[];
}

@ApiTags('Accounts')
@Controller('api/v1/me')
@SignedIn()
export class MeController {
  constructor(private readonly passwords: PasswordsService) {}

  @Get()
  @ApiOperation({ summary: 'Whose credential this is, and its roles' })
  @ApiOkResponse({ type: Caller })
  get(@CurrentActor() actor: Actor): Actor {
    return actor;
  }

  @Post('password')
  @HttpCode(204)
  @ApiOperation({ summary: "Change the signed-in account's password, and end its other sessions" })
  changePassword(
    @Body() change: PasswordChange,
    @CurrentActor() actor: Actor,
    @Req() request: Request,
  ): Promise<void> {
    return this.passwords.changeOwn(change, actor, senderOf(request));
  }
}
