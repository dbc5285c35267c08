import { Controller } from '@nestjs/common';
import { ApiTags, IntersectionType } from '@nestjs/swagger';
import { VersionedChangeDto } from '../rules/rule-change.dto';
import { RuleController } from '../rules/rule-controller';
import { PermitCategoryDto } from './permit-category.dto';

class PermitCategoryVersion extends IntersectionType(PermitCategoryDto, VersionedChangeDto) {}

@ApiTags('Permit categories')
@Controller('api/v1/permit-categories')
export class PermitCategoriesController extends RuleController('permit-category', PermitCategoryVersion) {}
