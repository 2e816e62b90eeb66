// Loaded before the command. FAULT=renameSync:2:EBUSY makes renameSync in the report folder fail for the second new file and
// those after it, or raises a signal there.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [name, count, fault] = process.env.FAULT.split(':');
const isSignal = fault.startsWith('SIG');
const original = fs[name];
let calls = 0;
fs[name] = (file, ...rest) => {
  if (String(file).includes('new-') && (isSignal ? ++calls === Number(count) : ++calls >= Number(count))) {
    if (name === 'writeFileSync') original(file, 'half');
    if (!isSignal) throw Object.assign(new Error(fault), { code: fault });
    process.kill(process.pid, fault);
  }
  return original(file, ...rest);
};
syncBuiltinESMExports();
