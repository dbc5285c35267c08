import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Roles } from '../accounts/access';
import { ApiPage, type Page } from '../http/paging';
import { AuditLog } from './audit-log';
import { AuditEntryView, AuditQuery } from './audit.dto';
import type { Verification } from './verify-chain';

@ApiTags('Audit log')
@Controller('api/v1/audit')
@Roles('administrator')
export class AuditController {
  constructor(private readonly log: AuditLog) {}

  @Get()
  @ApiOperation({ summary: 'Search the audit log, newest first' })
  @ApiPage(AuditEntryView)
  search(@Query() query: AuditQuery): Promise<Page<AuditEntryView>> {
    return this.log.search(query);
  }

  @Get('verification')
  @ApiOperation({ summary: 'Check the hash chain and its signed head' })
  @ApiOkResponse({
    description:
      '`valid`, `entries`, `head`, `problems` and `warnings`, as `spancheck audit verify --json` prints them.',
  })
  verify(): Promise<Verification> {
    return this.log.verify();
  }

  @Get(':sequence')
  @ApiOperation({ summary: 'Read one entry' })
  @ApiOkResponse({ type: AuditEntryView })
  get(@Param('sequence') sequence: string): Promise<AuditEntryView> {
    return this.log.get(sequence);
  }
}
