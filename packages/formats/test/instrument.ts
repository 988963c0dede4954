import { gunzipSync } from 'node:zlib';
import instruments from './fixtures/instruments.json';

/** A file of instruments.json. */
export const instrument = (name) => new Uint8Array(gunzipSync(Buffer.from(instruments[name].gzip, 'base64')));
