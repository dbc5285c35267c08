import { Controller } from '@nestjs/common';
import { ApiTags, IntersectionType } from '@nestjs/swagger';
import { VersionedChangeDto } from '../rules/rule-change.dto';
import { RuleController } from '../rules/rule-controller';
import { LoadFactorDto } from './load-factor.dto';

class LoadFactorVersion extends IntersectionType(LoadFactorDto, VersionedChangeDto) {}

@ApiTags('Load factors')
@Controller('api/v1/load-factors')
export class LoadFactorsController extends RuleController('load-factor', LoadFactorVersion) {}
