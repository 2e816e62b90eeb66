import { text } from '../core/text.ts';

/** What a report says of a record. They hold no figures, so that all specimens with one cause share a sentence. */
export const REMARKS = {
  toe: text(
    'The stiffness may be underestimated, as the specimen was still seating itself in the range evaluated.',
    'Die Steifigkeit kann unterschätzt sein, weil sich der Prüfkörper im Auswertebereich noch setzte.',
  ),
  noStiffness: text(
    'No stiffness is given, as the record does not rise through the range evaluated.',
    'Eine Steifigkeit entfällt, weil die Aufzeichnung den Auswertebereich nicht durchläuft.',
  ),
  crosshead: text(
    'The displacement is crosshead travel and includes the deformation of the rig, so stiffnesses are too low.',
    'Der Weg ist der Traversenweg und enthält die Verformung der Prüfeinrichtung; Steifigkeiten fallen daher zu niedrig aus.',
  ),
  preload: text(
    'The record starts under load, which is counted as a preload.',
    'Die Aufzeichnung beginnt unter Last; diese zählt als Vorlast.',
  ),
  statedMaximum: text(
    'The record stays below the maximum load stated by the machine; the recorded one is used.',
    'Die Aufzeichnung bleibt unter der von der Maschine genannten Höchstlast; verwendet wird die aufgezeichnete.',
  ),
  noEstimate: text(
    'The estimated maximum load $F_est$ is not known; $F_max$ is used in its place.',
    'Die geschätzte Höchstlast $F_est$ ist nicht bekannt; an ihrer Stelle wird $F_max$ verwendet.',
  ),
  loopLevel: text('The unloading loop does not turn at 0.4 $F_est$.', 'Die Entlastungsschleife wendet nicht bei 0,4 $F_est$.'),
  stillRising: text(
    'The load was still rising at the end of the test, so $F_max$ is a lower bound.',
    'Die Last stieg bei Versuchsende noch an; $F_max$ ist daher eine untere Schranke.',
  ),
  momentRising: text(
    'The test ended before the limiting angle with the moment still rising, so $M_y$ is a lower bound.',
    'Der Versuch endete vor dem Grenzwinkel bei noch steigendem Moment; $M_y$ ist daher eine untere Schranke.',
  ),
  momentFallen: text(
    'The moment fell before the limiting angle; the fastener may have broken.',
    'Das Moment fiel vor dem Grenzwinkel ab; das Verbindungsmittel ist möglicherweise gebrochen.',
  ),
  spike: text(
    '$F_max$ is a single spike of the signal and may be too high.',
    '$F_max$ ist eine einzelne Signalspitze und möglicherweise zu hoch.',
  ),
  saturated: text(
    'The load cell may have reached the end of its range; $F_max$ is then a lower bound.',
    'Die Kraftmessdose war möglicherweise am Ende ihres Messbereichs; $F_max$ ist dann eine untere Schranke.',
  ),
  noDrop: text(
    'The test ended before the load had dropped to 80 %, so $v_u$ and the ductility are lower bounds.',
    'Der Versuch endete, bevor die Last auf 80 % gefallen war; $v_u$ und die Duktilität sind daher untere Schranken.',
  ),
  endsEarly: text(
    'The test ended before the limiting displacement and before failure.',
    'Der Versuch endete vor dem Grenzweg und vor dem Versagen.',
  ),
  noEmbeddingCurve: text(
    'The embedding curve could not be fitted reliably to the record.',
    'Die Lochleibungskurve ließ sich nicht zuverlässig an die Aufzeichnung anpassen.',
  ),
  peakFirst: text(
    'The load peaked before the line shifted by 0.01 $h_0$; the peak is taken as $F_c90$.',
    'Die Höchstlast liegt vor der um 0,01 $h_0$ verschobenen Geraden und gilt als $F_c90$.',
  ),
  noCompressionStrength: text(
    '$f_c90$ and $E_c90$ could not be determined from the record.',
    '$f_c90$ und $E_c90$ ließen sich aus der Aufzeichnung nicht bestimmen.',
  ),
  notStraight: text(
    'No modulus of elasticity is given where the record is not sufficiently straight.',
    'Ein Elastizitätsmodul entfällt, wo die Aufzeichnung nicht hinreichend gerade ist.',
  ),
  notDeflection: text(
    '$E_m_g$ is not given, as only crosshead travel was recorded.',
    '$E_m_g$ entfällt, weil nur der Traversenweg aufgezeichnet wurde.',
  ),
  shearModulus: text(
    '$E_m_g$ is not given, as the shear modulus used contradicts the measured deflection.',
    '$E_m_g$ entfällt, weil der angesetzte Schubmodul der gemessenen Durchbiegung widerspricht.',
  ),
  localGauge: text('The local gauge length $l_1$ is assumed to be 5 $h$.', 'Die lokale Messlänge $l_1$ ist zu 5 $h$ angenommen.'),
  noModulus: text(
    'The modulus of elasticity could not be determined from the record.',
    'Der Elastizitätsmodul ließ sich aus der Aufzeichnung nicht bestimmen.',
  ),
  slipLimit: text(
    'The yield point and the ductility by EN 12512 refer to the curve up to the limiting slip, though the test went further.',
    'Fließpunkt und Duktilität nach EN 12512 beziehen sich auf die Kurve bis zur Grenzverschiebung; der Versuch ging darüber hinaus.',
  ),
  repeatedCycles: text(
    'The loading was cyclic; the ultimate slip and the yield point by ASTM E2126 come from the envelope.',
    'Die Belastung war zyklisch; Bruchverschiebung und Fließpunkt nach ASTM E2126 stammen aus der Einhüllenden.',
  ),
  offEnvelope: text(
    'The highest load lies outside the first envelope, whose peak is given as $F_max$.',
    'Die höchste Last liegt außerhalb der ersten Einhüllenden, deren Höchstwert als $F_max$ gilt.',
  ),
  unequalSides: text(
    'The two sides were not displaced equally far; the mean envelope ends with the shorter one.',
    'Die beiden Seiten wurden ungleich weit verschoben; die mittlere Einhüllende endet mit der kürzeren.',
  ),
  transducersDiffer: text(
    'The averaged transducers differ markedly at the maximum load.',
    'Die gemittelten Wegaufnehmer weichen bei der Höchstlast deutlich voneinander ab.',
  ),
  transducerReplaced: text(
    'A transducer stopped during the test; from there on, the displacement is taken from other measurements.',
    'Ein Wegaufnehmer fiel während des Versuchs aus; von dort an stammt der Weg aus anderen Wegmessungen.',
  ),
  transducerJump: text(
    'A jump in a displacement signal was taken as a fault of the transducer and removed.',
    'Ein Sprung in einem Wegsignal wurde als Fehler des Aufnehmers gewertet und herausgerechnet.',
  ),
};
