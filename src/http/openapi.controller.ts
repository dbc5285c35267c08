import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags, type OpenAPIObject } from '@nestjs/swagger';
import { Public } from '../accounts/access';

@ApiTags('Operations')
@Controller('api/openapi.json')
export class OpenApiController {
  /** Set once the application exists. Describing it waits for the first request, to keep the start quick. */
  describe!: () => OpenAPIObject;
  private described?: OpenAPIObject;

  @Get()
  @Public()
  @ApiOperation({ summary: 'This description of the API' })
  document(): OpenAPIObject {
    return (this.described ??= this.describe());
  }
}
