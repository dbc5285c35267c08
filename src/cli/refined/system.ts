import { midspanDistribution } from '../../engine/reliability/system/midspan-distribution';
import { PAPER_CASES, type PaperResult } from '../../engine/reliability/system/paper-comparison';
import { Threads } from '../../jobs/threads/threads';
import { analyzeSystem, analysisTask, type InParts } from '../../refinements/system-analysis';
import { vehicleFrom } from '../calculations/inputs';
import { print, printJson, warn } from '../output';
import { type BridgeOptions, girderBridgeFrom } from './system-bridge';
import { paperLines, systemLines } from './system-lines';

export interface SystemOptions extends BridgeOptions {
  vehicle?: string;
  line?: number;
  deflectionRatio?: number;
  samples?: number;
  seed?: number;
  paper?: boolean;
  json?: boolean;
}

function onThreads(threads: Threads): InParts {
  return <Result>(task: Parameters<InParts>[0], payloads: readonly unknown[]) => {
    let done = 0;
    return Promise.all(
      payloads.map(async (payload) => {
        const result = await threads.run<Result>(task, payload);
        if (process.stderr.isTTY)
          process.stderr.write(
            ++done < payloads.length ? `Simulated ${done} of ${payloads.length}\r` : '\x1b[K',
          );
        return result;
      }),
    );
  };
}

async function report(options: SystemOptions, inParts: InParts): Promise<void> {
  if (options.paper) {
    const cases = await inParts<PaperResult>(analysisTask('comparePaperCase'), PAPER_CASES);
    return options.json ? printJson({ cases }) : print(...paperLines(cases));
  }
  const bridge = await girderBridgeFrom(options);
  const vehicle = options.vehicle === undefined ? undefined : await vehicleFrom(options.vehicle);
  const distribution = midspanDistribution(bridge, vehicle, options.line);
  const analysis = await analyzeSystem({ ...options, bridge, vehicle }, inParts);
  analysis.warnings.forEach(warn);
  return options.json
    ? printJson({ ...analysis, distribution })
    : print(...systemLines(analysis, distribution));
}

export async function runSystem(options: SystemOptions): Promise<void> {
  const threads = new Threads();
  try {
    await report(options, onThreads(threads));
  } finally {
    await threads.close();
  }
}
