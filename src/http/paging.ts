import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiPropertyOptional, getSchemaPath } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, Max, Min } from 'class-validator';

const LARGEST_PAGE = 500;

export class PageQuery {
  @ApiPropertyOptional({ type: 'integer', default: 1, minimum: 1 })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  @Max(1_000_000)
  page: number = 1;

  @ApiPropertyOptional({ type: 'integer', default: 50, minimum: 1, maximum: LARGEST_PAGE })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  @Max(LARGEST_PAGE)
  pageSize: number = 50;
}

export interface Page<T> {
  items: T[];
  page: number;
  pageSize: number;
  hasMore: boolean;
  /** Left out of lists that grow without end, where counting would slow every page. */
  total?: number;
}

/** One page. `fetch` is asked for one row more than fits, which shows whether another page follows. */
export async function fetchPage<T>(
  { page, pageSize }: PageQuery,
  fetch: (window: { skip: number; take: number }) => Promise<T[]>,
  count?: () => Promise<number>,
): Promise<Page<T>> {
  const rows = await fetch({ skip: (page - 1) * pageSize, take: pageSize + 1 });
  const found = { items: rows.slice(0, pageSize), page, pageSize, hasMore: rows.length > pageSize };
  return count ? { ...found, total: await count() } : found;
}

export function mapPage<T, U>(page: Page<T>, convert: (item: T) => U): Page<U> {
  return { ...page, items: page.items.map(convert) };
}

/** Describes a paged response in OpenAPI. */
export function ApiPage(item: Class): MethodDecorator {
  return applyDecorators(
    ApiExtraModels(item),
    ApiOkResponse({
      description: 'One page of the list.',
      schema: {
        type: 'object',
        required: ['items', 'page', 'pageSize', 'hasMore'],
        properties: {
          items: { type: 'array', items: { $ref: getSchemaPath(item) } },
          page: { type: 'integer' },
          pageSize: { type: 'integer' },
          hasMore: { type: 'boolean' },
          total: { type: 'integer' },
        },
      },
    }),
  );
}

/** One page of a list that is already in memory. */
export function pageOf<T>(all: readonly T[], { page, pageSize }: PageQuery): Page<T> {
  const end = page * pageSize;
  return {
    items: all.slice(end - pageSize, end),
    page,
    pageSize,
    hasMore: all.length > end,
    total: all.length,
  };
}
