import { realpathSync } from 'node:fs';
import path from 'node:path';
import { nameKey } from '../study/spelling.ts';

/** With any extension, these name a device on Windows. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Node can create a device's name, or one that ends in a dot or space, but Explorer can then neither open nor delete it. */
export function writableName(name: string, platform = process.platform): string {
  if (platform !== 'win32') return name;
  return (DEVICE.test(name) ? `_${name}` : name).replace(/[. ]$/, '$&_');
}

/** Takes the letter case from `real`, from the end and as far as both agree, so that a link or a mapped drive stays as typed. */
export function withCaseOf(typed: string, real: string, separator: string = path.sep): string {
  const steps = typed.split(separator);
  const realSteps = real.split(separator);
  for (let back = 1; back <= Math.min(steps.length, realSteps.length); back++) {
    const step = realSteps[realSteps.length - back];
    if (nameKey(step) !== nameKey(steps[steps.length - back])) break;
    steps[steps.length - back] = step;
  }
  return steps.join(separator);
}

/** An absolute path. Where the system ignores letter case it has the disk's, so that one file has one location. */
export function locate(folder: string, file = '.'): string {
  const location = path.resolve(folder, file);
  if (process.platform === 'linux') return location;
  try {
    return withCaseOf(location, realpathSync.native(location));
  } catch {
    return location;
  }
}
