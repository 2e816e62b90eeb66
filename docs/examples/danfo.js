// Prepares a table in danfo.js and analyses it with timberlab. Run it with: node docs/examples/danfo.js
import { DataFrame } from 'danfojs';
import { anova, describe } from 'timberlab/danfo';

// Rods of 16 mm at 90°: the first five of Tables 13-6 and 13-7 in Blaß and Krüger (2010).
const loads = new DataFrame({
  id: ['S1', 'S2', 'S3', 'S4', 'S5', 'L1', 'L2', 'L3', 'L4', 'L5'],
  series: ['short', 'short', 'short', 'short', 'short', 'long', 'long', 'long', 'long', 'long'],
  load: [41.3, 31.7, 39.9, 38.0, 33.5, 94.6, 92.2, 96.4, 88.4, 87.4],
});
const lengths = loads.column('series').values.map((series) => (series === 'short' ? 200 : 400));
const rods = loads.addColumn('l_ef [mm]', lengths).rename({ load: 'F_max [kN]' });

const options = { test: 'withdrawal', set: { d: 16 }, by: ['series'] };
const statistics = await describe(rods, { ...options, column: 'f_ax' });
statistics.tables.groups.loc({ columns: ['series', 'n', 'mean [N/mm²]', 'characteristic [N/mm²]'] }).print();

const significance = await anova(rods, { ...options, response: 'f_ax' });
console.log('p =', significance.tables.anova.column('p').values[0]);
