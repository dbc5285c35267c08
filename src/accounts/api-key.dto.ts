import { ApiProperty } from '@nestjs/swagger';
import { IsName, IsRoles } from './account.dto';
import { type Role, ROLES } from './actor';

export class NewApiKey {
  @ApiProperty({ example: 'Permit portal', description: 'As letters and the audit log show it.' })
  @IsName()
  name!: string;

  @ApiProperty({ enum: ROLES, isArray: true, description: 'A key with no role can read only /metrics.' })
  @IsRoles()
  roles!: Role[];
}

export class ApiKeyView extends NewApiKey {
  @ApiProperty() id!: string;
  @ApiProperty({ description: "The key's first characters, to recognize it by." }) prefix!: string;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @ApiProperty() createdBy!: string;
  @ApiProperty({ type: String, format: 'date-time', nullable: true }) revokedAt!: string | null;
}

export class IssuedApiKey extends ApiKeyView {
  @ApiProperty({ description: 'Only its hash is stored, so it cannot be read again.' }) key!: string;
}
