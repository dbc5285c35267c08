import { Module } from '@nestjs/common';
import { Settings } from '../../settings/settings';
import { KeyStore } from './key-store';

@Module({
  providers: [
    { provide: KeyStore, inject: [Settings], useFactory: (settings: Settings) => KeyStore.open(settings) },
  ],
  exports: [KeyStore],
})
export class KeysModule {}
