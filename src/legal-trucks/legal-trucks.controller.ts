import { Controller } from '@nestjs/common';
import { ApiTags, IntersectionType } from '@nestjs/swagger';
import { VersionedChangeDto } from '../rules/rule-change.dto';
import { RuleController } from '../rules/rule-controller';
import { LegalTruckDto } from './legal-truck.dto';

class LegalTruckVersion extends IntersectionType(LegalTruckDto, VersionedChangeDto) {}

@ApiTags('Legal trucks')
@Controller('api/v1/legal-trucks')
export class LegalTrucksController extends RuleController('legal-truck', LegalTruckVersion) {}
