/** How EN 14358 treats a quantity: strengths as lognormal, density as normal, stiffness by its mean. */
export type Role = 'strength' | 'density' | 'stiffness' | 'label' | 'other';

export type Entry = readonly [
  name: string,
  unit: string | null,
  role: Role,
  en: string,
  de: string,
  aliases?: string,
  plausible?: readonly [number, number],
];

const STRESS = 'N/mm²';

const ID_NAMES =
  'Probe|Proben|Probenname|Probennummer|Proben-Nr|Probe Nr|Proben-ID|Probenbezeichnung|Probebezeichnung|Probekörper|Prüfkörper-Nr|' +
  'Prüfkörpernummer|PK|Versuch|Versuch Nr|Versuchs-Nr|Versuchsnummer|Nr|Nummer|lfd Nr|Bezeichnung|No|Number|#|Name|Label|Sample|' +
  'Sample ID|Sample name|Sample no|Specimen ID|Specimen no|Specimen number|Specimen name|Specimen label|Specimen designation|Test ID|' +
  'Test no|Éprouvette|Désignation éprouvette|Probeta|Muestra';

const MAXIMUM_LOAD_NAMES =
  'F|F_u|F_ult|P_max|max F|max load|max force|maximum force|peak load|peak force|ultimate load|failure load|load|force|' +
  'Höchstkraft|Maximalkraft|Maximallast|Kraftmaximum|max Kraft|max Last|maximale Kraft|Bruchlast|Bruchkraft|Traglast|Kraft|Last|' +
  'force maximale|force max|fuerza máxima|carga máxima';

