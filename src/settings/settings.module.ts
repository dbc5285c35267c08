import { type DynamicModule, Module } from '@nestjs/common';
import { Calendar } from './calendar';
import { Settings } from './settings';

@Module({})
export class SettingsModule {
  static with(settings: Settings): DynamicModule {
    return {
      module: SettingsModule,
      global: true,
      providers: [{ provide: Settings, useValue: settings }, Calendar],
      exports: [Settings, Calendar],
    };
  }
}
