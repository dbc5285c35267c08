import { Controller, Get, StreamableFile } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { Public } from '../../accounts/access';
import { download } from '../../http/download';
import { KeyStore } from './key-store';

const PEM_TYPE = 'application/pem-certificate-chain';

@ApiTags('Letters')
@Controller('api/public/certificate')
export class CertificateController {
  constructor(private readonly keys: KeyStore) {}

  @Get()
  @Public()
  @ApiOperation({ summary: 'Get the agency’s signing certificates, the current one first' })
  @ApiProduces(PEM_TYPE)
  @ApiOkResponse({ schema: { type: 'string' } })
  get(): StreamableFile {
    return download(Buffer.from(this.keys.certificatesPem()), PEM_TYPE, 'agency.pem');
  }
}
