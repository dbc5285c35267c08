import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { Settings } from '../settings/settings';

const SELF = "'self'";
const NONE = "'none'";

function tileSource(mapTileUrl: string): string {
  return mapTileUrl.replace('{s}', '*').split('/', 3).join('/');
}

/** No inline script or style, and nothing from another host but the map tiles that the agency chose. */
export function securityHeaders({ mapTileUrl, usesTls }: Settings): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: [SELF],
        scriptSrc: [SELF],
        styleSrc: [SELF],
        imgSrc: [SELF, 'data:', ...(mapTileUrl ? [tileSource(mapTileUrl)] : [])],
        objectSrc: [NONE],
        baseUri: [NONE],
        formAction: [SELF],
        frameAncestors: [NONE],
      },
    },
    // Tile providers ask to know the site. No policy here sends a path to another host.
    referrerPolicy: { policy: mapTileUrl ? 'strict-origin-when-cross-origin' : 'same-origin' },
    strictTransportSecurity: usesTls && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
}
