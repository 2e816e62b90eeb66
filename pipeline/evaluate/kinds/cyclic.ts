import { text } from '../../core/text.ts';
import { FIGURES, TABLES } from '../cyclic/details.ts';
import { evaluateHysteresis } from '../cyclic/hysteresis.ts';
import { CAPACITY, OWN_QUANTITIES, SIDE_QUANTITIES, type SideName } from '../cyclic/quantities.ts';
import { defineKind } from '../define-kind.ts';
import { LIMIT } from '../settings.ts';
import { EN_12512_SLIP } from '../yield.ts';

export const cyclic = defineKind({
  name: 'cyclic',
  title: text('Cyclic tests', 'Zyklische Versuche'),
  quantities: { ...OWN_QUANTITIES, ...SIDE_QUANTITIES },
  signs: {
    words: ['cyclic', 'zyklisch', 'hysteres', 'wechsellast', 'curee', 'shear wall', 'wandscheibe', 'racking'],
    standards: ['EN 12512', 'ASTM E2126', 'ISO 16670', 'ISO 21581'],
    quantities: [['l_wall', 'h_wall']],
    shapes: ['cycles'],
    onlyByShape: true,
  },
  dimensions: {
    l_wall: { title: text('Wall length', 'Wandlänge'), aliases: ['wall width', 'length of wall', 'Wandbreite', 'Scheibenlänge'] },
    h_wall: { title: text('Wall height', 'Wandhöhe'), aliases: ['height of wall', 'Scheibenhöhe'] },
  },
  results: ['F_max', 'F_y_eeep', 'v_u', 'ductility_eeep', 'f_wall', 'G_wall'],
  factors: ['d', 'l_wall'],
  keepsSigns: true,
  needs: [],
  takes: { l_wall: 'positive', h_wall: 'positive' },
  settings: { limit: LIMIT },
  outputs: [...CAPACITY, 'E_diss', ...(Object.keys(SIDE_QUANTITIES) as SideName[])],
  tables: TABLES,
  figures: FIGURES,
  largePanels: true,
  derivations: () => [
    { name: 'f_wall', formula: 'F_max / l_wall' },
    { name: 'G_wall', formula: 'k_eeep * h_wall / l_wall' },
    { name: 'G_wall_max', formula: 'F_max / v_max * h_wall / l_wall' },
  ],
  evaluate(curve, { limit, l_wall, h_wall }) {
    // The 30 mm are a joint's slip, not a wall's drift.
    const isWall = l_wall !== undefined || h_wall !== undefined;
    return evaluateHysteresis(curve, limit ?? (isWall ? Infinity : EN_12512_SLIP));
  },
  method: {
    text: text(
      "Cyclic records are evaluated following ASTM E2126 and EN 12512. A cycle is primary if it goes 5 % further than any before it; each side's first envelope joins the highest loads of these cycles, and follows a final push. Results without a side refer to the mean of both envelopes, as far as both go. $v_u$ is the slip at the drop to 80 % of the peak. $F_y_eeep$ gives an elastic-plastic curve of equal energy (EEEP) with the secant at 40 % of the peak. $F_y$ (EN 12512) is where the line through 10 % and 40 % of the peak meets the tangent of one sixth its slope; for joints, that standard ends at 30 mm unless another limit is set. The impairment of strength is the load of the first less that of the third cycle at one amplitude. The envelope rule is this program's own. The mean envelope, the damping, the values for walls and the 30 mm were not checked against the text of the standards.",
      'Zyklische Versuche werden in Anlehnung an ASTM E2126 und EN 12512 ausgewertet. Ein Erstzyklus geht 5 % weiter als alle vor ihm; die erste Einhüllende jeder Seite verbindet die Höchstlasten dieser Zyklen und folgt einer abschließenden monotonen Belastung. Ergebnisse ohne Angabe der Seite gelten für das Mittel beider Einhüllenden, soweit beide reichen. $v_u$ ist die Verschiebung beim Abfall auf 80 % der Höchstlast. $F_y_eeep$ ergibt eine elastisch-plastische Kurve gleicher Energie (EEEP) mit der Sekante bei 40 % der Höchstlast. $F_y$ (EN 12512) ist der Schnitt der Geraden durch 10 % und 40 % der Höchstlast mit der Tangente von einem Sechstel ihrer Steigung; für Verbindungen endet diese Norm bei 30 mm, sofern keine andere Grenze gesetzt ist. Der Lastabfall ist die Last des ersten abzüglich der des dritten Zyklus einer Amplitude. Die Regel für die Einhüllende ist eine Festlegung dieses Programms. Die mittlere Einhüllende, die Dämpfung, die Werte für Wände und die 30 mm wurden nicht am Normtext geprüft.',
    ),
    equations: [
      String.raw`F_{\text{y,eeep}} = k \left( v_u - \sqrt{v_u^2 - \frac{2 A}{k}} \right) \qquad \nu = \frac{E_d}{2 \pi E_p} \qquad E_p = \frac{F\, v}{2}`,
    ],
    sources: ['ASTM E2126', 'EN 12512', 'ISO 16670'],
  },
});
