import { setFlagsFromString } from 'node:v8';
import { Logger } from '@nestjs/common';
import { FirstStart } from '../accounts/first-start';
import { createApplication } from '../application';
import { print } from '../cli/output';
import { LettersService } from '../letters/letters.service';
import type { Settings } from '../settings/settings';
import { drain, listen } from './listen';
import { Metrics } from './metrics';
import { stopSignal } from './stop-signal';

/** Runs the service until it is told to stop. */
export async function serve(settings: Settings): Promise<void> {
  // Left alone, V8 lets a busy heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  const stopped = stopSignal();
  const app = await createApplication(settings);
  try {
    // Shown before listening, so that a port in use cannot lose it.
    const credential = await app.get(FirstStart).makeAdministrator();
    if (credential) {
      print(
        "First start. Keep this administrator's credential: it is shown only once.",
        '',
        `  Username: ${credential.username}`,
        `  Password: ${credential.password}`,
        `  API key:  ${credential.apiKey}`,
        '',
      );
    }
    app.get(Metrics).watchProcess();
    await app.get(LettersService).warmUp();
    await listen(app);
    print(`Spancheck is listening on ${settings.localUrl}`);
    await stopped;
    new Logger('Server').log('Stopping when the requests in hand are answered.');
    await drain(app.getHttpServer());
  } finally {
    await app.close();
  }
}
