import { Entity } from 'typeorm';
import { JsonColumn, TextColumn } from '../../database/columns';

@Entity('saved_items')
export class SavedItem {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() kind!: 'vehicle' | 'route';
  @TextColumn() lowerName!: string;
  @JsonColumn() content!: { name: string };
}
