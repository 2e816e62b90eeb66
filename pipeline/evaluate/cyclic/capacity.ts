import { amount } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import { concat, text } from '../../core/text.ts';
import { crossing, ELASTIC, type Curve, type Path } from '../curve.ts';
import { highestUpTo } from '../peak.ts';
import { equalEnergyYield, lowerBoundNotice, tangentYield, ultimateOf, type Ultimate } from '../yield.ts';
import type { Capacity } from './quantities.ts';
import { REMARKS } from '../remarks.ts';

/** An ultimate slip that the limit shortens by less than this share is not worth a warning. */
const SAME_SLIP = 0.01;

const STILL_RISING = text(
  'The envelope is still rising where it ends, so $F_max$ is only a lower bound.',
  'Die Einhüllende steigt an ihrem Ende noch; $F_max$ ist nur eine untere Schranke.',
);

function noDropNotice(end: Ultimate): Notice {
  const message = text(
    'The envelope ends at {slip}, before the load has dropped to 80 %. $v_u$ and the ductility are lower bounds.',
    'Die Einhüllende endet bei {slip}, bevor die Last auf 80 % gefallen ist. $v_u$ und die Duktilität sind untere Schranken.',
    { slip: amount(end.u, 'mm') },
  );
  return { ...lowerBoundNotice(end), text: message };
}

function byEn12512(envelope: Curve, limit: number): { F_y: number; v_y: number; v_u_en: number; notices: Notice[] } {
  const peak = highestUpTo(envelope, 0, limit);
  const end = ultimateOf(envelope, peak, limit);
  const { point, notices } = tangentYield(envelope, peak, end);
  return { F_y: point?.F ?? NaN, v_y: point?.u ?? NaN, v_u_en: end.u, notices };
}

function limitNotice(limit: number, envelope: Curve): Notice {
  const whole = byEn12512(envelope, Infinity);
  const ends = text(
    'EN 12512 ends at {limit}, so its yield point and ductility refer to the envelope up to there. To count all of it, raise `limit`.',
    'EN 12512 endet bei {limit}; Fließpunkt und Duktilität nach dieser Norm beziehen sich auf die Einhüllende bis dorthin. Soll sie ganz zählen, `limit` erhöhen.',
    { limit: amount(limit, 'mm', 2) },
  );
  const otherwise = text(
    ' That gives $F_y$ = {load} and a ductility of {ductility}.',
    ' Das ergibt $F_y$ = {load} und eine Duktilität von {ductility}.',
    { load: amount(whole.F_y, 'N'), ductility: amount(whole.v_u_en / whole.v_y, null) },
  );
  const message = Number.isNaN(whole.F_y) ? ends : concat(ends, otherwise);
  return qualifying(warning('slip-limit', message), REMARKS.slipLimit);
}

/** Peak, ultimate slip, yield and ductility of one envelope. `limit` is the slip at which EN 12512 ends. */
export function capacityOf(path: Path, record: Curve, limit: number): { values: Capacity; notices: Notice[] } {
  // The record's noise is the scatter between neighbouring samples, which an envelope's points are not.
  const envelope = { ...record, ...path, envelope: path, noise: 0 };
  const peak = highestUpTo(path, 0);
  const end = ultimateOf(path, peak);
  const { notices, ...european } = byEn12512(envelope, limit);
  const equalEnergy = equalEnergyYield(path, 0, peak, end);
  const { F: F_y_eeep = NaN, u: v_y_eeep = NaN } = equalEnergy.point ?? {};
  const elasticLoad = ELASTIC.to * peak.F;
  return {
    values: {
      F_max: peak.F,
      v_max: peak.u,
      v_u: end.u,
      k_eeep: elasticLoad / crossing(path, elasticLoad, 0, peak.index, 0),
      F_y_eeep,
      v_y_eeep,
      ductility_eeep: end.u / v_y_eeep,
      ...european,
      ductility: european.v_u_en / european.v_y,
    },
    notices: [
      ...(peak.open ? [qualifying(warning('still-rising', STILL_RISING), REMARKS.stillRising)] : []),
      ...(end.by === 'record' ? [noDropNotice(end)] : []),
      ...(end.u > (1 + SAME_SLIP) * european.v_u_en ? [limitNotice(limit, envelope)] : []),
      ...notices,
      ...equalEnergy.notices,
    ],
  };
}
