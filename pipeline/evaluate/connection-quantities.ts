import type { QuantityDeclaration } from '../core/quantities.ts';
import { text } from '../core/text.ts';

export const CONNECTION_QUANTITIES = {
  k_i: { unit: 'N/mm', role: 'stiffness', title: text('Initial slip modulus', 'Anfangsverschiebungsmodul') },
  k_s: { unit: 'N/mm', role: 'stiffness', title: text('Slip modulus', 'Verschiebungsmodul'), aliases: ['K_ser'] },
  k_e: {
    unit: 'N/mm',
    role: 'stiffness',
    title: text('Slip modulus in the unloading loop', 'Verschiebungsmodul in der Entlastungsschleife'),
  },
  k_reload: {
    unit: 'N/mm',
    role: 'stiffness',
    title: text('Slip modulus on reloading', 'Verschiebungsmodul bei Wiederbelastung'),
  },
  v_e: { unit: 'mm', role: 'other', title: text('Elastic slip', 'Elastische Verschiebung') },
  F_y_offset: { unit: 'N', role: 'strength', title: text('Yield load (ASTM D5764)', 'Fließlast (ASTM D5764)') },
  v_y_offset: { unit: 'mm', role: 'other', title: text('Yield slip (ASTM D5764)', 'Fließverschiebung (ASTM D5764)') },
  v_u_eeep: { unit: 'mm', role: 'other', title: text('Ultimate slip (ASTM E2126)', 'Bruchverschiebung (ASTM E2126)') },
  v_01: { unit: 'mm', role: 'other', title: text('Slip at 0.1 $F_est$', 'Verschiebung bei 0,1 $F_est$') },
  v_04: { unit: 'mm', role: 'other', title: text('Slip at 0.4 $F_est$', 'Verschiebung bei 0,4 $F_est$') },
  v_14: { unit: 'mm', role: 'other', title: text('Slip before unloading', 'Verschiebung vor der Entlastung') },
  v_11: { unit: 'mm', role: 'other', title: text('Slip after unloading', 'Verschiebung nach der Entlastung') },
  v_21: { unit: 'mm', role: 'other', title: text('Slip before reloading', 'Verschiebung vor der Wiederbelastung') },
  v_24: { unit: 'mm', role: 'other', title: text('Slip after reloading', 'Verschiebung nach der Wiederbelastung') },
  v_06: { unit: 'mm', role: 'other', title: text('Slip at 0.6 $F_max$', 'Verschiebung bei 0,6 $F_max$') },
  v_08: { unit: 'mm', role: 'other', title: text('Slip at 0.8 $F_max$', 'Verschiebung bei 0,8 $F_max$') },
  F_v: {
    unit: 'N',
    role: 'strength',
    title: text('Maximum load per fastener and shear plane', 'Höchstlast je Verbindungsmittel und Scherfuge'),
  },
  K_v: {
    unit: 'N/mm',
    role: 'stiffness',
    title: text('Slip modulus per fastener and shear plane', 'Verschiebungsmodul je Verbindungsmittel und Scherfuge'),
  },
  n_f: { unit: null, role: 'other', title: text('Number of fasteners', 'Anzahl der Verbindungsmittel') },
  planes: { unit: null, role: 'other', title: text('Shear planes', 'Scherfugen') },
  n_0: { unit: null, role: 'other', title: text('Fasteners in a row', 'Verbindungsmittel hintereinander') },
  s_1: { unit: 'mm', role: 'other', title: text('Thickness of the side member', 'Dicke des Seitenholzes') },
  s_2: { unit: 'mm', role: 'other', title: text('Thickness of the middle member', 'Dicke des Mittelholzes') },
  t_s: { unit: 'mm', role: 'other', title: text('Thickness of the steel plate', 'Dicke des Stahlblechs') },
  rho_1: {
    unit: 'kg/m³',
    role: 'density',
    title: text('Density of the side member', 'Rohdichte des Seitenholzes'),
    plausible: [80, 1500],
  },
  rho_2: {
    unit: 'kg/m³',
    role: 'density',
    title: text('Density of the middle member', 'Rohdichte des Mittelholzes'),
    plausible: [80, 1500],
  },
} satisfies Record<string, QuantityDeclaration>;
