/** An invented, unbalanced example. In the R commands beside the expected values (R 4.2, car, multcomp, survival) it is `d`. */
export const UNBALANCED = `id,wood,angle,rho [kg/m³],f [MPa],g [MPa],bound
1,ash,a0,612,31.2,33.0,no
2,ash,a0,655,34.9,35.1,no
3,ash,a0,630,30.1,33.9,yes
4,ash,a90,601,22.4,21.8,no
5,ash,a90,668,27.7,29.9,no
6,ash,a90,640,24.0,26.3,no
7,ash,a90,622,24.0,24.4,no
8,fir,a0,421,21.5,23.6,no
9,fir,a0,455,24.8,24.1,no
10,fir,a0,398,19.2,21.0,no
11,fir,a0,440,22.9,25.2,yes
12,fir,a0,470,23.3,24.0,no
13,fir,a90,433,14.1,15.5,no
14,fir,a90,410,12.6,12.0,no
15,oak,a0,700,38.5,41.2,no
16,oak,a0,742,44.0,43.1,no
17,oak,a90,688,29.3,30.0,no
18,oak,a90,731,36.2,38.8,yes
19,oak,a90,715,31.9,33.3,no`;

const [header, ...lines] = UNBALANCED.split('\n').map((line) => line.split(','));
export const ROWS = lines.map((cells) =>
  Object.fromEntries(cells.map((cell, i) => [header[i], i >= 3 && i <= 5 ? Number(cell) : cell])),
);