/** The quantities that kinds of test, models and analyses share. Where an alias is shared, the unit decides, and then the order. */
// prettier-ignore
export const QUANTITY_LIST = [
  ['id', null, 'label', 'Specimen', 'Prüfkörper', ID_NAMES],
  ['series', null, 'label', 'Series', 'Serie', 'Reihe|Versuchsreihe|Versuchsserie|Prüfserie|Prüfreihe|Gruppe|group|test series|Variante'],
  ['failure', null, 'label', 'Failure', 'Versagen', 'failure mode|failure type|mode of failure|type of failure|Bruchtyp|Versagensform|Versagensmodus|Versagensart|Bruchursache|Bruchart|Bruchbild'],
  ['species', null, 'label', 'Species', 'Holzart', 'wood species'],
  ['remark', null, 'label', 'Remark', 'Bemerkung', 'remarks|comment|comments|note|notes|Bemerkungen|Kommentar|Anmerkung'],
  ['n', null, 'other', 'Number of tests', 'Anzahl der Versuche', 'Anzahl|count'],

  ['d', 'mm', 'other', 'Diameter', 'Durchmesser', 'Nenndurchmesser|nominal diameter|Schraubendurchmesser|Gewindeaußendurchmesser|Gewindedurchmesser|outer thread diameter|Dübeldurchmesser|diamètre|diámetro', [1, 300]],
  ['l_ef', 'mm', 'other', 'Anchorage length', 'Verankerungslänge', 'l_s|l_eff|Einschraublänge|Einschraubtiefe|Einbindelänge|Einbindetiefe|Eindringtiefe|Einklebelänge|effective length|penetration depth|penetration length|embedment length|embedment depth', [5, 3000]],
  ['t', 'mm', 'other', 'Thickness', 'Dicke', 'Holzdicke|Probendicke|specimen thickness|épaisseur|espesor', [0, 1000]],
  ['b', 'mm', 'other', 'Width', 'Breite', 'Probenbreite|specimen width|Trägerbreite|Stegbreite|web width|largeur|ancho', [2, 4000]],
  ['h', 'mm', 'other', 'Depth', 'Höhe', 'height|Trägerhöhe|Probenhöhe|beam depth|hauteur|altura', [2, 5000]],
  ['l', 'mm', 'other', 'Length', 'Länge', 'span|Spannweite|Stützweite|contact length|Auflagerlänge|Kontaktlänge|longueur|longitud', [5, 60000]],
  ['l_tot', 'mm', 'other', 'Overall length', 'Gesamtlänge', 'total length|l_ges|l_total', [5, 60000]],
  ['l_1', 'mm', 'other', 'Gauge length for the modulus', 'Messlänge für den E-Modul', 'Gauge length for the local modulus|Messlänge für den lokalen E-Modul'],
  ['A_0', 'mm²', 'other', 'Area of the section', 'Querschnittsfläche', 'cross-sectional area|cross-section area|S_0'],
  ['a', 'mm', 'other', 'Distance from support to load', 'Abstand zwischen Auflager und Last', 'shear span'],
  ['a_f', 'mm', 'other', 'Distance between the loads', 'Lastabstand', 'Kolbenabstand'],
  ['b_f', 'mm', 'other', 'Flange width', 'Gurtbreite'],
  ['h_f', 'mm', 'other', 'Flange depth', 'Gurthöhe'],
  ['a_1', 'mm', 'other', 'Spacing along the grain', 'Abstand in Faserrichtung'],
  ['a_r', 'mm', 'other', 'End distance', 'Abstand zum Hirnholzende'],
  ['alpha', '°', 'other', 'Angle to the grain', 'Winkel zur Faser', 'angle|Winkel|grain angle|Faserwinkel|Kraft-Faser-Winkel|Einschraubwinkel|ángulo', [-180, 180]],
  ['epsilon', '°', 'other', 'Angle between screw axis and grain', 'Winkel zwischen Schraubenachse und Faser'],
  ['rho', 'kg/m³', 'density', 'Density', 'Rohdichte', 'Dichte|rho_m|rho_12|rho_u|masse volumique|densité|densidad', [80, 1500]],
  ['rho_k', 'kg/m³', 'density', 'Characteristic density', 'Charakteristische Rohdichte', '', [80, 1500]],
  ['rho_0', 'kg/m³', 'density', 'Oven-dry density', 'Darr-Rohdichte', 'Darrdichte|dry density', [80, 1500]],
  ['moisture', '%', 'other', 'Moisture content', 'Holzfeuchte', 'u|MC|Feuchte|Feuchtegehalt|Holzfeuchtigkeit|humidité|humedad', [1, 200]],
  ['KAR', null, 'other', 'Knot area ratio', 'Ästigkeit'],

  ['F_max', 'N', 'strength', 'Maximum load', 'Höchstlast', MAXIMUM_LOAD_NAMES, [20, 2e7]],
  ['F_est', 'N', 'other', 'Estimated maximum load', 'Geschätzte Höchstlast', 'Schätzlast|estimated load', [20, 2e7]],
  ['F_ax', 'N', 'strength', 'Withdrawal capacity', 'Ausziehwiderstand'],
  ['K_ax', 'N/mm', 'stiffness', 'Axial slip modulus', 'Axialer Verschiebungsmodul', '', [200, 5e6]],
  ['delta_max', 'mm', 'other', 'Slip at maximum load', 'Verschiebung bei Höchstlast'],
  ['delta_max_free', 'mm', 'other', 'Slip at maximum load at the free end', 'Verschiebung bei Höchstlast am lastfreien Ende', 'delta_max,u'],
  ['delta_ax', 'mm', 'other', 'Slip at withdrawal capacity', 'Grenzverformung'],

  ['f_h', STRESS, 'strength', 'Embedding strength', 'Lochleibungsfestigkeit', 'embedment strength', [1, 400]],
  ['f_h_rel', null, 'other', 'Embedding strength over density', 'Lochleibungsfestigkeit je Rohdichte'],
  ['sigma_h', STRESS, 'other', 'Embedding stress', 'Lochleibungsspannung'],
  ['K_1', 'N/mm³', 'stiffness', 'Initial slope', 'Steigung der Anfangstangente'],
  ['K_2', STRESS, 'other', 'Intercept of the final tangent', 'Achsenabschnitt der Endtangente'],
  ['K_3', 'N/mm³', 'other', 'Final slope', 'Steigung der Endtangente'],
  ['w_s', 'mm', 'other', 'Initial slip', 'Anfangsschlupf'],
  ['w_max', 'mm', 'other', 'Embedment at maximum load', 'Eindrückung bei Höchstlast'],
  ['w_end', 'mm', 'other', 'End of the fitted range', 'Ende des angepassten Bereichs'],
  ['misfit', '%', 'other', 'Misfit of the curve', 'Abweichung der Kurve'],

  ['v_max', 'mm', 'other', 'Joint slip at maximum load', 'Verschiebung der Verbindung bei Höchstlast'],
  ['F_y', 'N', 'strength', 'Yield load (EN 12512)', 'Fließlast (EN 12512)'],
  ['F_y_eeep', 'N', 'strength', 'Yield load (ASTM E2126)', 'Fließlast (ASTM E2126)'],
  ['v_y_eeep', 'mm', 'other', 'Yield slip (ASTM E2126)', 'Fließverschiebung (ASTM E2126)'],
  ['v_u', 'mm', 'other', 'Ultimate slip', 'Bruchverschiebung'],
  ['ductility', null, 'other', 'Ductility', 'Duktilität'],
  ['v_y', 'mm', 'other', 'Yield slip (EN 12512)', 'Fließverschiebung (EN 12512)'],
  ['M_y', 'Nmm', 'strength', 'Yield moment', 'Fließmoment'],
  ['f_u', STRESS, 'strength', 'Tensile strength of the steel', 'Zugfestigkeit des Stahls'],

  ['F_c90', 'N', 'strength', 'Load at 1 % permanent strain', 'Last bei 1 % bleibender Stauchung'],
  ['f_c90', STRESS, 'strength', 'Compressive strength perpendicular to the grain', 'Querdruckfestigkeit', '', [0.3, 60]],
  ['l_dis', 'mm', 'other', 'Contributing length', 'Mitwirkende Faserlänge'],
  ['sides', null, 'other', 'Sides of load spreading', 'Seiten der Lastausbreitung', 'Seiten'],

  ['f_m', STRESS, 'strength', 'Bending strength', 'Biegefestigkeit', 'MOR|modulus of rupture', [2, 300]],
  ['f_t', STRESS, 'strength', 'Tensile strength', 'Zugfestigkeit', 'f_t0', [0.1, 2500]],
  ['f_c', STRESS, 'strength', 'Compressive strength', 'Druckfestigkeit', 'f_c0', [0.3, 250]],
  ['f_v', STRESS, 'strength', 'Shear strength', 'Schubfestigkeit', 'Scherfestigkeit', [0.2, 40]],
  ['E', STRESS, 'stiffness', 'Modulus of elasticity', 'Elastizitätsmodul', 'E-Modul|MOE|E_m|E_0', [50, 250000]],
  ['E_m_g', STRESS, 'stiffness', 'Global modulus in bending', 'Globaler Biege-Elastizitätsmodul', '', [1000, 40000]],
  ['E_m_l', STRESS, 'stiffness', 'Local modulus in bending', 'Lokaler Biege-Elastizitätsmodul', '', [1000, 40000]],
  ['E_dyn', STRESS, 'stiffness', 'Dynamic modulus', 'Dynamischer Elastizitätsmodul', '', [1000, 40000]],
  ['G', STRESS, 'stiffness', 'Shear modulus', 'Schubmodul'],
  ['f_m_384', STRESS, 'strength', 'Bending strength adjusted following EN 384', 'Biegefestigkeit, umgerechnet nach EN 384'],
  ['rho_384', 'kg/m³', 'density', 'Density adjusted following EN 384', 'Rohdichte, umgerechnet nach EN 384'],
  ['E_384', STRESS, 'stiffness', 'Modulus adjusted following EN 384', 'Elastizitätsmodul, umgerechnet nach EN 384'],
  ['E_0_384', STRESS, 'stiffness', 'Modulus from the global one following EN 384', 'Elastizitätsmodul aus dem globalen nach EN 384'],
  ['tau_h', STRESS, 'strength', 'Bond strength', 'Haftfestigkeit'],
  ['gain', null, 'other', 'Gain', 'Traglaststeigerung'],
] as const satisfies readonly Entry[];

export type SharedQuantity = (typeof QUANTITY_LIST)[number][0];

/** No strengths themselves, but lower bounds wherever the strength is one. */
export const RATIOS_OF_STRENGTH: readonly string[] = ['f_h_rel', 'gain'] satisfies SharedQuantity[];
