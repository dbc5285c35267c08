import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import {
  ArrayMinSize,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsString,
  Matches,
  ValidateIf,
} from 'class-validator';
import type { Account } from './account.entity';
import { type Actor, type Role, ROLES } from './actor';

const trimmed = ({ value }: { value: unknown }): unknown =>
  typeof value === 'string' ? value.trim() : value;

/** Unlike IsOptional, it does not let null through. */
const MayBeLeftOut = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined);

export const IsName = (): PropertyDecorator =>
  applyDecorators(
    Transform(trimmed),
    Matches(/^\P{Cc}{1,120}$/u, { message: '$property must be one line of 1 to 120 characters' }),
  );

export const IsRoles = (): PropertyDecorator =>
  applyDecorators(
    IsIn(ROLES, { each: true, message: `$property must be among ${ROLES.join(', ')}` }),
    IsArray(),
  );

const HasARole = (): PropertyDecorator =>
  ArrayMinSize(1, { message: '$property must include at least one role' });

export class NewAccount {
  @ApiProperty({ example: 'clerk.one' })
  @Transform(trimmed)
  @Matches(/^[a-z\d][\w.@+-]{0,119}$/i, {
    message: '$property must be up to 120 letters, digits and . _ @ + -, starting with a letter or digit',
  })
  username!: string;

  @ApiProperty({ example: 'Clerk One', description: 'As letters and the audit log show it.' })
  @IsName()
  name!: string;

  @ApiProperty({ enum: ROLES, isArray: true })
  @IsRoles()
  @HasARole()
  roles!: Role[];

  @ApiPropertyOptional({ description: 'Left out, one is made and returned once.' })
  @MayBeLeftOut()
  @IsString()
  password?: string;
}

export class AccountChange {
  @ApiPropertyOptional()
  @MayBeLeftOut()
  @IsName()
  name?: string;

  @ApiPropertyOptional({ enum: ROLES, isArray: true })
  @MayBeLeftOut()
  @IsRoles()
  @HasARole()
  roles?: Role[];

  @ApiPropertyOptional()
  @MayBeLeftOut()
  @IsBoolean()
  disabled?: boolean;

  @ApiPropertyOptional({
    type: 'integer',
    description: 'The version that was read. The answer is 409 if it has changed.',
  })
  @MayBeLeftOut()
  @IsInt()
  version?: number;
}

export class PasswordChange {
  @ApiProperty() @IsString() currentPassword!: string;
  @ApiProperty() @IsString() newPassword!: string;
}

export class AccountView {
  @ApiProperty() id!: string;
  @ApiProperty() username!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: ROLES, isArray: true }) roles!: Role[];
  @ApiProperty() singleSignOn!: boolean;
  @ApiProperty() disabled!: boolean;
  @ApiProperty({ type: 'integer' }) version!: number;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
}

export class AccountWithPassword extends AccountView {
  @ApiPropertyOptional({ description: 'Present when Spancheck made it. It cannot be read again.' })
  password?: string;
}

export function viewOfAccount(account: Account): AccountView {
  const { id, username, name, roles, providerIdentity, disabled, version, createdAt } = account;
  return { id, username, name, roles, singleSignOn: providerIdentity !== null, disabled, version, createdAt };
}

export function actorOf({ id, name, roles }: Pick<Account, 'id' | 'name' | 'roles'>): Actor {
  return { kind: 'account', id, name, roles };
}
